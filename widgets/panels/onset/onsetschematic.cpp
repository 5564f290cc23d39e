#include "widgets/panels/onset/onsetschematic.h"

#include "engine/core/tr.h"
#include "widgets/common/theme.h"
#include "widgets/panels/map/mappainter.h"
#include "widgets/panels/signal/signalplots.h"

#include <qcustomplot.h>

namespace ictoscope {
namespace {

/// Lets a map stand in a plot's layout, and so in its figure.
class MapItem : public QCPAbstractItem {
public:
    MapItem(QCPAxisRect& rect, MapSheet sheet)
        : QCPAbstractItem(rect.parentPlot()), m_rect(rect), m_sheet(std::move(sheet))
    {
        setClipToAxisRect(false);
    }

    double selectTest(const QPointF& /*position*/, bool /*onlySelectable*/, QVariant* /*details*/) const override
    {
        return -1;
    }

private:
    void draw(QCPPainter* painter) override
    {
        if (m_rect.outerRect().width() < 40)
            return;
        QFont font = smallFont(*parentPlot());
        font.setPixelSize(QFontInfo(font).pixelSize());
        painter->setFont(font);
        paintMaps(*painter, m_sheet, m_rect.outerRect(), Theme::current());
    }

    const QCPAxisRect& m_rect;
    MapSheet m_sheet;
};

void addText(QCPAxisRect& rect, QPointF at, const QString& text, Qt::Alignment alignment)
{
    auto* item = new QCPItemText(rect.parentPlot());
    item->position->setAxes(rect.axis(QCPAxis::atBottom), rect.axis(QCPAxis::atLeft));
    item->position->setCoords(at);
    item->setClipToAxisRect(false);
    item->setPositionAlignment(alignment);
    item->setText(text);
    item->setColor(Theme::current().text);
    QFont small = rect.parentPlot()->font();
    small.setPointSizeF(small.pointSizeF() * 0.75);
    item->setFont(small);
}

void drawHead(QCPAxisRect& rect)
{
    auto* outline = new QCPCurve(rect.axis(QCPAxis::atBottom), rect.axis(QCPAxis::atLeft));
    for (int degrees = 0; degrees <= 360; degrees += 8) {
        const double radius = degrees % 360 == 0 ? 1.34 : 1.18;
        outline->addData(radius * std::sin(qDegreesToRadians(degrees)), radius * std::cos(qDegreesToRadians(degrees)));
    }
    outline->setPen(QPen(Theme::current().faintText, 0));
    addText(rect, {-1.3, 1.3}, Tr::tr("L", "left"), Qt::AlignLeft | Qt::AlignTop);
    addText(rect, {1.3, 1.3}, Tr::tr("R", "right"), Qt::AlignRight | Qt::AlignTop);
    rect.axis(QCPAxis::atBottom)->setRange(-1.36, 1.36);
    rect.axis(QCPAxis::atLeft)->setRange(-1.32, 1.4);
}

} // namespace

void drawOnsetGrid(QCPAxisRect& rect, MapSheet sheet)
{
    new MapItem(rect, std::move(sheet));
}

void drawOnsetSchematic(QCPAxisRect& rect, const std::vector<OnsetContact>& contacts, int headPixels,
                        const QString& caption)
{
    drawHead(rect);
    const Theme theme = Theme::current();
    QCPColorGradient colours = onsetColours(theme);
    for (std::size_t i = contacts.size(); i-- > 0;) {
        const std::optional<ScalpPosition> place = placeOnHead(contacts[i].trace.contacts);
        if (!place)
            continue;
        const auto strength = contacts[i].strength;
        const QColor fill = strength ? QColor(colours.color(std::max(0.0, *strength), {-0.3, 1})) : theme.ground;
        QCPGraph* dot = rect.parentPlot()->addGraph(rect.axis(QCPAxis::atBottom), rect.axis(QCPAxis::atLeft));
        dot->setScatterStyle(
            {QCPScatterStyle::ssCircle, theme.faintText, fill, headPixels / 11.0 * (strength ? 1 : 0.6)});
        dot->addData(place->x, place->y);
    }
    addText(rect, {rect.axis(QCPAxis::atBottom)->range().center(), rect.axis(QCPAxis::atLeft)->range().lower}, caption,
            Qt::AlignHCenter | Qt::AlignTop);
}

} // namespace ictoscope
