#include "widgets/panels/map/mappanel.h"

#include "engine/analysis/onset/recruitment.h"
#include "engine/analysis/onset/scalponset.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/features/trend.h"
#include "engine/study/trainingplan.h"
#include "widgets/panels/map/mappainter.h"
#include "widgets/panels/map/onsetmaps.h"
#include "widgets/panels/model/judgedstretch.h"
#include "widgets/panels/signal/signalplots.h"
#include "widgets/viewer/pagefeed.h"

#include <QComboBox>
#include <QFileInfo>

namespace ictoscope {
namespace {

enum Kind : int { Voltage, Score, IctalShare, AgainstMarks, Onset, Spread, EveryOnset, FirstBand };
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
                                                     {Tr::tr("Hits and misses"), AgainstMarks},
                                                     {Tr::tr("Onset"), Onset},
                                                     {Tr::tr("Spread in frames"), Spread},
                                                     {Tr::tr("Every seizure"), EveryOnset}})),
      m_view(choiceBox("mapView", {})), m_map(new MapView)
{
    for (const Band band : mappedBands)
        m_kind->addItem(Tr::tr("Power at %1").arg(bandText(band)));
    addControl(m_kind, Tr::tr("What the map shows"));
    addControl(m_view, Tr::tr("How the electrodes are laid out"));
    m_view->hide();
    // A narrow dock has room for both only if they may shrink.
    for (QComboBox* box : {m_kind, m_view})
        box->setMinimumWidth(60);
    setContent(m_map);

    const View* view = &workspace.view();
    const auto followCursor = [this] {
        if (kind() == Voltage || kind() == Score || kind() == Onset)
            invalidate();
    };
    const auto followMarks = [this] {
        if (kind() >= Score && kind() < FirstBand)
            invalidate();
    };
    connect(m_kind, &QComboBox::currentIndexChanged, this, &Panel::invalidate);
    connect(m_view, &QComboBox::activated, this, [this, &workspace] {
        workspace.editStudy(
            [&](Study& study) { study.contactView = static_cast<ContactView>(m_view->currentData().toInt()); });
    });
    connect(view, &View::cursorChanged, this, followCursor);
    for (const auto signal : {&View::pageChanged, &View::selectionChanged, &View::displayChanged})
        connect(view, signal, this, &Panel::invalidate);
    connect(view, &View::chosenTracesChanged, this, [this, view] { m_map->setChosen(view->chosenTraces()); });
    connect(&workspace, &Workspace::eventsChanged, this, followMarks);
    connect(&workspace, &Workspace::currentEventChanged, this, followMarks);
    connect(&workspace.onsets(), &Onsets::changed, this, followMarks);
    workspace.onChange(StudyPart::Recordings | StudyPart::Channels | StudyPart::Traces | StudyPart::Layout, this,
                       [this] {
                           m_site.reset();
                           invalidate();
                       });
    connect(m_map, &MapView::channelClicked, this,
            [&workspace](const QString& name) { workspace.view().setLitChannels({name}); });
    connect(m_map, &MapView::channelsChosen, this, [&workspace](const QStringList& names) {
        // The map may be of contacts where the page is of pairs, or the other way round.
        QStringList traces;
        for (const Derivation& trace : workspace.view().allTraces())
            if (std::ranges::any_of(names,
                                    [&](const QString& name) { return name == trace.name || concerns(name, trace); }))
                traces << trace.name;
        workspace.view().setChosenTraces(traces);
    });
    m_map->setChosen(view->chosenTraces());
}

int MapPanel::kind() const
{
    return m_kind->currentIndex();
}

void MapPanel::refresh()
{
    stopComputing();
    const View& view = workspace().view();
    const Span span = view.selection().value_or(view.page());
    m_recording = workspace().study().recordingAt(kind() > Score ? span.centre() : view.cursor());
    offerViews();
    if (kind() == Voltage)
        showVoltage();
    else if (kind() == Score)
        showScores();
    else if (kind() == IctalShare || kind() == AgainstMarks)
        showVerdicts();
    else if (kind() >= FirstBand)
        showPower(span.intersection(entry().span), mappedBands[kind() - FirstBand]);
    else if (takesScalpAnalysis(*entry().recording))
        showHint(Tr::tr("On the scalp, the Onset panel shows where a seizure starts."));
    else if (kind() == EveryOnset)
        showEveryOnset();
    else
        showOnset();
}

