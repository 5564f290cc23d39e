#include "widgets/common/pictures.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "widgets/common/preferences.h"
#include "widgets/common/svgdevice.h"
#include "widgets/common/theme.h"

#include <QBuffer>
#include <QFileDialog>
#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>

#include <numeric>

namespace ictoscope {

namespace {

constexpr int figureTitleHeight = 26;

} // namespace

QSize Figure::wholeSize() const
{
    return size + QSize(0, title.isEmpty() ? 0 : qRound(figureTitleHeight * magnification));
}

void Figure::paintWhole(QPainter& painter) const
{
    painter.fillRect(QRect({}, wholeSize()), Theme::current().ground);
    painter.scale(magnification, magnification);
    const QSize room = size / magnification;
    QFont font = QGuiApplication::font();
    font.setPixelSize(QFontInfo(font).pixelSize());
    if (!title.isEmpty()) {
        QFont bold = font;
        bold.setBold(true);
        bold.setPixelSize(std::clamp(
            font.pixelSize() * (room.width() - 16) / std::max(1, QFontMetrics(bold).horizontalAdvance(title)), 7, 15));
        painter.setFont(bold);
        painter.setPen(Theme::current().text);
        painter.drawText(QRect(6, 0, room.width() - 6, figureTitleHeight), Qt::AlignVCenter, title);
        painter.translate(0, figureTitleHeight);
    }
    painter.setFont(font);
    paint(painter, room);
}

QImage Figure::image(double pixelsPerUnit) const
{
    QImage image(wholeSize() * pixelsPerUnit, QImage::Format_RGB32);
    if (image.isNull())
        throw Error(Tr::tr("There is not enough memory. Close other programs and try again."));
    image.setDevicePixelRatio(pixelsPerUnit);
    QPainter painter(&image);
    paintWhole(painter);
    painter.end();
    return image;
}

void saveFigure(const QString& path, const Figure& figure, double pixelsPerUnit)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    const auto paintOn = [&](QPaintDevice& device) {
        QPainter painter(&device);
        figure.paintWhole(painter);
    };
    if (path.endsWith(".pdf", Qt::CaseInsensitive)) {
        QPdfWriter pdf(&buffer);
        pdf.setCreator("Ictoscope");
        pdf.setResolution(96);
        pdf.setPageSize(QPageSize(QSizeF(figure.wholeSize()) * 72 / 96, QPageSize::Point, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paintOn(pdf);
    } else if (path.endsWith(".svg", Qt::CaseInsensitive)) {
        SvgDevice svg(figure.wholeSize());
        paintOn(svg);
        buffer.write(svg.bytes());
    } else {
        QImage image = figure.image(pixelsPerUnit);
        image.setDotsPerMeterX(qRound(96 * pixelsPerUnit / 0.0254));
        image.setDotsPerMeterY(image.dotsPerMeterX());
        image.save(&buffer, "PNG");
    }
    writeFileAtomically(path, buffer.data());
}

void paintTable(QPainter& painter, QRectF area, const std::vector<QStringList>& rows, const QString& caption)
{
    constexpr QSizeF padding(14, 6);
    const Theme theme = Theme::current();
    const QFont plain = painter.font();
    QFont bold = plain;
    bold.setBold(true);
    std::vector<double> widths(rows.front().size());
    std::vector<double> heights;
    for (const QStringList& row : rows) {
        const QFontMetricsF metrics(heights.empty() ? bold : plain);
        double& height = heights.emplace_back(0);
        for (qsizetype column = 0; column < std::min<qsizetype>(row.size(), std::ssize(widths)); ++column) {
            const QSizeF size = metrics.size(0, row[column]) + padding;
            widths[column] = std::max(widths[column], size.width());
            height = std::max(height, size.height());
        }
    }
    const double width = std::reduce(widths.begin(), widths.end());
    const QRectF below = QFontMetricsF(plain).boundingRect(
        {0, std::reduce(heights.begin(), heights.end()) + 6, width, 1e4}, Qt::TextWordWrap, caption);
    const double scale = std::min({1.5, area.width() / width, area.height() / below.bottom()});
    painter.save();
    painter.translate(area.topLeft());
    painter.scale(scale, scale);
    painter.setPen(theme.text);
    double y = 0;
    for (std::size_t row = 0; row < rows.size(); y += heights[row++]) {
        painter.setFont(row == 0 ? bold : plain);
        double x = 0;
        for (std::size_t column = 0; column < widths.size(); x += widths[column++])
            painter.drawText(QRectF(x, y, widths[column], heights[row]),
                             Qt::AlignVCenter | (column == 0 ? Qt::AlignLeft : Qt::AlignHCenter),
                             rows[row].value(static_cast<qsizetype>(column)));
        painter.fillRect(QRectF(0, y + heights[row] - 1, width, row == 0 ? 1 : 0.5),
                         row == 0 ? theme.text : theme.grid);
    }
    painter.setPen(theme.faintText);
    painter.drawText(QRectF(0, below.top(), width, 1e4), Qt::TextWordWrap, caption);
    painter.restore();
}

QStringList pictureFilters()
{
    return {Tr::tr("PNG picture (*.png)"), Tr::tr("PDF drawing (*.pdf)"), Tr::tr("SVG drawing (*.svg)")};
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestedName, const QStringList& filters)
{
    QFileDialog dialog(parent, title, preferences().value("saveFolder", QDir::homePath()).toString());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto followFilter = [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", 1, 1).remove(')').trimmed());
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, followFilter);
    followFilter(filters[0]);
    dialog.selectFile(suggestedName + '.' + dialog.defaultSuffix());
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const QString path = dialog.selectedFiles().value(0);
    preferences().setValue("saveFolder", QFileInfo(path).path());
    return path;
}

} // namespace ictoscope
