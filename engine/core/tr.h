#pragma once

#include <QCoreApplication>

namespace ictoscope {

/// The one translation context, so that free functions can say `Tr::tr("...")` too.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(ictoscope)
};

} // namespace ictoscope