const std::shared_ptr<const MapPanel::Site>& MapPanel::site()
{
    if (const RecordingPtr& recording = entry().recording; !m_site || m_site->recording != recording) {
        const Study& study = workspace().study();
        m_site = std::make_shared<Site>(Site{recording, againstAverage(*recording, study.badChannels),
                                             MapSite::of(study, *recording), isRecordedBipolar(*recording)});
        if (study.contactView == ContactView::Picture && m_site->drawn.view != ContactView::Picture &&
            !m_site->drawn.electrodes.empty())
            workspace().hint(
                Tr::tr("The picture %1 cannot be read. Put it back, or choose another in the Montage menu.")
                    .arg(QFileInfo(study.backdrop.path).fileName()));
    }
    return m_site;
}

void MapPanel::offerViews()
{
    const MapSite& drawn = site()->drawn;
    const std::vector<ContactView> views = viewsOf(drawn.electrodes, drawn.backdrop);
    if (std::cmp_not_equal(views.size(), m_view->count())) {
        m_view->clear();
        for (const ContactView view : views)
            m_view->addItem(contactViewTitle(view), static_cast<int>(view));
    }
    m_view->setCurrentIndex(m_view->findData(static_cast<int>(drawn.view)));
    m_view->setVisible(views.size() > 1);
}

void MapPanel::present(MapSheet sheet, const QString& hintIfEmpty)
{
    if (sheet.maps.empty() || sheet.maps[0].values.points.empty())
        return showHint(hintIfEmpty);
    sheet.site = site()->drawn;
    m_map->setSheet(std::move(sheet));
    if (std::ranges::none_of(m_map->picture().values.points, [this](const Topography::Point& point) {
            return m_map->pixelOf(point.contacts).has_value();
        }))
        return showHint(Tr::tr("The names of these channels do not say where they lie."));
    showContent();
}

QString MapPanel::subject() const
{
    return m_kind->currentText() +
           (kind() >= Onset && kind() < FirstBand ? QString() : ", " + workspace().nameOf(m_recording));
}

QSize MapPanel::figureSize() const
{
    return m_map->sheet().maps.size() > 1 ? QSize(1100, 680) : QSize(600, 600);
}

