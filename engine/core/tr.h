#pragma once

#include <QCoreApplication>

namespace ictoscope {

/// The one translation context, so that free functions can say `Tr::tr("...")` too. It bears the name of the struct,
/// which is also what lupdate assumes where it cannot follow the includes.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Tr)
};

} // namespace ictoscope
