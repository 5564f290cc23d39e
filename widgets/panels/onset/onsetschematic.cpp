#include "widgets/panels/onset/onsetschematic.h"

#include "engine/core/tr.h"
#include "widgets/common/theme.h"

#include <qcustomplot.h>

namespace ictoscope {
namespace {

constexpr int contactsPerLine = 8;

std::optional<QPointF> placeOnHead(const Derivation& trace)
{
    QPointF sum;
    for (const QString& contact : trace.contacts) {
        const auto position = scalpPosition(contact);
        if (!position)
            return std::nullopt;
        sum += {position->x, position->y};
    }
    return sum / static_cast<double>(trace.contacts.size());
}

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

/// Each electrode in lines of eight contacts by their numbers, in as many columns as keep the schematic low.
std::vector<std::optional<QPointF>> drawElectrodes(QCPAxisRect& rect, const std::vector<ParsedLabel>& labels)
{
    std::map<std::pair<QString, int>, QPointF> lines;
    const auto lineOf = [](const ParsedLabel& label) {
        return std::pair(label.electrode, (label.number - 1) / contactsPerLine);
    };
    for (const ParsedLabel& label : labels)
        if (label.number > 0)
            lines[lineOf(label)] = {};
    const int columns = lines.size() > 10 ? 2 : 1;
    const int height = std::max(1, (static_cast<int>(lines.size()) + columns - 1) / columns);
    constexpr int columnWidth = contactsPerLine + 4;
    int index = 0;
    for (auto& [line, origin] : lines) {
        origin = QPoint(index / height * columnWidth, -(index % height));
        addText(rect, origin - QPointF(0.7, 0), line.first + QString::number(line.second * contactsPerLine + 1),
                Qt::AlignRight | Qt::AlignVCenter);
        ++index;
    }
    rect.axis(QCPAxis::atBottom)->setRange(-4, columns * columnWidth - 4);
    rect.axis(QCPAxis::atLeft)->setRange(0.3 - height, 0.7);
    std::vector<std::optional<QPointF>> places(labels.size());
    for (std::size_t i = 0; i < labels.size(); ++i)
        if (labels[i].number > 0)
            places[i] = lines[lineOf(labels[i])] + QPointF((labels[i].number - 1) % contactsPerLine, 0);
    return places;
}

} // namespace

QCPColorGradient onsetColours(const Theme& theme)
{
    QCPColorGradient gradient;
    gradient.setColorStops({{0, theme.ground}, {0.5, theme.tint}, {1, theme.strongestTint}});
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    return gradient;
}

void drawOnsetSchematic(QCPAxisRect& rect, const std::vector<OnsetContact>& contacts, bool onScalp, int headPixels,
                        const QString& caption)
{
    std::vector<std::optional<QPointF>> places;
    std::vector<ParsedLabel> labels;
    for (const OnsetContact& contact : contacts) {
        places.push_back(placeOnHead(contact.trace));
        labels.push_back(parseLabel(contact.trace.name));
    }
    if (onScalp)
        drawHead(rect);
    else
        places = drawElectrodes(rect, labels);
    const int width = onScalp ? headPixels : qRound(rect.axis(QCPAxis::atBottom)->range().size() * 10);
    rect.setMinimumSize(width, 0);
    rect.setMaximumSize(width, QWIDGETSIZE_MAX);
    const Theme theme = Theme::current();
    QCPColorGradient colours = onsetColours(theme);
    for (std::size_t i = contacts.size(); i-- > 0;) {
        if (!places[i])
            continue;
        const auto strength = contacts[i].strength;
        const QColor fill = strength ? QColor(colours.color(std::max(0.0, *strength), {-0.3, 1})) : theme.ground;
        QCPGraph* dot = rect.parentPlot()->addGraph(rect.axis(QCPAxis::atBottom), rect.axis(QCPAxis::atLeft));
        dot->setScatterStyle({QCPScatterStyle::ssCircle, theme.faintText, fill,
                              (onScalp ? headPixels / 11.0 : 9) * (strength ? 1 : 0.6)});
        dot->addData(places[i]->x(), places[i]->y());
    }
    addText(rect, {rect.axis(QCPAxis::atBottom)->range().center(), rect.axis(QCPAxis::atLeft)->range().lower}, caption,
            Qt::AlignHCenter | Qt::AlignTop);
}

} // namespace ictoscope
