#pragma once

#include <QSize>
#include <QStringList>

#include <functional>

class QPainter;
class QWidget;

namespace ictoscope {

/// Saves what `paint` draws within `size` as a vector PDF or, for any other extension, as a PNG at twice that size.
/// Throws Error.
void savePicture(const QString& path, QSize size, const std::function<void(QPainter&)>& paint);

/// File dialog filters for savePicture.
QStringList pictureFilters();

/// Asks for a file to write, starting where the user last saved one. The name ends in the chosen filter's extension.
/// Empty where the user cancels.
QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestedName, const QStringList& filters);

} // namespace ictoscope
