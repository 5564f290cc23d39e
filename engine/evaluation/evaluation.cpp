#include "engine/evaluation/evaluation.h"

#include "engine/core/error.h"
#include "engine/core/quantile.h"
#include "engine/core/spansets.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/detection/methods.h"
#include "engine/evaluation/judge.h"
#include "engine/jobs/parallel.h"
#include "engine/learning/distributions.h"

#include <QElapsedTimer>

#include <span>

namespace ictoscope {
namespace {

bool testsASeizure(const Fold& fold, const std::vector<LabelledRecording>& recordings)
{
    return std::ranges::any_of(fold.test, [&](const TestStretch& stretch) {
        return spans::overlap(seizureSpans(recordings[stretch.recording].marks), stretch.span);
    });
}

QString problemOf(const Recipe& recipe, const std::vector<LabelledRecording>& recordings,
                  const std::vector<Fold>& folds, Folds kind)
{
    if (kind == Folds::Patient && folds.size() < 2)
        return Tr::tr("Leaving out a patient takes several patients. Add the folders or studies of others.");
    for (const Fold& fold : folds)
        if (testsASeizure(fold, recordings) && trainingProblem(recipe, fold.training).isEmpty())
            return {};
    const QString problem = trainingProblem(recipe, recordings);
    return !problem.isEmpty()
               ? problem
               : Tr::tr("Validation needs a seizure to test on, and another with some background to learn "
                        "from. Mark more seizures, or add recordings.");
}

/// Takes from `scan` the windows that its model was not trained on.
void takeUnseenWindows(Scan& merged, const Scan& scan, WindowShare unseen)
{
    const std::size_t channels = scan.channels.size();
    for (std::size_t window = 0; window < std::min(scan.centres.size(), merged.centres.size()); ++window) {
        if (!unseen.holds(scan.centres[window]))
            continue;
        merged.probability[window] = scan.probability[window];
        if (window < std::min(scan.unguarded.size(), merged.unguarded.size()))
            merged.unguarded[window] = scan.unguarded[window];
        if (merged.channels == scan.channels)
            std::copy_n(scan.channelProbability.data() + window * channels, channels,
                        merged.channelProbability.data() + window * channels);
    }
}

class FoldRunner {
public:
    FoldRunner(const Recipe& recipe, const std::vector<LabelledRecording>& recordings, double sensitivity)
        : m_recipe(recipe), m_recordings(recordings), m_judge(recipe, recordings, sensitivity)
    {
    }

    /// Trains on `folds` side by side. Each `together` of them test the same stretches.
    void run(std::span<const Fold> folds, std::size_t together, const Progress& progress)
    {
        std::vector<Model> models(folds.size());
        std::vector<QString> problems(folds.size());
        QElapsedTimer clock;
        clock.start();
        parallelFor(folds.size(), [&](std::size_t index) {
            try {
                models[index] = train(m_recipe, folds[index].training,
                                      index + 1 == folds.size() ? progress.part(0, 0.8) : progress.silent());
            } catch (const RecordingLost&) {
                throw;
            } catch (const Error& error) {
                problems[index] = error.message();
            }
        });
        m_trainingTime += static_cast<double>(clock.elapsed()) / 1000;

        progress.describe(Tr::tr("Testing on what was left out"));
        for (std::size_t first = 0; first < folds.size(); first += together) {
            const QString problem = std::ranges::max(std::span(problems).subspan(first, together));
            const std::vector<TestStretch>& test = folds[first].test;
            m_foldCount += problem.isEmpty() ? static_cast<int>(together) : 0;
            for (std::size_t index = 0; index < test.size(); ++index) {
                if (problem.isEmpty())
                    judge(
                        folds.subspan(first, together), std::span(models).subspan(first, together), test[index],
                        progress.part(0.8, 1).step(first / together, folds.size() / together).step(index, test.size()));
                else
                    note(test[index], problem);
            }
        }
    }

    Evaluation result() const
    {
        Evaluation evaluation = m_judge.result();
        if (evaluation.tallies.empty())
            throw Error(m_notes.value(0));
        evaluation.recipe = simplified(m_recipe);
        evaluation.foldCount = m_foldCount;
        evaluation.trainingTime = m_trainingTime / m_foldCount;
        evaluation.notes = m_notes;
        return evaluation;
    }

private:
    void note(const TestStretch& stretch, const QString& reason)
    {
        m_notes << Tr::tr("%1 was not tested from %2 to %3. %4")
                       .arg(m_recordings[stretch.recording].recording->fileName(), elapsedText(stretch.span.start),
                            elapsedText(stretch.span.end), reason);
    }

    void judge(std::span<const Fold> folds, std::span<const Model> models, const TestStretch& stretch,
               const Progress& progress)
    {
        const LabelledRecording& labelled = m_recordings[stretch.recording];
        const ScanOptions options{.badChannels = labelled.badChannels, .span = stretch.span, .useCache = true};
        Scan windows;
        for (std::size_t index = 0; index < models.size(); ++index) {
            if (const QString problem = fitProblem(models[index], *labelled.recording, labelled.badChannels);
                !problem.isEmpty()) {
                note(stretch, problem);
                return;
            }
            Scan next = scan(models[index], *labelled.recording, options, progress.step(index, models.size()));
            if (index == 0)
                windows = std::move(next);
            else
                takeUnseenWindows(windows, next, folds[index].training.front().withheldWindows);
        }
        m_judge.add(models.front(), stretch, windows, progress);
    }

