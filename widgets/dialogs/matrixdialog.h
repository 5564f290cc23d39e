#pragma once

#include "engine/core/units.h"

#include <QString>

#include <optional>

class QWidget;

namespace ictoscope {

struct MatrixScale {
    Hertz rate = 0;
    QString unit; ///< Empty where the file states one for every channel.
};

/// Shows how a bare matrix is read, and asks for what it does not state; nothing where the user cancels.
std::optional<MatrixScale> askForMatrixScale(QWidget* parent, const QString& path);

} // namespace ictoscope
