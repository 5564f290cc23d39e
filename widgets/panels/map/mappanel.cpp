#include "widgets/panels/map/mappanel.h"

#include "engine/analysis/onset/recruitment.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/features/trend.h"
#include "engine/study/trainingplan.h"
#include "widgets/panels/signal/signalplots.h"
#include "widgets/viewer/pagefeed.h"

#include <QComboBox>

namespace ictoscope {
namespace {

enum Kind : int { Voltage, Score, IctalShare, Onset, FirstBand };
constexpr std::array<Band, 5> mappedBands{{{1, 4}, {4, 8}, {8, 13}, {13, 30}, {30, 70}}};

std::vector<float> valuesOf(const Topography& map)
{
    std::vector<float> values(map.points.size());
    std::ranges::transform(map.points, values.begin(), &Topography::Point::value);
    return values;
}

} // namespace

MapPanel::MapPanel(Workspace& workspace)
    : Panel(workspace), m_kind(choiceBox("mapKind", {{Tr::tr("Voltage"), Voltage},
                                                     {Tr::tr("Seizure score"), Score},
                                                     {Tr::tr("Ictal channels"), IctalShare},
                                                     {Tr::tr("Onset"), Onset}})),
      m_map(new MapView)
{
    for (const Band band : mappedBands)
        m_kind->addItem(Tr::tr("Power at %1").arg(bandText(band)));
    addControl(m_kind, Tr::tr("What the map shows"));
    setContent(m_map);
    const View* view = &workspace.view();
    const auto followCursor = [this] {
        if (m_kind->currentIndex() < FirstBand)
            invalidate();
    };
    connect(m_kind, &QComboBox::currentIndexChanged, this, &Panel::invalidate);
    connect(view, &View::cursorChanged, this, followCursor);
    for (const auto signal : {&View::pageChanged, &View::selectionChanged, &View::displayChanged})
        connect(view, signal, this, &Panel::invalidate);
    connect(&workspace.results(), &Results::detectionsChanged, this, followCursor);
    workspace.onChange(StudyPart::Recordings | StudyPart::Channels | StudyPart::Traces, this, [this] {
        m_spread.reset();
        m_site.reset();
    });
    connect(m_map, &MapView::channelClicked, this,
            [&workspace](const QString& name) { workspace.view().setLitChannels({name}); });
}

void MapPanel::refresh()
{
    stopComputing();
    const View& view = workspace().view();
    const int kind = m_kind->currentIndex();
    const bool isOfSpan = kind >= FirstBand || kind == IctalShare;
    const Span span = view.selection().value_or(view.page());
    m_recording = workspace().study().recordingAt(isOfSpan ? span.centre() : view.cursor());
    if (kind == Voltage)
        showVoltage();
    else if (kind == Onset)
        showOnset();
    else if (kind >= FirstBand)
        showPower(span.intersection(entry().span), mappedBands[kind - FirstBand]);
    else
        showVerdicts(isOfSpan ? std::optional(span) : std::nullopt);
}

const std::shared_ptr<const MapPanel::Site>& MapPanel::site()
{
    if (const RecordingPtr& recording = entry().recording; !m_site || m_site->recording != recording)
        m_site = std::make_shared<Site>(Site{recording, againstAverage(*recording, workspace().study().badChannels),
                                             isScalpRecording(*recording)
                                                 ? std::vector<Electrode>()
                                                 : electrodesOf(*recording, workspace().study().electrodeShapes),
                                             isRecordedBipolar(*recording)});
    return m_site;
}

void MapPanel::present(MapPicture picture, const QString& hintIfEmpty)
{
    if (picture.values.points.empty())
        return showHint(hintIfEmpty);
    picture.electrodes = site()->electrodes;
    m_map->setPicture(std::move(picture));
    if (std::ranges::none_of(m_map->picture().values.points, [this](const Topography::Point& point) {
            return m_map->pixelOf(point.contacts).has_value();
        }))
        return showHint(Tr::tr("The names of these channels do not say where they lie."));
    showContent();
}

void MapPanel::showVoltage()
{
    const Seconds cursor = workspace().view().cursor();
    compute(
        [of = site(), time = cursor - entry().span.start, filter = workspace().view().display().filter](
            const Progress&) { return voltagesAt(*of->recording, time, filter, of->averaged); },
        [this, cursor](Topography map) {
            const std::vector<float> values = valuesOf(map);
            const double largest = std::fmax(20, std::fmax(-percentile(values, 0), percentile(values, 1)));
            const double reach =
                *std::ranges::lower_bound(sensitivitySteps().begin(), sensitivitySteps().end() - 1, largest);
            present(
                {.values = std::move(map),
                 .title = Tr::tr("%1, against the average").arg(workspace().clockAt(cursor, 3)),
                 .unit = Tr::tr("µV"),
                 .colours = MapPicture::Colours::Signed,
                 .lowest = -reach,
                 .highest = reach},
                site()->isBipolar
                    ? Tr::tr("This recording holds only bipolar pairs, so the voltage at each electrode is "
                             "unknown. A map of power can be drawn.")
                    : Tr::tr("A voltage map needs several EEG electrodes in microvolts, and signal at the cursor."));
        });
}

void MapPanel::showPower(Span span, Band band)
{
    if (span.duration() < 1)
        return showHint(Tr::tr("Select at least a second of signal."));
    compute(
        [recording = entry().recording, own = span.shifted(-entry().span.start), band,
         bad = workspace().study().badChannels](const Progress& progress) {
            return bandPowersIn(recording, own, band, bad, progress);
        },
        [this, span](Topography map) {
            const std::vector<float> values = valuesOf(map);
            const double highest = std::ceil(percentile(values, 1));
            if (std::isnan(highest))
                map.points.clear();
            // A range of less than 10 dB would make much of nothing.
            present({.values = std::move(map),
                     .title = Tr::tr("%1 from %2").arg(durationText(span.duration()), workspace().clockAt(span.start)),
                     .unit = Tr::tr("dB re 1 µV²"),
                     .colours = MapPicture::Colours::Intensity,
                     .lowest = std::min<double>(highest - 10, std::floor(percentile(values, 0))),
                     .highest = highest},
                    Tr::tr("The signal here is flat or too short."));
        });
}

void MapPanel::showVerdicts(std::optional<Span> span)
{
    const std::shared_ptr<const Scan> scan = workspace().results().scan(m_recording);
    if (!scan || !workspace().results().model())
        return showHint(Tr::tr("No model has scanned this yet."));
    const Naming naming = isScalpRecording(*entry().recording) ? Naming::Scalp : Naming::Implanted;
    const Settings& settings = workspace().results().model()->recipe.settings;
    const Seconds cursor = workspace().view().cursor();
    Topography map = span ? ictalSharesIn(*scan, span->shifted(-entry().span.start),
                                          settings.has("ictal-share") ? settings.number("ictal-share") : 1, naming)
                          : scoresAt(*scan, cursor - entry().span.start, naming);
    for (Topography::Point& point : map.points)
        point.value *= 100;
    present({.values = std::move(map),
             .title = span ? Tr::tr("%1 from %2").arg(durationText(span->duration()), workspace().clockAt(span->start))
                           : workspace().clockAt(cursor),
             .unit = span ? "%" : " ",
             .highest = 100,
             .ringText = Tr::tr("The model calls ringed channels ictal.")},
            Tr::tr("This method gives no verdict for each channel."));
}

void MapPanel::showOnset()
{
    if (isScalpRecording(*entry().recording))
        return showHint(Tr::tr("On the scalp, the Onset panel shows where a seizure starts."));
    const Seconds cursor = workspace().view().cursor();
    const auto& events = workspace().events();
    const auto found = std::ranges::find_if(events, [&](const StudyEvent& event) {
        return event.isShown() && event.mark.isSeizure() && event.recording == m_recording &&
               event.span.widened(15).contains(cursor);
    });
    if (found == events.end())
        return showHint(Tr::tr("Move the cursor to a seizure to see how it spreads."));
    const StudyEvent whole = workspace().patientEvents().wholeOf(workspace().study(), *found);
    if (m_spread && m_spread->seizure == whole.span) {
        Topography map = m_spread->delays;
        for (Topography::Point& point : map.points)
            point.isPickedOut = m_spread->firstOnset + point.value <= cursor;
        const double longest = std::fmax(2, std::ceil(percentile(valuesOf(map), 1)));
        return present({.values = std::move(map),
                        .title = m_spread->doubts.isEmpty() ? Tr::tr("Computed delay of each channel")
                                                            : Tr::tr("Uncertain; the Onset panel says why"),
                        .unit = Tr::tr("s"),
                        .colours = MapPicture::Colours::EarlyIsStrong,
                        .highest = longest,
                        .ringText = Tr::tr("Ringed channels are reached by %1.").arg(workspace().clockAt(cursor, 1))});
    }

    const RecruitmentOptions options{.badChannels = workspace().study().badChannels,
                                     .baseline = onsetBaselineOf(workspace().patient())};
    compute([recording = workspace().study().recordings[whole.recording].recording,
             span = spanToAnalyse(workspace().study(), whole),
             options](const Progress& progress) { return recruitmentOf(*recording, span, nullptr, options, progress); },
            [this, seizure = whole.span,
             start = workspace().study().recordings[whole.recording].span.start](const Recruitment& recruitment) {
                m_spread = {seizure,
                            start + recruitment.channels.front().onset.value_or(0),
                            {},
                            recruitment.warnings.join(' ')};
                for (const RecruitedChannel& channel : recruitment.channels)
                    m_spread->delays.points.push_back({channel.trace.name, channel.trace.contacts,
                                                       channel.onset ? static_cast<float>(channel.delay) : NAN});
                showOnset();
            });
}

std::vector<QStringList> MapPanel::table() const
{
    const int kind = m_kind->currentIndex();
    std::vector<QStringList> rows{
        {"channel",
         QStringList({"uV", "score", "ictal_percent", "delay_s", "dB_re_1_uV2"})[std::min<int>(kind, FirstBand)],
         "ringed"}};
    for (const Topography::Point& point : m_map->picture().values.points)
        rows.push_back({point.name, cellOf(point.value), point.isPickedOut ? "1" : "0"});
    return rows;
}

} // namespace ictoscope
