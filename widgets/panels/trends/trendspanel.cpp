#include "widgets/panels/trends/trendspanel.h"

#include "engine/core/tr.h"
#include "engine/features/glance.h"
#include "engine/study/events.h"
#include "widgets/common/preferences.h"
#include "widgets/common/theme.h"
#include "widgets/panels/signal/signalplots.h"
#include "widgets/panels/trends/trendoverlay.h"
#include "widgets/viewer/pagescene.h"
#include "widgets/workspace/workspace.h"

#include <qcustomplot.h>

namespace ictoscope {
namespace {

constexpr auto rowsKey = "display/trendRows";
constexpr auto densityCount = static_cast<std::size_t>(glance::highest);

QString valueText(double value, const QString& unit)
{
    return std::isfinite(value) ? shortNumber(value) + ' ' + unit : Tr::tr("unknown");
}

/// `across` is the share of the width at which the text starts.
void addNote(QCPAxisRect& rect, const QString& text, const QColor& colour, double across = 0.004)
{
    auto* item = new QCPItemText(rect.parentPlot());
    item->setClipAxisRect(&rect);
    item->position->setType(QCPItemPosition::ptAxisRectRatio);
    item->position->setAxisRect(&rect);
    item->position->setCoords(across, 0);
    item->setPositionAlignment(Qt::AlignLeft | Qt::AlignTop);
    item->setFont(smallFont(*rect.parentPlot()));
    item->setBrush(withAlpha(Theme::current().ground, 190));
    item->setColor(colour);
    item->setText(text);
}

} // namespace

TrendsPanel::TrendsPanel(Workspace& workspace) : TimeAxisPanel(workspace, Range::Recording), m_choices(new QMenu(this))
{
    setWindowTitle(Tr::tr("Trends"));
    m_choices->setObjectName("trendRows");
    const QStringList stored =
        preferences().value(rowsKey, QStringList{"scoreRow", "spectrogramRow", "rhythmicityRow"}).toStringList();
    const auto offer = [&](const char* name, const QString& title, void (TrendsPanel::*drawRow)()) {
        QAction* action = m_choices->addAction(title);
        action->setObjectName(name);
        action->setCheckable(true);
        action->setChecked(stored.contains(name));
        m_kinds.emplace_back(action, drawRow);
    };
    offer("scoreRow", Tr::tr("Seizure score"), &TrendsPanel::drawScore);
    offer("spectrogramRow", Tr::tr("Spectrogram"), &TrendsPanel::drawSpectrograms);
    offer("rhythmicityRow", Tr::tr("Rhythmicity"), &TrendsPanel::drawRhythmicity);
    offer("asymmetryRow", Tr::tr("Asymmetry"), &TrendsPanel::drawAsymmetry);
    offer("aeegRow", Tr::tr("aEEG"), &TrendsPanel::drawAeeg);
    offer("suppressionRow", Tr::tr("Suppression ratio"), &TrendsPanel::drawSuppression);
    offer("bandsRow", Tr::tr("Band energy"), &TrendsPanel::drawBands);
    offer("heartRow", Tr::tr("Heart rate"), &TrendsPanel::drawHeartRate);
    connect(m_choices, &QMenu::triggered, this, [this] {
        QStringList chosen;
        for (const QAction* action : m_choices->actions())
            if (action->isChecked())
                chosen << action->objectName();
        preferences().setValue(rowsKey, chosen);
        invalidate();
    });
    auto* button = new QPushButton(Tr::tr("Rows"));
    button->setMenu(m_choices);
    addControl(button, Tr::tr("Choose the trends to show"));
    connect(&workspace.results(), &Results::scanningEnded, this, &Panel::invalidate);
    connect(&workspace.results(), &Results::modelChanged, this, &Panel::invalidate);
}

TimeAxisPanel::Order TrendsPanel::order(Span /*span*/) const
{
    return {.groups = bySide(tracesToAnalyse(workspace())), .compute = glanceTrend};
}

void TrendsPanel::resizeEvent(QResizeEvent* /*event*/)
{
    invalidate();
}

QStringList TrendsPanel::rowNames() const
{
    QStringList names;
    for (const auto& row : m_rows)
        names << row.first;
    return names;
}

void TrendsPanel::draw()
{
    const QString channels =
        groups().size() == 2 ? Tr::tr("%1; left is blue and right is red").arg(sidesText()) : sidesText();
    m_rows.clear();
    const auto count = std::ranges::count_if(m_kinds, [](const auto& kind) { return kind.first->isChecked(); });
    m_hasRoomForScales = height() > (4 + 2 * count) * fontMetrics().height();
    m_grid =
        &startPlot(plot(), Tr::tr("Trends, %1").arg(channels) +
                               (m_hasRoomForScales ? QString() : ". " + Tr::tr("Detach the panel to see the scales.")));
    for (const auto& [action, drawRow] : m_kinds)
        if (action->isChecked())
            (this->*drawRow)();
    if (m_rows.empty())
        addNote(addRow({}, 0, 1, {}, [](std::size_t) { return QString(); }), Tr::tr("Choose some rows."),
                Theme::current().text);
    // The times have axes of their own, so that all rows are equally high.
    QCPAxisRect& clock = addTimeAxes(*m_grid);
    clock.axis(QCPAxis::atLeft)->setVisible(false);
    clock.axis(QCPAxis::atLeft)->grid()->setVisible(false);
    clock.setMinimumMargins({});
    clock.setMinimumSize(50, 1);
    clock.setMaximumSize(QWIDGETSIZE_MAX, 1);
}

QCPAxisRect& TrendsPanel::addRow(const QString& name, double lowest, double highest, const QMap<double, QString>& ticks,
                                 std::function<QString(std::size_t)> describe)
{
    QCPAxisRect& rect = addTimeAxes(*m_grid);
    QCPAxis& names = *rect.axis(QCPAxis::atLeft);
    QCPAxis& scale = *rect.axis(QCPAxis::atRight);
    for (QCPAxis* axis : {&names, &scale})
        axis->setRange(lowest, highest);
    rect.setAutoMargins(QCP::msLeft | QCP::msRight);
    rect.setMargins({0, m_rows.empty() ? eventStripHeight : 3, 0, 0});
    rect.axis(QCPAxis::atBottom)->setTickLength(0);
    setTicks(names, {{(lowest + highest) / 2, name}});
    names.setTickLength(0);
    names.grid()->setVisible(false);
    setTicks(scale, m_hasRoomForScales ? ticks : QMap<double, QString>());
    scale.setVisible(true);
    scale.grid()->setVisible(true);
    m_rows.emplace_back(name, std::move(describe));
    return rect;
}

QCPGraph& TrendsPanel::addLine(QCPAxisRect& rect, const QColor& colour, const std::function<double(std::size_t)>& value)
{
    const QCPRange range = rect.axis(QCPAxis::atLeft)->range();
    const auto [positions, values] =
        lineOf([&](std::size_t column) { return std::clamp(value(column), range.lower, range.upper); });
    QCPGraph* line = plot().addGraph(rect.axis(QCPAxis::atBottom), rect.axis(QCPAxis::atLeft));
    line->setData(positions, values, true);
    line->setPen(QPen(colour, 1));
    return *line;
}

std::vector<float> TrendsPanel::valuesOf(std::size_t firstFeature, std::size_t count) const
{
    std::vector<float> values;
    for (std::size_t start = firstFeature; start < trend().values.size(); start += trend().featureCount)
        std::ranges::copy_if(std::span(trend().values).subspan(start, count), std::back_inserter(values),
                             [](float value) { return value > 0; });
    return values;
}

void TrendsPanel::addSides(const QString& name, std::size_t feature, double factor, double highest, const QString& unit)
{
    const double tick = roundNumberBelow(0.75 * highest);
    QCPAxisRect& rect = addRow(name, 0, highest, {{tick, valueText(tick, unit)}}, [=, this](std::size_t column) {
        QStringList parts;
        for (std::size_t group = 0; group < groups().size(); ++group)
            parts << groups()[group].title() + ' ' + valueText(factor * trend().at(column, group, feature), unit);
        return parts.join(", ");
    });
    for (std::size_t group = 0; group < groups().size(); ++group) {
        const QColor colour = Theme::current().ofSide(groups()[group].side);
        addLine(rect, colour, [&](std::size_t column) {
            return factor * trend().at(column, group, feature);
        }).setBrush(withAlpha(colour, 50));
    }
}

void TrendsPanel::drawScore()
{
    std::vector<float> scores(trend().columns.size(), NAN);
    for (std::size_t column = 0; column < scores.size(); ++column) {
        const std::size_t index = workspace().study().recordingAt(trend().columns[column].centre());
        if (const std::shared_ptr<const Scan> scan = workspace().results().scan(index)) {
            const Span span = trend()
                                  .columns[column]
                                  .shifted(-workspace().study().recordings[index].span.start)
                                  .widened(scan->step / 2);
            for (auto centre = std::ranges::lower_bound(scan->centres, span.start);
                 centre != scan->centres.end() && *centre < span.end; ++centre)
                if (const float score = scan->probability[centre - scan->centres.begin()]; score != Scan::noVote)
                    scores[column] = std::fmax(scores[column], 100 * score);
        }
    }
    QCPAxisRect& rect =
        addRow(workspace().results().predicts() ? Tr::tr("Warning score") : Tr::tr("Seizure score"), 0, 104,
               {{50, "50"}}, [scores](std::size_t column) { return valueText(std::round(scores[column]), {}); });
    const Theme theme = Theme::current();
    addLine(rect, theme.detection, [&](std::size_t column) {
        return scores[column];
    }).setBrush(withAlpha(theme.tint, 150));
    if (std::ranges::none_of(scores, [](float score) { return std::isfinite(score); }))
        addNote(rect, Tr::tr("No model has scanned this yet."), theme.faintText);
}

void TrendsPanel::drawSpectrograms()
{
    const std::vector<float> densities = valuesOf(glance::FirstDensity, densityCount);
    const double highest = densities.empty() ? 0 : 10 * std::log10(percentile(densities, 0.995));
    constexpr double rangeDb = 35;
    for (std::size_t group = 0; group < groups().size(); ++group) {
        // The cells count from 0, and the first is 1 Hz.
        QCPAxisRect& rect =
            addRow(groups().size() == 1 ? Tr::tr("Spectrogram")
                   : group == 0         ? Tr::tr("Left spectrogram")
                                        : Tr::tr("Right spectrogram"),
                   -0.5, glance::highest - 0.5, {{9, Tr::tr("%1 Hz").arg(10)}, {19, {}}}, [=](std::size_t) {
                       return Tr::tr("1 to 25 Hz, from dark blue at %1 dB to yellow at %2 dB re 1 µV²/Hz")
                           .arg(qRound(highest - rangeDb))
                           .arg(qRound(highest));
                   });
        QCPColorMap& map = addCells(rect, densityCount, 1, [&](std::size_t column, std::size_t row) {
            return 10 * std::log10(trend().at(column, group, glance::FirstDensity + row));
        });
        map.setGradient(intensityGradient());
        map.setDataRange({highest - rangeDb, highest});
    }
}

void TrendsPanel::drawRhythmicity()
{
    addSides(Tr::tr("Rhythmicity"), glance::Rhythmicity, 1,
             std::fmax(30, percentile(valuesOf(glance::Rhythmicity), 0.998)), Tr::tr("µV"));
}

void TrendsPanel::drawSuppression()
{
    addSides(Tr::tr("Suppression ratio"), glance::Suppression, 100, 102, "%");
}

void TrendsPanel::drawAsymmetry()
{
    const auto leftLead = [this](std::size_t column) -> double {
        if (groups().size() != 2)
            return NAN;
        const float left = glance::powerIn(trend(), column, 0, {1, 19});
        const float right = glance::powerIn(trend(), column, 1, {1, 19});
        return 100 * (left - right) / (left + right);
    };
    QCPAxisRect& rect = addRow(Tr::tr("Asymmetry"), -100, 100, {{-50, Tr::tr("R", "right")}, {50, Tr::tr("L", "left")}},
                               [leftLead](std::size_t column) {
                                   const double lead = leftLead(column);
                                   return !std::isfinite(lead) ? Tr::tr("unknown")
                                                               : (lead > 0 ? Tr::tr("%1% towards the left")
                                                                           : Tr::tr("%1% towards the right"))
                                                                     .arg(qRound(std::abs(lead)));
                               });
    const Theme theme = Theme::current();
    if (groups().size() != 2)
        return addNote(rect, Tr::tr("This needs scalp channels of both sides."), theme.faintText);
    addLine(rect, theme.left, [&](std::size_t column) {
        return std::max(leftLead(column), 0.0);
    }).setBrush(withAlpha(theme.left, 140));
    addLine(rect, theme.right, [&](std::size_t column) {
        return std::min(leftLead(column), 0.0);
    }).setBrush(withAlpha(theme.right, 140));
}

void TrendsPanel::drawAeeg()
{
    const double top = aeegHeight(std::fmax(150, percentile(valuesOf(glance::AeegUpper), 0.998)));
    QCPAxisRect& rect =
        addRow(Tr::tr("aEEG"), 0, top, {{aeegHeight(10), valueText(10, Tr::tr("µV"))}, {aeegHeight(100), "100"}},
               [this](std::size_t column) {
                   QStringList parts;
                   for (std::size_t group = 0; group < groups().size(); ++group)
                       if (std::isfinite(trend().at(column, group, glance::AeegLower)))
                           parts << Tr::tr("%1: %2–%3 µV")
                                        .arg(groups()[group].title(),
                                             shortNumber(trend().at(column, group, glance::AeegLower)),
                                             shortNumber(trend().at(column, group, glance::AeegUpper)));
                   return parts.join("   ");
               });
    for (std::size_t group = 0; group < groups().size(); ++group) {
        const QColor colour = withAlpha(Theme::current().ofSide(groups()[group].side), 110);
        QCPGraph& lower = addLine(
            rect, colour, [&](std::size_t column) { return aeegHeight(trend().at(column, group, glance::AeegLower)); });
        QCPGraph& upper = addLine(
            rect, colour, [&](std::size_t column) { return aeegHeight(trend().at(column, group, glance::AeegUpper)); });
        upper.setBrush(colour);
        upper.setChannelFillGraph(&lower);
    }
}

void TrendsPanel::drawBands()
{
    static constexpr std::array<Band, 4> bands{{{1, 4}, {4, 8}, {8, 13}, {13, 25}}};
    const auto decibels = [this](std::size_t column, Band band) {
        double sum = 0;
        for (std::size_t group = 0; group < groups().size(); ++group)
            sum += glance::powerIn(trend(), column, group, band);
        return sum > 0 ? 10 * std::log10(sum / static_cast<double>(groups().size())) : NAN;
    };
    std::vector<float> all;
    for (std::size_t column = 0; column < trend().columns.size(); ++column)
        for (const Band band : bands)
            all.push_back(static_cast<float>(decibels(column, band)));
    const double lowest = std::fmax(-40, percentile(all, 0.01));
    const double highest = std::fmax(lowest + 20, percentile(all, 1));
    const double middle = 10 * std::round((lowest + highest) / 20);
    QCPAxisRect& rect = addRow(Tr::tr("Band energy"), lowest, highest, {{middle, valueText(middle, Tr::tr("dB"))}},
                               [decibels](std::size_t column) {
                                   QStringList parts;
                                   for (const Band band : bands)
                                       parts << bandText(band) + ": " +
                                                    valueText(std::pow(10, decibels(column, band) / 10), Tr::tr("µV²"));
                                   return parts.join("   ");
                               });
    for (std::size_t index = 0; index < bands.size(); ++index) {
        // Blue and red are taken by the sides.
        const QColor colour = Theme::current().ofElectrode(static_cast<int>(index));
        addLine(rect, colour, [&](std::size_t column) { return decibels(column, bands[index]); });
        if (m_hasRoomForScales)
            addNote(rect, bandText(bands[index]), colour, 0.004 + 0.09 * static_cast<double>(index));
    }
}

void TrendsPanel::drawHeartRate()
{
    const std::vector<float> rates = valuesOf(glance::HeartRate);
    const double lowest = std::fmax(0, std::fmin(50, percentile(rates, 0) - 5));
    const double highest = std::fmax(125, percentile(rates, 1) + 5);
    const auto pauseOf = [this](std::size_t column) { return trend().at(column, 0, glance::HeartPause); };
    const auto rateOf = [this](std::size_t column) { return trend().at(column, 0, glance::HeartRate); };
    QCPAxisRect& rect = addRow(Tr::tr("Heart rate"), lowest, highest, {{60, "60"}, {100, Tr::tr("%1/min").arg(100)}},
                               [rateOf, pauseOf](std::size_t column) {
                                   return pauseOf(column) > 0 ? Observation{.span = {0, pauseOf(column)}}.text()
                                                              : valueText(rateOf(column), Tr::tr("beats a minute"));
                               });
    addLine(rect, Theme::current().otherSignal, rateOf);
    if (!valuesOf(glance::HeartPause).empty()) {
        QCPGraph& signs = addLine(rect, Theme::current().text, [&](std::size_t column) {
            return pauseOf(column) > 0 && (column == 0 || pauseOf(column - 1) == 0) ? (lowest + highest) / 2 : NAN;
        });
        signs.setLineStyle(QCPGraph::lsNone);
        signs.setScatterStyle({QCPScatterStyle::ssTriangleInverted, Theme::current().text, Theme::current().text, 9});
        addNote(rect, Tr::tr("A triangle is a pause of 3 s or more, or a loose lead."), Theme::current().text);
    }
    if (rates.empty())
        addNote(rect, Tr::tr("There is no ECG channel with clear beats."), Theme::current().faintText);
}

QStringList TrendsPanel::featureHeaders() const
{
    QStringList headers;
    for (std::size_t hertz = 1; hertz <= densityCount; ++hertz)
        headers << QString("uV2_per_Hz_at_%1").arg(hertz);
    return headers << "rhythmicity_uV" << "suppressed_share" << "aeeg_lower_uV" << "aeeg_upper_uV"
                   << "beats_per_minute" << "heart_pause_s";
}

QString TrendsPanel::describePoint(std::size_t column, int row, double /*y*/) const
{
    return row < std::ssize(m_rows) ? m_rows[row].first + ": " + m_rows[row].second(column) : QString();
}

} // namespace ictoscope
