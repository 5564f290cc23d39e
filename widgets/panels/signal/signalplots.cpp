#include "widgets/panels/signal/signalplots.h"

#include "engine/core/tr.h"

#include <qcustomplot.h>

namespace ictoscope {
namespace {

/// Whole powers of ten, as many as the axis has room for.
class DecadeTicker : public QCPAxisTicker {
public:
    explicit DecadeTicker(const QCPAxis& axis) : m_axis(axis) {}

private:
    QVector<double> createTickVector(double /*step*/, const QCPRange& range) override
    {
        // The axes have no height before their first layout, but the plot has.
        const double room = std::max(1, (m_axis.parentPlot()->viewport().height() - 45) / 15);
        const int stride = std::max(1, static_cast<int>(std::ceil(std::log10(range.upper / range.lower) / room)));
        QVector<double> ticks;
        for (int exponent = -24 * stride; exponent <= 24; exponent += stride)
            if (range.contains(std::pow(10.0, exponent)))
                ticks << std::pow(10.0, exponent);
        return ticks;
    }
    int getSubTickCount(double /*step*/) override { return 0; }
    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override
    {
        const auto exponent = static_cast<int>(std::lround(std::log10(tick)));
        if (exponent >= -2 && exponent <= 3)
            return shortNumber(tick);
        QString label = exponent < 0 ? "10⁻" : "10";
        for (const QChar digit : QString::number(std::abs(exponent)))
            label += QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹")[digit.digitValue()];
        return label;
    }

    const QCPAxis& m_axis;
};

class Heading : public QCPTextElement {
public:
    using QCPTextElement::QCPTextElement;

private:
    void draw(QCPPainter* painter) override
    {
        painter->setFont(mainFont());
        painter->setPen(mainTextColor());
        const QString shown = QFontMetrics(mainFont()).elidedText(mText, Qt::ElideRight, mOuterRect.width());
        painter->drawText(mRect, mTextFlags | Qt::TextDontClip, shown, &mTextBoundingRect);
    }
};

} // namespace

QFont smallFont(const QCustomPlot& plot)
{
    QFont font = plot.font();
    font.setPointSizeF(font.pointSizeF() * 0.88);
    return font;
}

QCPTextElement* heading(QCustomPlot& plot, const QString& text, const QFont& font, Qt::Alignment alignment)
{
    auto* element = new Heading(&plot, text, font);
    element->setTextFlags(static_cast<int>((alignment | Qt::AlignVCenter).toInt()));
    element->setMinimumSize(1, 0);
    return element;
}

QCPTextElement* smallText(QCustomPlot& plot, const QString& text, Qt::Alignment alignment)
{
    auto* element = new QCPTextElement(&plot, text, smallFont(plot));
    element->setTextFlags(static_cast<int>((alignment | Qt::AlignVCenter).toInt()));
    element->setMargins({4, 0, 4, 0});
    return element;
}

QCPLayoutGrid& startPlot(QCustomPlot& plot, const QString& title)
{
    plot.clearItems();
    plot.clearPlottables();
    QCPLayoutGrid& layout = *plot.plotLayout();
    layout.clear();
    layout.setRowSpacing(0);
    QCPTextElement* top = heading(plot, title, smallFont(plot), Qt::AlignLeft);
    top->setMargins({6, 1, 4, 1});
    layout.addElement(0, 0, top);
    auto* grid = new QCPLayoutGrid;
    layout.addElement(1, 0, grid);
    grid->setRowSpacing(0);
    grid->setColumnSpacing(0);
    plot.setAccessibleDescription(title);
    return *grid;
}

QCPAxisRect& addAxes(QCPLayoutGrid& grid, int row)
{
    auto* rect = new QCPAxisRect(grid.parentPlot());
    grid.addElement(row, 0, rect);
    rect->setMinimumSize(50, 10);
    rect->setMinimumMargins({0, 4, 6, 2});
    for (QCPAxis* axis : rect->axes()) {
        axis->setLayer("axes");
        axis->grid()->setLayer("grid");
        axis->setSubTicks(false);
        axis->setTickLength(0, 3);
        axis->setPadding(2);
        axis->setTickLabelPadding(2);
        axis->setLabelPadding(2);
    }
    return *rect;
}

void addBeside(QCPLayoutGrid& grid, QCPLayoutElement* element)
{
    // The empty cell below takes up the height that the element does not need.
    auto* column = new QCPLayoutGrid;
    grid.addElement(0, grid.columnCount(), column);
    grid.setColumnStretchFactor(grid.columnCount() - 1, 0.001);
    column->addElement(0, 0, element);
    column->expandTo(2, 1);
    column->setRowSpacing(0);
    column->setRowStretchFactor(0, 0.001);
}

QCPLegend& addLegend(QCPLayoutGrid& grid)
{
    auto* legend = new QCPLegend;
    addBeside(grid, legend);
    legend->setLayer("legend");
    legend->setMargins({2, 0, 6, 2});
    legend->setRowSpacing(1);
    legend->setIconSize(18, 10);
    return *legend;
}

void setTicks(QCPAxis& axis, const QMap<double, QString>& ticks)
{
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    ticker->setTicks(ticks);
    axis.setTicker(ticker);
}

void makeLogarithmic(QCPAxis& axis, double lowest, double highest)
{
    axis.setScaleType(QCPAxis::stLogarithmic);
    axis.setTicker(QSharedPointer<DecadeTicker>::create(axis));
    // At least two powers of ten fall inside.
    const double widening = std::sqrt(std::max(1.0, 100 * lowest / highest));
    axis.setRange(lowest / widening, highest * widening);
}

QCPColorGradient signedGradient()
{
    QCPColorGradient gradient = intensityGradient();
    gradient.setColorStops({{0, QColor(33, 72, 160)},
                            {0.25, QColor(120, 170, 215)},
                            {0.5, QColor(247, 247, 247)},
                            {0.75, QColor(235, 145, 115)},
                            {1, QColor(170, 24, 43)}});
    return gradient;
}

QCPColorGradient intensityGradient()
{
    QCPColorGradient gradient;
    gradient.setColorStops({{0, 0x0b0b3b}, {0.25, 0x24489c}, {0.5, 0x1f9791}, {0.75, 0x8fd14f}, {1, 0xfff566}});
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    return gradient;
}

QColor seriesColour(std::size_t index)
{
    constexpr std::array<QRgb, 10> colours{0x2f7fd0, 0x12a07a, 0xd99a00, 0xdd5420, 0xc266b8,
                                           0x858b94, 0x6a4fc9, 0x8a5a2b, 0x8fb82a, 0x3cc3d6};
    return colours[index % colours.size()];
}

double aeegHeight(double microvolts)
{
    return microvolts <= 10 ? microvolts / 10 : std::log10(microvolts);
}

QString bandText(Band band)
{
    return Tr::tr("%1–%2 Hz").arg(shortNumber(band.low), shortNumber(band.high));
}

QString shortNumber(double value)
{
    const double size = std::abs(value);
    return size >= 1000 && size < 1e6 ? QLocale().toString(value, 'f', 0) : QLocale().toString(value, 'g', 3);
}

QString cellOf(double value, int digits)
{
    return std::isfinite(value) ? QString::number(value, 'g', digits) : QString();
}

QComboBox* choiceBox(const QString& objectName, const QList<std::pair<QString, QVariant>>& choices)
{
    auto* box = new QComboBox;
    box->setObjectName(objectName);
    box->setFocusPolicy(Qt::TabFocus);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (const auto& [title, value] : choices)
        box->addItem(title, value);
    return box;
}

} // namespace ictoscope
