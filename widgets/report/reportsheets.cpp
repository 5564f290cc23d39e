#include "widgets/report/reportsheets.h"

#include "engine/core/tr.h"

#include <QTextLayout>

namespace ictoscope {
namespace {

using Style = ReportSheets::Style;

constexpr double margin = 48;
constexpr double cellPadding = 3;
constexpr int linesInACell = 8;

double lineHeight(Style style)
{
    return 1.35 * ReportSheets::font(style).pixelSize();
}

double heightOf(const QStringList& lines, Style style)
{
    return static_cast<double>(lines.size()) * lineHeight(style);
}

} // namespace

ReportSheets::ReportSheets(QIODevice& device, std::vector<QPicture>* pictures, const QString& title, QString footer,
                           Progress progress)
    : m_pdf(&device), m_pictures(pictures), m_footer(std::move(footer)), m_progress(std::move(progress))
{
    m_pdf.setCreator("Ictoscope " ICTOSCOPE_VERSION);
    m_pdf.setTitle(title);
    m_pdf.setResolution(96);
    m_pdf.setPageLayout(QPageLayout(QPageSize(QPageSize::A4), QPageLayout::Landscape, {}));
    m_body = QRectF(0, 0, m_pdf.width(), m_pdf.height()).adjusted(margin, margin - 8, -margin, -margin - 6);
    startPage();
}

QFont ReportSheets::font(Style style)
{
    QFont font;
    font.setPixelSize(style == Style::Title ? 24 : style == Style::Heading ? 15 : style == Style::Small ? 10 : 12);
    font.setBold(style != Style::Body && style != Style::Small);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

void ReportSheets::startPage()
{
    if (m_pictures) {
        if (m_painter.isActive())
            m_painter.end();
        m_painter.begin(&m_pictures->emplace_back());
    } else if (m_painter.isActive()) {
        m_pdf.newPage();
    } else {
        m_painter.begin(&m_pdf);
    }
    m_y = m_body.top();
    const QRectF line(m_body.left(), m_body.bottom() + 10, m_body.width(), lineHeight(Style::Small));
    paintLines(wrapped(m_footer, Style::Small, line.width() - 90, 1), Style::Small, line.topLeft());
    m_painter.drawText(line, Qt::AlignRight | Qt::AlignTop, Tr::tr("Page %1").arg(m_pageNumber));
}

void ReportSheets::newPage()
{
    ++m_pageNumber;
    startPage();
}

void ReportSheets::startOver(QString footer)
{
    m_footer = std::move(footer);
    m_pageNumber = 1;
    startPage();
}

QRectF ReportSheets::take(double height)
{
    m_progress.check();
    if (height > heightLeft() + 0.01)
        newPage();
    return {m_body.left(), std::exchange(m_y, m_y + height), m_body.width(), height};
}

QStringList ReportSheets::wrapped(const QString& text, Style style, double width, int mostLines) const
{
    const QString flowing = text.left(400 * mostLines).simplified();
    if (flowing.isEmpty())
        return {};
    // A line must not break within "T4-T6", so it is measured with hyphens that do not allow that.
    QTextLayout layout(QString(flowing).replace('-', QChar(0x2011)), font(style), &m_pdf);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    layout.setTextOption(option);
    layout.beginLayout();
    QStringList lines;
    for (QTextLine line = layout.createLine(); line.isValid() && lines.size() < mostLines; line = layout.createLine()) {
        line.setLineWidth(width);
        const bool isCut = lines.size() + 1 == mostLines && line.textStart() + line.textLength() < flowing.size();
        lines << (isCut ? QFontMetricsF(font(style), &m_pdf)
                              .elidedText(flowing.mid(line.textStart()), Qt::ElideRight, width)
                        : flowing.mid(line.textStart(), line.textLength()));
    }
    layout.endLayout();
    return lines;
}

void ReportSheets::paintLines(const QStringList& lines, Style style, QPointF topLeft)
{
    m_painter.setFont(font(style));
    m_painter.setPen(style == Style::Small ? QColor(85, 85, 85) : QColor(Qt::black));
    QPointF baseline = topLeft + QPointF(0, font(style).pixelSize());
    for (const QString& line : lines) {
        m_painter.drawText(baseline, line);
        baseline.ry() += lineHeight(style);
    }
}

void ReportSheets::heading(const QString& text, double following)
{
    if (heightLeft() < following + 40)
        newPage();
    if (m_y > m_body.top())
        m_y += 12;
    this->text(text, Style::Heading, 1);
}

void ReportSheets::text(const QString& text, Style style, int mostLines)
{
    const QStringList lines = wrapped(text, style, m_body.width(), mostLines);
    for (const QString& line : lines)
        paintLines({line}, style, take(lineHeight(style)).topLeft());
    m_y += lines.isEmpty() ? 0 : 3;
}

void ReportSheets::table(const std::vector<Column>& columns, const std::vector<Row>& rows)
{
    double shares = 0;
    Row header{{}, true};
    for (const Column& column : columns) {
        shares += column.share;
        header.cells << column.title;
    }
    const auto widthOf = [&](std::size_t column) { return m_body.width() * columns[column].share / shares; };
    const auto styleOf = [](const Row& row) { return row.isStrong ? Style::Strong : Style::Body; };
    const auto linesOf = [&](const Row& row, std::size_t column) {
        return wrapped(row.cells.value(static_cast<qsizetype>(column)), styleOf(row), widthOf(column) - 4 * cellPadding,
                       linesInACell);
    };
    const auto rowHeight = [&](const Row& row) {
        double height = 0;
        for (std::size_t column = 0; column < columns.size(); ++column)
            height = std::max(height, heightOf(linesOf(row, column), styleOf(row)));
        return height + 2 * cellPadding;
    };
    const auto paintRow = [&](const Row& row) {
        const QRectF area = take(rowHeight(row));
        if (&row == &header)
            m_painter.fillRect(area, QColor(232, 235, 239));
        m_painter.fillRect(QRectF(area.left(), area.bottom() - 0.5, area.width(), 0.5), QColor(190, 190, 190));
        QPointF place = area.topLeft() + QPointF(cellPadding, cellPadding);
        for (std::size_t column = 0; column < columns.size(); place.rx() += widthOf(column++))
            paintLines(linesOf(row, column), styleOf(row), place);
    };
    for (const Row& row : rows) {
        const bool isFirst = &row == rows.data();
        const bool overflows = rowHeight(row) + (isFirst ? rowHeight(header) : 0) > heightLeft();
        if (overflows)
            newPage();
        if (isFirst || overflows)
            paintRow(header);
        paintRow(row);
    }
    m_y += 5;
}

} // namespace ictoscope