    const Recipe& m_recipe;
    const std::vector<LabelledRecording>& m_recordings;
    Judge m_judge;
    int m_foldCount = 0;
    Seconds m_trainingTime = 0;
    QStringList m_notes;
};

} // namespace

QString evaluationProblem(const Recipe& recipe, const std::vector<LabelledRecording>& recordings,
                          const EvaluationOptions& options)
{
    try {
        return problemOf(recipe, recordings, makeFolds(recipe, recordings, options.folds, options.mostFolds),
                         options.folds);
    } catch (const Error& error) {
        return error.message();
    }
}

Evaluation evaluate(const Recipe& recipe, const std::vector<LabelledRecording>& recordings,
                    const EvaluationOptions& options, const Progress& progress)
{
    const Recipe whole = completed(recipe);
    const std::vector<Fold> folds = makeFolds(whole, recordings, options.folds, options.mostFolds);
    if (const QString problem = problemOf(whole, recordings, folds, options.folds); !problem.isEmpty())
        throw Error(problem);
    FoldRunner runner(whole, recordings, options.sensitivity);
    const std::size_t together = options.folds == Folds::Shuffled ? shuffledFoldCount : 1;
    // The first goes alone, since it fills the cache of features for the others. Each holds its rows in memory.
    const std::size_t sideBySide = together > 1 ? together : std::min(threadLimit(), 4);
    for (std::size_t first = 0, end = together; first < folds.size();
         first = std::exchange(end, std::min(folds.size(), end + sideBySide)))
        runner.run(std::span(folds).subspan(first, end - first), together,
                   progress.part(static_cast<double>(first) / static_cast<double>(folds.size()),
                                 static_cast<double>(end) / static_cast<double>(folds.size())));
    Evaluation evaluation = runner.result();
    evaluation.folds = options.folds;
    return evaluation;
}

std::optional<Seconds> Evaluation::medianDelay() const
{
    std::vector<Seconds> delays;
    for (const Outcome& outcome : outcomes)
        if (outcome.delay)
            delays.push_back(*outcome.delay);
    if (delays.empty())
        return std::nullopt;
    return median(std::move(delays));
}

std::optional<ChanceComparison> Evaluation::againstChance() const
{
    const Tally total = totalOf(tallies);
    const auto seizures = static_cast<double>(total.events.found + total.events.missed);
    if (!isPrediction() || seizures == 0 || total.duration <= 0)
        return std::nullopt;
    // No false warning in a few hours does not show a rate of zero, at which any one catch would beat chance.
    const auto falseWarnings = static_cast<double>(std::max<std::int64_t>(1, total.events.falselyFound));
    const double chance = 1 - std::exp(-falseWarnings / total.duration * warningPeriod);
    return ChanceComparison{chance, binomialTail(static_cast<double>(total.events.found), seizures, chance)};
}

OperatingPoint Evaluation::operatingPointAt(double sensitivity) const
{
    return std::ranges::min(operatingPoints, {},
                            [&](const OperatingPoint& point) { return std::abs(point.sensitivity - sensitivity); });
}

Seconds Evaluation::seizureFreeTime() const
{
    return seizureFreeTimeOf(totalOf(tallies));
}

Rate Evaluation::falsePerSeizureFreeHour() const
{
    std::vector<Tally> outsideSeizures = tallies;
    for (Tally& tally : outsideSeizures)
        tally.duration = seizureFreeTimeOf(tally);
    return scoresOf(outsideSeizures, &Tally::events).falsePerHour;
}

OperatingPoint Evaluation::ownOperatingPoint() const
{
    const Confusion events = totalOf(tallies).events;
    return {.found = events.found,
            .falseAlarms = events.falselyFound,
            .excused = excusedDetections,
            .unjudged = unjudgedDetections};
}

QString Evaluation::countsText(const OperatingPoint& point) const
{
    const Confusion events = totalOf(tallies).events;
    const Seconds tested = std::round(seizureFreeTime());
    QStringList parts{(isPrediction() ? Tr::tr("%1 of %2 seizures warned of") : Tr::tr("%1 of %2 seizures found"))
                          .arg(point.found)
                          .arg(events.found + events.missed),
                      tested > 0
                          ? Tr::tr("%1 false in %2 without seizures").arg(point.falseAlarms).arg(durationText(tested))
                          : Tr::tr("no time without seizures tested")};
    if (point.excused > 0)
        parts << Tr::tr("%1 more just before or after a seizure").arg(point.excused);
    if (point.unjudged > 0)
        parts << Tr::tr("%1 more in unreviewed time").arg(point.unjudged);
    return parts.join(", ");
}

QString Evaluation::summary() const
{
    QStringList parts{countsText(ownOperatingPoint())};
    if (const std::optional<Seconds> delay = medianDelay())
        parts << (isPrediction() ? Tr::tr("median warning %L1 min").arg(-*delay / 60, 0, 'f', 1)
                                 : Tr::tr("median delay %L1 s").arg(*delay, 0, 'f', 1));
    if (const std::optional<ChanceComparison> comparison = againstChance())
        parts << Tr::tr("p = %L1 against chance").arg(comparison->pValue, 0, 'g', 2);
    if (!notes.isEmpty())
        parts << Tr::tr("not all signal tested");
    if (folds == Folds::Shuffled)
        parts << Tr::tr("from shuffled windows and so too optimistic");
    return parts.join(", ");
}

QString Evaluation::foldsText() const
{
    if (folds != Folds::Recording)
        return foldsTitle(folds);
    return splitsRecordings ? Tr::tr("Leave out a seizure") : Tr::tr("Leave out a recording");
}

} // namespace ictoscope
