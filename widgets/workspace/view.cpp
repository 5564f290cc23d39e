#include "widgets/workspace/view.h"

#include "engine/analysis/onset/scalponset.h"
#include "engine/signal/electrodes/placement.h"
#include "engine/study/timeline.h"

#include <QHash>

#include <cmath>

namespace ictoscope {
namespace {

constexpr Seconds shortestPage = 0.1;

QString layoutOf(const Recording& recording)
{
    QString layout;
    for (const Channel& channel : recording.channels())
        layout.append(channel.label)
            .append(channel.unit)
            .append(QString::number(channel.samplesPerRecord))
            .append(QString::number(2 * static_cast<int>(channel.kind) + int{channel.isListedAsBad}))
            .append(channel.usable ? '\n' : '\t');
    return layout;
}

/// Sorts by each trace's place in `order`; those that are not in it keep their order, after the others.
void sortByList(std::vector<Derivation>& traces, const QStringList& order, QString Derivation::* key)
{
    QHash<QString, qsizetype> places;
    for (qsizetype i = order.size() - 1; i >= 0; --i)
        places[order[i]] = i;
    std::ranges::stable_sort(traces, {},
                             [&](const Derivation& trace) { return places.value(trace.*key, order.size()); });
}

} // namespace

View::View(const Study& study) : m_study(study) {}

void View::reset()
{
    m_page = {0, std::min(m_page.duration(), 60.0)};
    m_recording = 0;
    m_selection.reset();
    m_cursor.reset();
    m_chosen.clear();
    m_lit.clear();
    m_display.microvoltsPerMm = 0;
    m_display.search.clear();
    m_display.showsOverlay = true;
    fitLowPass();
    studyEdited();
    emit displayChanged();
    emit selectionChanged();
    emit chosenTracesChanged();
}

void View::fitLowPass()
{
    Hertz& lowPass = m_display.filter.lowPass;
    lowPass = std::exchange(m_display.scalpLowPass, std::nullopt).value_or(lowPass);
    if (m_study.readableCount() == 0 || placementOf(*m_study.recordings[0].recording) != Placement::Intracranial)
        return;
    // The scalp's 70 Hz would take the fast activity out of an onset.
    const Recording& first = *m_study.recordings[0].recording;
    const Hertz rate = std::ranges::max(first.channels(), {}, &Channel::rate).rate;
    m_display.scalpLowPass = std::exchange(lowPass, rate >= 900 ? 300 : rate >= 400 ? 150 : 100);
}

void View::studyEdited()
{
    m_signal = ictoscope::signalSpans(m_study);
    m_montages.clear();
    m_offered.clear();
    m_recording = m_study.recordingAt(m_page.centre());
    arrangeTraces();
    scrollTo(m_page.start);
}

void View::setPage(Span page)
{
    m_page = page;
    std::size_t fullest = m_study.recordingAt(page.start);
    const auto shownOf = [&](std::size_t index) {
        return m_study.recordings[index].span.intersection(page).duration();
    };
    for (std::size_t index = fullest + 1; index <= m_study.recordingAt(page.end); ++index)
        if (shownOf(index) > shownOf(fullest))
            fullest = index;
    if (std::exchange(m_recording, fullest) != fullest)
        arrangeTraces();
    emit pageChanged();
}

void View::scrollTo(Seconds start)
{
    start = pageStartNear(m_signal, m_page, start);
    setPage({start, start + m_page.duration()});
}

void View::scrollToEnd()
{
    scrollTo(m_study.duration() - m_page.duration());
}

void View::showSpan(Span span)
{
    setPageLength(span.duration());
    scrollTo(span.start);
}

void View::showTime(Seconds time, double leadIn)
{
    if (m_signal.empty())
        return;
    const Seconds length = m_page.duration();
    const Span segment = *std::ranges::upper_bound(m_signal.begin(), m_signal.end() - 1, time, {}, &Span::end);
    // Whole seconds of the recording keep the grid in the same place from page to page.
    const Seconds origin = m_study.recordings[m_study.recordingAt(time)].span.start;
    const Seconds elapsed = time - origin - leadIn * length;
    Seconds start = origin + (length >= 5 ? std::floor(elapsed) : elapsed);
    if (length <= 60)
        start = std::max(start, segment.start);
    scrollTo(start);
}

void View::setPageLength(Seconds length, std::optional<Seconds> anchor)
{
    length = std::clamp(length, shortestPage, std::max(m_study.duration(), 86400.0));
    const Seconds fixed = anchor.value_or(m_page.start);
    const Seconds start = fixed - (fixed - m_page.start) * length / m_page.duration();
    m_page = {start, start + length};
    changeDisplay([](Display& display) { display.millimetresPerSecond = 0; });
    scrollTo(start);
}

void View::setPlotWidth(double pixels)
{
    if (std::exchange(m_plotWidth, pixels) != pixels)
        followPaperSpeed();
}

void View::followPaperSpeed()
{
    if (m_display.millimetresPerSecond <= 0)
        return;
    const Seconds length = m_plotWidth / m_display.pixelsPerMm / m_display.millimetresPerSecond;
    setPage({m_page.start, m_page.start + std::max(length, shortestPage)});
}

const StudyRecording* View::recording() const
{
    return m_recording < m_study.readableCount() ? &m_study.recordings[m_recording] : nullptr;
}

const std::vector<Derivation>& View::montageOf(const Recording& recording) const
{
    const auto [place, isNew] = m_montages.try_emplace(layoutOf(recording));
    if (isNew)
        place->second = tracesOf(m_study, recording);
    if (isNew && place->second.empty())
        place->second = derive(recording, {});
    return place->second;
}

void View::findOfferedMontages()
{
    const QString layout = recording() ? layoutOf(*recording()->recording) : QString();
    if (std::exchange(m_layout, layout) == layout && !m_offered.empty())
        return;
    m_offered.clear();
    if (!recording())
        return;
    using enum Montage::Kind;
    for (const Montage& montage : {Montage{AsRecorded},
                                   {Longitudinal},
                                   {Transverse},
                                   {Average},
                                   {Neighbours},
                                   {Laplacian},
                                   {ElectrodeAverage},
                                   m_study.montage})
        if (!derive(*recording()->recording, montage).empty())
            m_offered.insert(montage.kind);
    m_isRecordedBipolar = ictoscope::isRecordedBipolar(*recording()->recording);
    m_isOfScalp = takesScalpAnalysis(*recording()->recording);
}

void View::arrangeTraces()
{
    findOfferedMontages();
    m_allTraces = recording() ? montageOf(*recording()->recording) : std::vector<Derivation>();
    sortByList(m_allTraces, m_study.traceOrder, &Derivation::name);
    if (m_display.groupByElectrode) {
        QStringList groups;
        for (Derivation& trace : m_allTraces) {
            // Scalp channels have no electrode in common, and are grouped by side instead.
            if (trace.group.isEmpty())
                trace.group = QString("side %1").arg(static_cast<int>(trace.side));
            groups << trace.group;
        }
        sortByList(m_allTraces, groups, &Derivation::group);
    }
    m_traces = m_allTraces;
    std::erase_if(m_traces, [&](const Derivation& trace) {
        return m_study.hiddenTraces.contains(trace.name) || !trace.name.contains(m_display.search, Qt::CaseInsensitive);
    });
    QStringList chosen = m_chosen;
    chosen.removeIf([&](const QString& name) { return std::ranges::count(m_traces, name, &Derivation::name) == 0; });
    emit tracesChanged();
    if (std::exchange(m_chosen, chosen) != chosen)
        emit chosenTracesChanged();
}

PageRequest View::request(std::span<const Derivation> traces, Span span, int columnCount) const
{
    PageRequest request{{}, span, m_display.filter, static_cast<int>(traces.size()), columnCount};
    QHash<QString, int> rowsByName;
    for (int row = 0; row < request.rowCount; ++row) {
        rowsByName.insert(traces[row].name, row);
        if (const std::optional<DisplayFilter> own = m_study.traceDisplays.value(traces[row].name).filter)
            request.ownFilters[row] = *own;
    }
    const std::vector<Derivation>* lastMontage = nullptr;
    for (std::size_t index = m_study.recordingAt(span.start); index < m_study.readableCount(); ++index) {
        const StudyRecording& entry = m_study.recordings[index];
        if (!entry.span.overlaps(span))
            break;
        const std::vector<Derivation>& montage = montageOf(*entry.recording);
        PageSource source{entry.recording, entry.span.start, montage};
        if (std::exchange(lastMontage, &montage) == &montage) {
            source.rows = request.sources.back().rows;
        } else {
            const bool sameLayout = recording() && &montage == &montageOf(*recording()->recording);
            // Another recording may spell the same trace differently.
            for (int row = 0; row < request.rowCount && !sameLayout; ++row)
                if (const QString key = traces[row].key(); !rowsByName.contains(key))
                    rowsByName.insert(key, row);
            for (const Derivation& trace : montage) {
                const bool byName = sameLayout || rowsByName.contains(trace.name);
                source.rows.push_back(rowsByName.value(byName ? trace.name : trace.key(), -1));
            }
        }
        request.sources.push_back(std::move(source));
    }
    return request;
}

void View::changeDisplay(const std::function<void(Display&)>& change)
{
    const Display before = m_display;
    change(m_display);
    if (m_display == before)
        return;
    if (m_display.search != before.search || m_display.groupByElectrode != before.groupByElectrode)
        arrangeTraces();
    if (m_display.millimetresPerSecond != before.millimetresPerSecond || m_display.pixelsPerMm != before.pixelsPerMm)
        followPaperSpeed();
    emit displayChanged();
}

void View::setSelection(std::optional<Span> selection)
{
    if (std::exchange(m_selection, selection) != selection)
        emit selectionChanged();
}

void View::setChosenTraces(const QStringList& names)
{
    m_chosenIn = recording() ? recording()->path : QString();
    if (std::exchange(m_chosen, names) != m_chosen)
        emit chosenTracesChanged();
}

void View::setLitChannels(const QStringList& names, LitAs meaning)
{
    if (std::pair(std::exchange(m_lit, names), std::exchange(m_litAs, meaning)) != std::pair(names, meaning))
        emit litChannelsChanged();
}

Seconds View::cursor() const
{
    return hasCursor() ? *m_cursor : m_page.centre();
}

void View::setCursor(Seconds time)
{
    m_cursor = time;
    emit cursorChanged();
}

} // namespace ictoscope
