#include "widgets/viewer/pagefeed.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/recording/recordreader.h"

#include <cmath>

namespace ictoscope {
namespace {

std::vector<SceneRecording> recordingsOn(const Workspace& workspace, Span span)
{
    const Study& study = workspace.study();
    std::vector<SceneRecording> recordings;
    if (study.readableCount() == 0)
        return recordings;
    for (std::size_t index = std::max<std::size_t>(study.recordingAt(span.start), 1) - 1;
         index <= study.recordingAt(span.end); ++index) {
        const StudyRecording& entry = study.recordings[index];
        recordings.push_back({entry.recording, entry.span, workspace.nameOf(index), workspace.results().scan(index)});
    }
    return recordings;
}

bool showSameRows(const PageRequest& a, const PageRequest& b)
{
    return a.rowCount == b.rowCount && !a.sources.empty() && !b.sources.empty() &&
           a.sources[0].traces == b.sources[0].traces && a.sources[0].rows == b.sources[0].rows;
}

} // namespace

const std::vector<double>& sensitivitySteps()
{
    static const std::vector<double> steps = [] {
        std::vector<double> all;
        for (int exponent = -4; exponent <= 7; ++exponent)
            for (const double digits : {1.0, 1.5, 2.0, 3.0, 5.0, 7.0})
                all.push_back(digits * std::pow(10, exponent));
        return all;
    }();
    return steps;
}

PageFeed::PageFeed(Workspace& workspace) : m_workspace(workspace)
{
    m_reading.onFailed = [this](const QString& message) {
        fail(message);
        m_page.reset();
        emit grew();
    };
    connect(&workspace.onsets(), &Onsets::changed, this, &PageFeed::grew);
    connect(&m_poorSignal, &PoorSignalFeed::grew, this, &PageFeed::grew);
    m_retrying.setSingleShot(true);
    m_retrying.setInterval(2000);
    connect(&m_retrying, &QTimer::timeout, this, &PageFeed::retry);
    workspace.onChange(StudyPart::Recordings, this, [this] {
        m_reading.cancel();
        m_request = {};
        m_hasShownAPage = false;
        m_page.reset();
        m_gainFactors.clear();
    });
}

void PageFeed::fail(const QString& problem)
{
    m_problem = problem;
    m_retrying.start();
    emit m_workspace.pageProblemChanged(problem);
}

void PageFeed::retry()
{
    if (m_problem.isEmpty())
        return;
    if (std::ranges::any_of(m_request.sources,
                            [](const PageSource& source) { return !lossOf(*source.recording).isEmpty(); }))
        return m_retrying.start();
    m_request = {};
    emit m_workspace.pageProblemChanged({});
    emit grew();
}

void PageFeed::fetch(PageRequest request)
{
    if (request == m_request)
        return;
    m_reading.cancel();
    m_problem.clear();
    // A study's first page comes from a cold disk, and at a moment when the whole window is being laid out.
    const bool readsAtOnce = request.isQuick() && m_hasShownAPage;
    // Until the new samples come, the old ones stay at their own times, provided that they are of the same traces.
    if (readsAtOnce || !showSameRows(request, m_request))
        m_page.reset();
    m_request = std::move(request);
    if (readsAtOnce) {
        try {
            m_page = std::make_shared<const Page>(readPage(m_request));
        } catch (const Error& error) {
            fail(error.message());
        }
        return;
    }
    const auto show = [this](std::shared_ptr<const Page> page) {
        m_page = std::move(page);
        m_hasShownAPage = true;
        emit grew();
    };
    m_reading.start(
        [request = m_request, show](const Progress& progress, const Job::Post& post) {
            return std::make_shared<const Page>(readPage(request, progress, [&](const Page& partial) {
                post([show, copy = std::make_shared<const Page>(partial)] { show(copy); });
            }));
        },
        show);
    m_workspace.activities().watch(m_reading, this, Tr::tr("Reading the page"));
}

void PageFeed::fitGains(PageScene& scene, double rowHeight)
{
    View& view = m_workspace.view();
    const bool hasSamples = scene.page && scene.page->span == scene.span && !isReading();
    if (view.display().microvoltsPerMm <= 0 && hasSamples) {
        m_gainFactors.clear();
        const double ideal = fittingMicrovoltsPerPixel(scene, rowHeight) * view.display().pixelsPerMm;
        const double nearest = *std::ranges::min_element(
            sensitivitySteps(), {}, [&](double step) { return std::abs(std::log(step / (ideal > 0 ? ideal : 10))); });
        view.changeDisplay([&](Display& display) { display.microvoltsPerMm = nearest; });
    }
    const Display& display = view.display();
    scene.microvoltsPerPixel = (display.microvoltsPerMm > 0 ? display.microvoltsPerMm : 10) / display.pixelsPerMm;
    const bool hasEeg = std::ranges::any_of(view.traces(), &Derivation::isEeg);
    for (std::size_t index = 0; index < scene.rows.size(); ++index) {
        SceneRow& row = scene.rows[index];
        if (row.trace.isEeg() || (!hasEeg && view.traces().size() == 1))
            continue;
        if (!m_gainFactors.contains(row.trace.name) && hasSamples)
            if (const auto factor = fittingGainFactor(scene, index, rowHeight))
                m_gainFactors[row.trace.name] = *factor;
        if (const auto known = m_gainFactors.find(row.trace.name); known != m_gainFactors.end())
            row.gainFactor = known->second;
    }
    applyTraceDisplays(scene.rows, m_workspace.study().traceDisplays, scene.microvoltsPerPixel * display.pixelsPerMm);
}

PageScene PageFeed::scene(std::span<const Derivation> traces, QSize size, const QFont& font, double devicePixelRatio)
{
    View& view = m_workspace.view();
    const Results& results = m_workspace.results();
    const bool showsOverlay = view.display().showsOverlay;
    PageScene scene{.negativeUp = view.display().negativeUp,
                    .showsDate = !m_workspace.hidesIdentity(),
                    .showsOverlay = showsOverlay,
                    .litAs = view.litAs(),
                    .theme = Theme::current(),
                    .font = font};
    if (const StudyRecording* entry = view.recording()) {
        scene.rows = sceneRows(*entry->recording, traces, m_workspace.study().badChannels);
        scene.calibrated = std::ranges::any_of(
            traces, [&](const Derivation& trace) { return entry->recording->channels()[trace.channel].isVoltage(); });
    }
    for (SceneRow& row : scene.rows)
        row.chosen = view.chosenTraces().contains(row.trace.name);
    for (const int row : scene.rowsConcerned(showsOverlay ? view.litChannels() : QStringList()))
        scene.rows[row].lit = true;
    if (results.model())
        scene.laneTitle = results.predicts() ? Tr::tr("Warning score") : Tr::tr("Seizure score");

    const PageLayout layout(scene, size);
    view.setPlotWidth(layout.plot.width());
    scene.span = view.page();
    scene.recordings = recordingsOn(m_workspace, scene.span);
    if (view.display().showsPoorSignal && showsOverlay)
        m_poorSignal.fill(scene);
    const StudyEvent* current = m_workspace.currentEvent();
    // Past one event a pixel, a further small mark of the same type on the same pixel would only cost time.
    const std::ptrdiff_t onPage = std::ranges::count_if(
        m_workspace.events(), [&](const StudyEvent& event) { return scene.span.contains(event.span.start); });
    const auto isCovered = [&](const StudyEvent& event) {
        if (onPage <= layout.plot.width() || scene.events.empty() || event.kind != StudyEvent::Kind::Mark ||
            event.mark.isSeizure())
            return false;
        const StudyEvent& before = scene.events.back();
        return before.mark.type == event.mark.type &&
               (event.span.end - before.span.start) * layout.plot.width() < scene.span.duration();
    };
    for (const StudyEvent& event : m_workspace.events()) {
        if (event.span.start > scene.span.end || !showsOverlay)
            break;
        if (event.span.end < scene.span.start || !event.isShown() || (&event != current && isCovered(event)))
            continue;
        if (&event == current)
            scene.currentEvent = scene.events.size();
        scene.events.push_back(event);
    }
    if (showsOverlay)
        scene.detected = detectedSpans(m_workspace.events(), scene.span);
    if (showsOverlay && view.recording() && !view.isOfScalp())
        if (const std::optional<StudyEvent> seizure = m_workspace.onsets().inFocus();
            seizure && seizure->span.widened(30).overlaps(scene.span))
            if (const auto recruitment = m_workspace.onsets().of(*seizure).recruitment)
                scene.addTicks(*recruitment, m_workspace.study().recordings[seizure->recording].span.start);
    fetch(view.request(traces, scene.span, std::max(1, qRound(layout.plot.width() * devicePixelRatio))));
    scene.page = m_page;
    fitGains(scene, layout.rowHeight);
    return scene;
}

} // namespace ictoscope