void MapPanel::paintContent(QPainter& painter, QSize size)
{
    MapSheet sheet = m_map->sheet();
    sheet.chosen.clear();
    // Where the mouse happened to leave the traces is nothing for a figure.
    if (const std::optional<StudyEvent> seizure = kind() == Onset ? workspace().onsets().inFocus() : std::nullopt)
        if (const auto spread = workspace().onsets().of(*seizure).recruitment)
            sheet.maps = {delayMap(*spread, workspace().onsets().nameOf(*seizure))};
    paintMaps(painter, sheet, QRect({}, size), Theme::current());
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

void MapPanel::showScores()
{
    const std::shared_ptr<const Scan> scan = workspace().results().scan(m_recording);
    if (!scan || !workspace().results().model())
        return showHint(Tr::tr("No model has scanned this yet."));
    const Seconds cursor = workspace().view().cursor();
    Topography map = scoresAt(*scan, cursor - entry().span.start,
                              site()->drawn.electrodes.empty() ? Naming::Scalp : Naming::Implanted);
    for (Topography::Point& point : map.points)
        point.value *= 100;
    present({.values = std::move(map),
             .title = workspace().study().activeModel()->title + ", " + workspace().clockAt(cursor),
             .unit = " ",
             .highest = 100,
             .ringText = Tr::tr("The model calls ringed channels ictal.")},
            Tr::tr("This method gives no verdict for each channel."));
}

void MapPanel::showVerdicts()
{
    if (!workspace().results().model())
        return showHint(Tr::tr("No model has scanned this yet."));
    const JudgedStretch stretch(workspace());
    const bool isAgainstMarks = kind() == AgainstMarks;
    if (isAgainstMarks && stretch.marked.isEmpty())
        return showHint(Tr::tr("Pick a seizure whose mark names its channels. Marks > Set Channels gives it some."));
    m_recording = stretch.index;
    compute([stretch](const Progress& progress) { return stretch.judge(progress); },
            [this, isAgainstMarks, title = Tr::tr("%1: %2 to %3.").arg(stretch.modelTitle, stretch.from, stretch.to)](
                const std::vector<JudgedChannel>& channels) {
                MapPicture map{.title = title,
                               .unit = Tr::tr("mean score"),
                               .lowest = 30,
                               .highest = 100,
                               .ringText = Tr::tr("The model calls ringed channels ictal.")};
                if (isAgainstMarks)
                    map = {.title = title,
                           .unit = " ",
                           .colours = MapPicture::Colours::Outcomes,
                           .ringText = outcomesText(channels) + ' ' + Tr::tr("Ringed channels are marked.")};
                for (const JudgedChannel& channel : channels)
                    map.values.points.push_back({channel.trace.name, channel.trace.contacts,
                                                 isAgainstMarks
                                                     ? static_cast<float>(channel.outcome)
                                                     : static_cast<float>(100 * channel.verdict.score.value_or(NAN)),
                                                 isAgainstMarks ? channel.isMarked() : channel.verdict.ictal});
                present(std::move(map), Tr::tr("This method gives no verdict for each channel."));
            });
}

void MapPanel::showOnset()
{
    constexpr int frameCount = 8;
    Onsets& onsets = workspace().onsets();
    const std::optional<StudyEvent> seizure = onsets.inFocus();
    if (!seizure)
        return showHint(Tr::tr("Pick a seizure, a detection or a candidate to see where it starts."));
    const Onsets::Result result = onsets.of(*seizure);
    if (!result.recruitment)
        return showHint(result.isCurrent ? result.problem : Tr::tr("Computing…"));
    const Recruitment& spread = *result.recruitment;
    m_recording = seizure->recording;
    MapSheet sheet{.caption = (QStringList(onsetSettingsText(workspace().study().onsetSettings, spread.montage)) +
                               onsetSentences(spread) + spread.warnings)
                                  .join(' ')};
    if (kind() == Spread) {
        sheet.maps = spreadFrames(spread, frameCount);
        sheet.title = Tr::tr("%1: times from the first channel's onset").arg(onsets.nameOf(*seizure));
    } else {
        sheet.maps = {delayMap(spread, onsets.nameOf(*seizure))};
    }
    // Within the seizure, the rings follow the cursor.
    const View& view = workspace().view();
    if (const Seconds time = view.cursor() - entry().span.start;
        kind() == Onset && view.hasCursor() && spread.seizure.contains(time)) {
        for (std::size_t index = 0; index < spread.channels.size(); ++index)
            sheet.maps[0].values.points[index].isPickedOut = spread.channels[index].onset.value_or(allTime.end) <= time;
        sheet.maps[0].ringText =
            Tr::tr("Ringed channels are reached by %1.").arg(workspace().clockAt(view.cursor(), 1));
    }
    present(std::move(sheet));
}

void MapPanel::showEveryOnset()
{
    std::vector<Recruitment> seizures;
    QStringList names;
    bool isWaiting = false;
    QStringList problems;
    for (const StudyEvent& seizure : workspace().onsets().compared()) {
        const Onsets::Result result = workspace().onsets().of(seizure);
        isWaiting = isWaiting || (!result.recruitment && !result.isCurrent);
        problems << result.problem;
        if (!result.recruitment)
            continue;
        seizures.push_back(*result.recruitment);
        names << workspace().onsets().nameOf(seizure);
    }
    if (isWaiting || seizures.empty())
        return showHint(isWaiting            ? Tr::tr("Computing…")
                        : problems.isEmpty() ? Tr::tr("Mark some seizures to see how far their onsets agree.")
                                             : problems[0]);
    if (const std::size_t all = workspace().seizures().size(), compared = workspace().onsets().compared().size();
        compared < all)
        problems
            << Tr::tr("The reader has left %1 of the %2 seizures out of the agreement.").arg(all - compared).arg(all);
    present(MapSheet{.maps = delayMaps(seizures, names),
                     .caption = (onsetSettingsText(workspace().study().onsetSettings, seizures[0].montage) + ' ' +
                                 workspace().masked(problems.join(' ')))
                                    .simplified()});
}

std::vector<QStringList> MapPanel::table() const
{
    const QStringList units{"uV", "score", "mean_score", "outcome", "delay_s", "change_dB", "delay_s", "dB_re_1_uV2"};
    const std::vector<MapPicture>& maps = m_map->sheet().maps;
    std::vector<QStringList> rows{{"channel", units[std::min<int>(kind(), FirstBand)], "ringed", "map"}};
    for (const MapPicture& map : maps)
        for (const Topography::Point& point : map.values.points)
            rows.push_back({point.name,
                            kind() == AgainstMarks
                                ? outcomeTitle(static_cast<JudgedChannel::Outcome>(qRound(point.value)))
                                : cellOf(point.value),
                            point.isPickedOut ? "1" : "0", map.title});
    return rows;
}

} // namespace ictoscope
