#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/jsonfile.h"
#include "engine/core/limits.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/detection/fittedparts.h"
#include "engine/detection/judgedchannels.h"
#include "engine/detection/outside/outsidescores.h"
#include "engine/detection/scanfile.h"
#include "engine/marks/notes/annotationmarks.h"

#include <QJsonArray>
#include <QRegularExpression>

#include <QDir>
#include <numeric>

namespace ictoscope {
namespace {

constexpr double outsideIctalShare = 0.51;

const std::vector<OutsideScores>& allScoresOf(const Model& model)
{
    return std::any_cast<const std::vector<OutsideScores>&>(model.fitted->own);
}

const OutsideScores* scoresOfRecording(const Model& model, const Recording& recording)
{
    const auto found = std::ranges::find_if(allScoresOf(model), [&](const OutsideScores& scores) {
        return scores.signature.recordCount == 0 || scores.signature.isOf(recording);
    });
    return found == allScoresOf(model).end() ? nullptr : &*found;
}

/// As the recording spells a channel, or as given for a trace that can be derived; null for neither.
QString ownNameOf(const Recording& recording, const QString& name)
{
    if (const QString own = channelNamed(recording, name); !own.isNull())
        return own;
    // Such as "G1-Avg", of which only the first part is a channel.
    static const QRegularExpression derived(R"(^(.+)-(?:Avg\w*|Lap|\w+\+[\w+]+)$)",
                                            QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = derived.match(name);
    return match.hasMatch() && !channelNamed(recording, match.captured(1)).isNull() ? name : QString();
}

QString outsideProblem(const Model& model, const Recording& recording, const QStringList& /*badChannels*/)
{
    const OutsideScores* scores = scoresOfRecording(model, recording);
    return scores ? scoresProblem(scores->scan, recording)
                  : Tr::tr("There are no scores for %1 among these. Put the scores of all recordings in one folder, "
                           "and use that.")
                        .arg(recording.fileName());
}

/// A list without any row says of every channel that it is quiet.
bool isByChannel(const Scan& listed)
{
    return !listed.channels.isEmpty() || (listed.probability.size() == 1 && listed.probability[0] < 0.5F);
}

/// The EEG traces of the first usual montage that has all of `listed`; none where no montage does.
QStringList montageHolding(const QStringList& listed, const Recording& recording)
{
    using enum Montage::Kind;
    const ElectrodeShapes shapes = shapesOf(electrodesOf(recording));
    for (const Montage::Kind kind : {AsRecorded, Longitudinal, Neighbours, Average, Laplacian, ElectrodeAverage}) {
        const QStringList names = eegTraceNames(derive(recording, {kind}, {}, shapes));
        if (std::ranges::all_of(listed, [&](const QString& name) { return names.contains(name); }))
            return names;
    }
    return {};
}

/// With a score of nothing for each step and channel that a list of ictal ones leaves out.
Scan filledWithQuiet(const Scan& listed, const Recording& recording, Seconds end)
{
    Scan scan{.channels = listed.channels, .step = listed.step, .complete = true};
    if (isByChannel(listed))
        (scan.channels << montageHolding(listed.channels, recording)).removeDuplicates();
    const Seconds first = std::fmod(std::max(0.0, listed.centres.front()), listed.step);
    for (std::size_t step = 0, next = 0; first + static_cast<double>(step) * scan.step < end; ++step) {
        const Seconds centre = first + static_cast<double>(step) * scan.step;
        while (next < listed.centres.size() && listed.centres[next] < centre - scan.step / 2)
            ++next;
        const bool isListed = next < listed.centres.size() && listed.centres[next] < centre + scan.step / 2;
        scan.centres.push_back(centre);
        scan.knownAt.push_back(centre + scan.step / 2);
        scan.probability.push_back(isListed ? listed.probability[next] : 1e-6F);
        for (qsizetype channel = 0; channel < scan.channels.size(); ++channel) {
            const std::uint8_t level = isListed && channel < listed.channels.size()
                                           ? listed.channelProbability[next * listed.channels.size() + channel]
                                           : 0;
            scan.channelProbability.push_back(level == Scan::unusable ? 0 : level);
        }
    }
    return scan;
}

Scan scanOutside(const Model& model, const Recording& recording, const ScanOptions& options, const Progress& progress)
{
    const Scan whole = scoresOfRecording(model, recording)->appliedTo(recording);
    const QStringList bad = badChannelsOf(recording, options.badChannels);
    std::vector<bool> isBad;
    for (const Derivation& trace : tracesNamed(whole.channels, recording))
        isBad.push_back(std::ranges::any_of(bad, [&](const QString& name) { return concerns(name, trace); }));

    Scan scan{.channels = whole.channels, .step = whole.step, .complete = true};
    const auto [first, end] = whole.windowsIn(options.span);
    for (std::size_t window = first; window < end; ++window) {
        progress.check();
        if (recording.segmentsIn(Span{whole.centres[window], whole.centres[window]}.widened(0.49 * whole.step)).empty())
            continue;
        std::uint8_t ofGood = 0;
        std::uint8_t ofBad = 0;
        for (std::size_t channel = 0; channel < isBad.size(); ++channel) {
            const std::uint8_t level = whole.channelProbability[window * isBad.size() + channel];
            scan.channelProbability.push_back(isBad[channel] ? Scan::unusable : level);
            std::uint8_t& highest = isBad[channel] ? ofBad : ofGood;
            highest = level == Scan::unusable ? highest : std::max(highest, level);
        }
        scan.centres.push_back(whole.centres[window]);
        scan.knownAt.push_back(std::min(whole.knownAt[window], recording.duration()));
        // A bad channel alone raises nothing.
        scan.probability.push_back(
            ofBad > ofGood ? std::clamp(static_cast<float>(ofGood) / Scan::certain, 1e-6F, whole.probability[window])
                           : whole.probability[window]);
    }
    return scan;
}

/// Each run of scores above the threshold is an event, since smoothing is the other program's business.
std::vector<Detection> decideOutside(const Model& model, const Scan& scan, double sensitivity)
{
    std::vector<Detection> events;
    for (std::size_t window = 0; window < scan.centres.size(); ++window) {
        const Span span{std::max(0.0, scan.centres[window] - scan.step / 2), scan.knownAt[window]};
        if (scan.probability[window] <= std::clamp(1 - sensitivity, 0.002, 0.998))
            continue;
        if (events.empty() || events.back().span.end < span.start - scan.step / 2)
            events.push_back({.span = span, .alarm = span.end});
        events.back().span.end = span.end;
    }
    for (Detection& event : events) {
        const auto [first, end] = scan.windowsIn(event.span.widened(1e-6));
        event.confidence = std::reduce(scan.probability.data() + first, scan.probability.data() + end, 0.0) /
                           std::max(1.0, static_cast<double>(end - first));
        event.channels = leadingChannels(channelVerdicts(model, scan, event.span.widened(1e-6)));
    }
    return events;
}

Model loadOutside(const Recipe& /*stated*/, const QJsonObject& file)
{
    std::vector<OutsideScores> all;
    for (const auto& entry : arrayAt(file, "scores")) {
        const QJsonObject one = entry.toObject();
        all.push_back({scanFrom(one), SampleSignature::fromText(textAt(one, "samples")), one["onlyIctal"].toBool()});
        if (all.back().scan.centres.empty() || all.back().scan.step < 0.01 ||
            std::ranges::min(all.back().scan.probability) < 1e-6F)
            throw DamagedField("scores");
    }
    return outsideModelOf(std::move(all));
}

void storeOutside(const Model& model, QJsonObject& file)
{
    QJsonArray all;
    std::int64_t bytes = 0;
    for (const OutsideScores& scores : allScoresOf(model)) {
        QJsonObject one = scanObjectOf(scores.scan);
        one["samples"] = scores.signature.text();
        one["onlyIctal"] = scores.listsOnlyIctal;
        all << one;
        bytes += std::ssize(scores.scan.channelProbability) + 8 * std::ssize(scores.scan.probability);
    }
    // As text they take a third more.
    if (bytes > limits::jsonBytes * 2 / 3)
        throw Error(Tr::tr("These scores are too many for one model. Use those of fewer recordings at a time."));
    file["scores"] = all;
}

std::optional<Model> importOutside(const QString& path)
{
    if (path.endsWith(".npy", Qt::CaseInsensitive))
        throw Error(
            Tr::tr("%1 has no names and no times. Use it in the window or with compare, or give the scores as a table.")
                .arg(QDir::toNativeSeparators(path)));
    const bool isTable =
        isScoreTable(path) ||
        (path.contains(QRegularExpression(R"(\.[ct]sv$)", QRegularExpression::CaseInsensitiveOption)) &&
         !readFile(path, limits::scoreFileBytes).startsWith('{'));
    return isTable ? std::optional(outsideModelOf({readScoreTable(path)})) : std::nullopt;
}

} // namespace

Scan OutsideScores::appliedTo(const Recording& recording) const
{
    Scan whole = scan;
    for (QString& name : whole.channels)
        name = ownNameOf(recording, name);
    // They say nothing of what the recording has gained since.
    return listsOnlyIctal ? filledWithQuiet(whole, recording,
                                            signature.recordCount > 0 ? signature.duration : recording.duration())
                          : whole;
}

QString scoresProblem(const Scan& scores, const Recording& recording)
{
    const Seconds slack = std::max(2.0, 2 * scores.step);
    if (scores.centres.front() < -slack || scores.centres.back() > recording.duration() + slack)
        return Tr::tr("The scores run from %1 to %2, and %3 lasts %4. Check that they are its own, and that their "
                      "times are seconds from its start.")
            .arg(elapsedText(scores.centres.front()), elapsedText(scores.centres.back()), recording.fileName(),
                 durationText(recording.duration()));
    QStringList unknown;
    QStringList known;
    for (const QString& name : scores.channels) {
        const QString own = ownNameOf(recording, name);
        if (known.contains(own))
            return Tr::tr("The scores name the channel %1 in two ways. Spell it alike everywhere.").arg(own);
        if (own.isNull())
            unknown << name;
        else
            known << own;
    }
    return unknown.isEmpty() ? QString()
                             : Tr::tr("The scores name channels that %1 lacks, such as %2. Check that they are its "
                                      "own, and name them as it does.")
                                   .arg(recording.fileName(), unknown.mid(0, 4).join(", "));
}

Model outsideModelOf(std::vector<OutsideScores> scores)
{
    return {.recipe = {outsideMethod},
            .fitted = std::make_shared<const FittedParts>(FittedParts{.own = std::move(scores)})};
}

bool isUnboundScores(const Model& model)
{
    return model.recipe.method == outsideMethod &&
           std::ranges::any_of(allScoresOf(model),
                               [](const OutsideScores& scores) { return scores.signature.recordCount == 0; });
}

Detector outsideDetector()
{
    return {.runs = [](const Recipe& recipe) { return recipe.method == outsideMethod; },
            .profile =
                [](const Model& model) {
                    const bool hasChannels = std::ranges::any_of(
                        allScoresOf(model), [](const OutsideScores& one) { return isByChannel(one.scan); });
                    return DetectorProfile{.title = Tr::tr("Outside scores"),
                                           .ictalShare = hasChannels ? std::optional(outsideIctalShare) : std::nullopt};
                },
            .signalProblem = outsideProblem,
            .scan = scanOutside,
            .decide = decideOutside,
            .load = loadOutside,
            .store = storeOutside,
            .ownEntries = {"scores"},
            .fileVersion = 3,
            .import = importOutside};
}

} // namespace ictoscope
