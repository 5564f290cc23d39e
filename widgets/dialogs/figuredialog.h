#pragma once

#include "widgets/common/pictures.h"

namespace ictoscope {

class Workspace;

/// Shows a figure at the size and under the title that the user chooses, and saves it or puts it into the report. Where
/// `saveTable` is given, its numbers can be saved as CSV too.
void exportFigure(QWidget* parent, Workspace& workspace, const QString& name, Figure figure,
                  const std::function<void(const QString& path)>& saveTable = {});

} // namespace ictoscope
