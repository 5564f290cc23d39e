#include "widgets/viewer/pagescene.h"
#include "engine/core/quantile.h"

#include <QFontMetrics>

#include <cmath>
#include <set>

namespace ictoscope {
namespace {

/// What comes before a contact's number. This is asked for each page, and parseLabel() would take too long.
QString lettersOf(const QString& label)
{
    return label.left(std::ranges::find_if(label, [](QChar letter) { return letter.isDigit(); }) - label.begin());
}

} // namespace

std::vector<int> PageScene::rowsConcerned(const QStringList& channels) const
{
    std::vector<Derivation> traces;
    traces.reserve(rows.size());
    for (const SceneRow& row : rows)
        traces.push_back({.name = row.trace.name,
                          .reference = std::vector<int>(row.trace.reference.empty() ? 0 : 1),
                          .contacts = row.trace.contacts,
                          .naming = row.trace.naming});
    std::set<int> concerned;
    for (const QString& channel : channels)
        for (const int row : tracesConcerned(channel, traces))
            concerned.insert(row);
    return {concerned.begin(), concerned.end()};
}

std::vector<SceneRow> sceneRows(const Recording& recording, std::span<const Derivation> traces, const QStringList& bad)
{
    const QStringList ownBad = badChannelsOf(recording, bad);
    std::vector<SceneRow> rows;
    // By the recording's order, so that an electrode keeps its colour whichever traces are in view.
    QStringList electrodes;
    if (namingOf(traces) == Naming::Implanted)
        for (const Channel& channel : recording.channels())
            if (const QString letters = lettersOf(channel.label);
                electrodes.isEmpty() || (electrodes.last() != letters && !electrodes.contains(letters)))
                electrodes << letters;
    rows.reserve(traces.size());
    for (const Derivation& trace : traces)
        rows.push_back({.trace = trace,
                        .bad = drawsOnBadChannel(recording, trace, ownBad),
                        .electrode = trace.isEeg() ? static_cast<int>(electrodes.indexOf(
                                                         lettersOf(recording.channels()[trace.channel].label)))
                                                   : -1});
    return rows;
}

QColor PageScene::colourOf(const SceneRow& row) const
{
    return row.electrode >= 0 ? theme.ofElectrode(row.electrode) : theme.ofTrace(row.trace);
}

void applyTraceDisplays(std::vector<SceneRow>& rows, const QMap<QString, TraceDisplay>& displays,
                        double microvoltsPerMm)
{
    for (SceneRow& row : rows) {
        const TraceDisplay own = displays.value(row.trace.name);
        row.ownFilter = own.filter;
        row.microvoltsPerMm = own.microvoltsPerMm;
        if (own.microvoltsPerMm > 0)
            row.gainFactor = microvoltsPerMm / own.microvoltsPerMm;
    }
}

std::vector<Span> detectedSpans(std::span<const StudyEvent> events, Span page)
{
    std::vector<Span> spans;
    for (const StudyEvent& event : events)
        if (event.kind == StudyEvent::Kind::Detection && event.verdict != Verdict::Rejected &&
            event.span.overlaps(page))
            spans.push_back(event.span);
    return spans;
}

double fittingMicrovoltsPerPixel(const PageScene& scene, double rowHeight)
{
    for (const bool eegOnly : {true, false}) {
        std::vector<float> swings;
        for (std::size_t row = 0; row < scene.rows.size(); ++row) {
            const float swing = scene.page->rows[row].typicalSwing(scene.span);
            if (swing > 0 && (!eegOnly || (scene.rows[row].trace.isEeg() && !scene.rows[row].bad)))
                swings.push_back(swing);
        }

        // A page of one or two traces is no easier to read for being blown up to fill the screen.
        if (!swings.empty())
            return median(swings, Between::Higher) / (0.34 * std::min(rowHeight, 160.0));
    }
    return 0;
}

std::optional<double> fittingGainFactor(const PageScene& scene, std::size_t row, double rowHeight)
{
    const float swing = scene.page->rows[row].typicalSwing(scene.span);
    if (swing <= 0)
        return std::nullopt;
    return roundNumberBelow(0.5 * std::min(rowHeight, 160.0) * scene.microvoltsPerPixel / swing);
}

double roundNumberBelow(double value)
{
    const double decade = std::pow(10, std::floor(std::log10(value) + 1e-9));
    return decade * (value >= 5 * decade ? 5 : value >= 2 * decade ? 2 : 1);
}

void PageScene::addTicks(const Recruitment& recruitment, Seconds offset)
{
    for (const RecruitedChannel& channel : recruitment.channels) {
        const auto row =
            std::ranges::find(rows, channel.trace.name, [](const SceneRow& one) { return one.trace.name; });
        // A channel that differs from the first sample on has joined at no time that the page could show.
        if (channel.onset && (channel.isByPerson || *channel.onset > recruitment.centres.front()) &&
            row != rows.end() && span.contains(*channel.onset + offset))
            ticks.push_back({static_cast<int>(row - rows.begin()), *channel.onset + offset,
                             channel.role() == RecruitedChannel::Role::Onset, channel.isByPerson});
    }
}

PageLayout::PageLayout(const PageScene& scene, QSize size) : whole({}, size), span(scene.span)
{
    const QFontMetrics metrics(scene.font);
    lineHeight = metrics.height();
    qsizetype longest = 0;
    for (const SceneRow& row : scene.rows)
        longest = std::max(longest, row.trace.name.size());
    const int left = metrics.horizontalAdvance('0') * static_cast<int>(std::clamp<qsizetype>(longest + 1, 9, 22)) + 20;
    const int width = std::max(1, size.width() - left - metrics.horizontalAdvance("1000 µV") - 6);
    const int laneHeight = scene.laneTitle.isEmpty() ? 0 : 2 * lineHeight + 8;
    const int axisHeight = 2 * lineHeight + 6;
    legend = {0, 0, size.width(), lineHeight + 2};
    flags = {left, legend.height(), width, 2 * (lineHeight + 2)};
    plot = {left, flags.bottom() + 1, width, std::max(1, size.height() - flags.bottom() - 1 - laneHeight - axisHeight)};
    labels = {0, plot.top(), left, plot.height()};
    lane = {left, plot.bottom() + 1, width, laneHeight};
    axis = {left, plot.bottom() + 1 + laneHeight, width, axisHeight};

    // Chains are set apart, unless nearly every trace is a chain of its own.
    const auto startsGroup = [&](std::size_t row) {
        return row > 0 && scene.rows[row].trace.group != scene.rows[row - 1].trace.group;
    };
    std::size_t groups = 0;
    for (std::size_t row = 0; row < scene.rows.size(); ++row)
        groups += startsGroup(row) ? 1 : 0;
    const double gap = 2 * groups < scene.rows.size() ? 0.4 : 0;
    constexpr double padding = 0.25;
    rowHeight =
        plot.height() / (static_cast<double>(scene.rows.size()) + gap * static_cast<double>(groups) + 2 * padding);
    double y = plot.top() + (padding - 0.5) * rowHeight;
    for (std::size_t row = 0; row < scene.rows.size(); ++row)
        rowCentres.push_back(y += rowHeight * (startsGroup(row) ? 1 + gap : 1));

    labelScale = std::clamp(1.25 * rowHeight / lineHeight, 0.72, 1.0);
    labelColumns = std::max(1, static_cast<int>(std::ceil(0.76 * labelScale * lineHeight / rowHeight - 0.05)));
    if (labelColumns == 1)
        return;
    const double nameWidth = labelScale * metrics.horizontalAdvance('0') * static_cast<double>(longest + 1) + 2;
    labelColumns = std::clamp(static_cast<int>(size.width() / 3.0 / nameWidth), 1, labelColumns);
    const int wider = std::max(left, static_cast<int>(labelColumns * nameWidth) + 14);
    for (QRect* part : {&flags, &plot, &lane, &axis})
        part->setLeft(wider);
    labels.setWidth(wider);
}

int PageLayout::legibleRowCount(PageScene scene, QSize size)
{
    scene.rows.clear();
    const PageLayout layout(scene, size);
    return std::max(8, static_cast<int>(layout.plot.height() / (0.8 * layout.lineHeight)) - 1);
}

double PageLayout::xOf(Seconds time) const
{
    return plot.left() + std::clamp((time - span.start) / span.duration(), -1.0, 2.0) * plot.width();
}

int PageLayout::rowAt(double y) const
{
    const auto nearest = std::ranges::min_element(rowCentres, {}, [y](double centre) { return std::abs(centre - y); });
    return nearest == rowCentres.end() ? -1 : static_cast<int>(nearest - rowCentres.begin());
}

QRectF PageLayout::columnRect(Span time) const
{
    return {xOf(time.start), static_cast<double>(plot.top()), xOf(time.end) - xOf(time.start),
            static_cast<double>(plot.height())};
}

QRectF PageLayout::rowRect(int row, Span time) const
{
    return {xOf(time.start), rowCentres[row] - rowHeight / 2, xOf(time.end) - xOf(time.start), rowHeight};
}

QRectF PageLayout::flagRect(const StudyEvent& event) const
{
    const double height = flags.height() / 2.0;
    return {xOf(event.span.start), flags.top() + (event.kind == StudyEvent::Kind::Mark ? 1 : height + 1),
            std::max(3.0, xOf(event.span.end) - xOf(event.span.start)), height - 2};
}

} // namespace ictoscope
