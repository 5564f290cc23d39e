#pragma once

#include <QImage>
#include <QSize>
#include <QStringList>

#include <functional>
#include <vector>

class QPainter;
class QWidget;

namespace ictoscope {

/// Something that can be drawn at any size, in units of 1/96 inch.
struct Figure {
    QString title; ///< It stands above, unless it is empty.
    QSize size;    ///< Without the title.
    std::function<void(QPainter&, QSize)> paint;
    /// Enlarges the texts and lines within that size, as for a slide.
    double magnification = 1;

    QSize wholeSize() const;
    void paintWhole(QPainter& painter) const;
    QImage image(double pixelsPerUnit) const;
};

/// As a vector PDF or SVG or, for any other extension, as a PNG. Throws Error.
void saveFigure(const QString& path, const Figure& figure, double pixelsPerUnit = 2);

/// Rows of texts under a header row, as large as fits `area` but no larger than the painter's font.
void paintTable(QPainter& painter, QRectF area, const std::vector<QStringList>& rows, const QString& caption);

/// File dialog filters for saveFigure.
QStringList pictureFilters();

/// Asks for a file to write, starting where the user last saved one. The name ends in the chosen filter's extension.
/// Empty where the user cancels.
QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestedName, const QStringList& filters);

} // namespace ictoscope
