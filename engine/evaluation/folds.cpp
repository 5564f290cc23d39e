#include "engine/evaluation/folds.h"

#include "engine/core/spansets.h"
#include "engine/core/tr.h"
#include "engine/detection/methods.h"
#include "engine/detection/training/trainingspans.h"
#include "engine/evaluation/overlaps.h"

#include <span>

namespace ictoscope {
namespace {

using Recordings = std::vector<LabelledRecording>;
using Indexes = std::vector<std::size_t>;

/// The least that is ever left out.
struct Part {
    std::vector<TestStretch> stretches;
    bool hasSeizure = false;
    bool hasBackground = false;
};

Span wholeOf(const LabelledRecording& labelled)
{
    return {0, labelled.recording->duration()};
}

std::vector<Indexes> patientsOf(const Recordings& recordings)
{
    std::map<int, Indexes> byPatient;
    for (std::size_t index = 0; index < recordings.size(); ++index)
        byPatient[recordings[index].patient].push_back(index);
    std::vector<Indexes> patients;
    for (auto& [patient, indexes] : byPatient) {
        std::ranges::stable_sort(indexes, {}, [&](std::size_t index) { return recordings[index].timelineStart; });
        patients.push_back(std::move(indexes));
    }
    return patients;
}

/// Whether the last seizure of one recording goes on in the next, or is followed there too closely to be tested apart.
bool seizureRunsOn(const LabelledRecording& first, const LabelledRecording& second)
{
    const std::vector<Span> before = seizureSpans(first.marks);
    const std::vector<Span> after = seizureSpans(second.marks);
    if (before.empty() || after.empty())
        return false;
    const std::optional<Seconds> later = startsLaterBy(*first.recording, *second.recording);
    if (later && std::abs(*later + after.front().start - before.back().end) <= longestBreakInSeizure)
        return true;
    const std::array both{MarkedRecording{first.recording.get(), first.marks},
                          MarkedRecording{second.recording.get(), second.marks}};
    return std::ranges::any_of(seizuresOf(both), [](const Seizure& seizure) {
        return std::ranges::any_of(seizure.marks,
                                   [&](const SeizureMark& one) { return one.recording != seizure.recording; });
    });
}

std::vector<Part> detectionParts(const Recordings& recordings, const Indexes& patient)
{
    std::vector<std::uint8_t> continues;
    int separate = 0;
    for (std::size_t place = 0; place < patient.size(); ++place) {
        const LabelledRecording& labelled = recordings[patient[place]];
        continues.push_back(place > 0 && seizureRunsOn(recordings[patient[place - 1]], labelled) ? 1 : 0);
        separate += continues.back() == 0 && !seizureSpans(labelled.marks).empty() ? 1 : 0;
    }
    std::vector<Part> parts;
    for (std::size_t place = 0; place < patient.size(); ++place) {
        const std::size_t index = patient[place];
        const std::vector<Span> seizures = seizureSpans(recordings[index].marks);
        bool joinsPartBefore = continues[place] != 0;
        const auto add = [&](Span span) {
            if (span.isEmpty())
                return;
            Part& part = std::exchange(joinsPartBefore, false) ? parts.back() : parts.emplace_back();
            part.stretches.push_back({index, span});
            part.hasSeizure |= spans::overlap(seizures, span);
            part.hasBackground |= spans::duration(spans::without({span}, seizures)) >= 1;
        };
        Span rest = wholeOf(recordings[index]);
        for (std::size_t next = 1; separate == 1 && next < seizures.size(); ++next) {
            const Span pause{seizures[next - 1].end, seizures[next].start};
            if (const Seconds middle = std::min(rest.end, pause.centre()); pause.duration() > longestBreakInSeizure)
                add({std::exchange(rest.start, middle), middle});
        }
        add(rest);
    }
    return parts;
}

std::vector<Part> predictionParts(const Recordings& recordings, const Indexes& patient, std::vector<Forecast> forecasts)
{
    std::erase_if(forecasts, [&](const Forecast& f) { return f.patient != recordings[patient.front()].patient; });
    std::vector<Part> parts;
    Span period = allTime;
    for (const Forecast& forecast : forecasts) {
        period.end =
            &forecast == &forecasts.back() ? allTime.end : std::max(forecast.positive.end, forecast.seizure.end);
        Part part{.hasSeizure = true, .hasBackground = true};
        for (const std::size_t index : patient) {
            const Span span = period.shifted(-recordings[index].timelineStart).intersection(wholeOf(recordings[index]));
            if (!span.isEmpty())
                part.stretches.push_back({index, span});
        }
        parts.push_back(std::move(part));
        period.start = period.end;
    }
    return parts;
}

/// A recording that is wholly withheld stays only for prediction, where its marks say what precedes a seizure.
Recordings trainingWithout(const Recordings& recordings, const Overlaps& overlaps, const Indexes& candidates,
                           const std::vector<TestStretch>& unseen, bool isPrediction)
{
    Recordings training;
    for (const std::size_t index : candidates) {
        LabelledRecording labelled = recordings[index];
        for (const TestStretch& stretch : unseen)
            labelled.withheld.push_back(overlaps.sharedTime(stretch.recording, stretch.span, index));
        labelled.withheld = spans::united(std::move(labelled.withheld));
        if (isPrediction || !spans::without({wholeOf(labelled)}, labelled.withheld).empty())
            training.push_back(std::move(labelled));
    }
    return training;
}

std::vector<TestStretch> stretchesOf(std::span<const Part> parts)
{
    std::vector<TestStretch> stretches;
    for (const Part& part : parts)
        stretches.insert(stretches.end(), part.stretches.begin(), part.stretches.end());
    return stretches;
}

/// Parts with a seizure are dealt first, so that they spread over the folds.
std::vector<std::vector<TestStretch>> dealt(std::vector<Part> parts, std::size_t mostFolds)
{
    if (parts.size() > mostFolds)
        std::ranges::stable_partition(parts, &Part::hasSeizure);
    std::vector<std::vector<TestStretch>> tests(std::min(parts.size(), mostFolds));
    for (std::size_t index = 0; index < parts.size(); ++index)
        std::ranges::copy(parts[index].stretches, std::back_inserter(tests[index % tests.size()]));
    return tests;
}

/// How many parts it takes to have seen both a seizure and background.
std::size_t partsToLearnFrom(const std::vector<Part>& parts)
{
    const auto upTo = [&](bool Part::* has) { return std::ranges::find_if(parts, has) - parts.begin() + 1; };
    return std::min<std::size_t>(parts.size(), std::max(upTo(&Part::hasSeizure), upTo(&Part::hasBackground)));
}

std::vector<TestStretch> allOf(const Recordings& recordings, const Indexes& patient)
{
    std::vector<TestStretch> stretches;
    for (const std::size_t index : patient)
        stretches.push_back({index, wholeOf(recordings[index])});
    return stretches;
}

/// The training patients follow on from the tested one, so that the one held out for tuning rotates too.
std::vector<Fold> patientFolds(const Recordings& recordings, const Overlaps& overlaps, bool isPrediction)
{
    const std::vector<Indexes> patients = patientsOf(recordings);
    std::vector<Fold> folds;
    for (std::size_t tested = 0; tested < patients.size(); ++tested) {
        Indexes others;
        for (std::size_t ahead = 1; ahead < patients.size(); ++ahead)
            std::ranges::copy(patients[(tested + ahead) % patients.size()], std::back_inserter(others));
        const std::vector<TestStretch> test = allOf(recordings, patients[tested]);
        folds.push_back({test, trainingWithout(recordings, overlaps, others, test, isPrediction)});
    }
    return folds;
}

} // namespace

QStringList foldKeys()
{
    return {"record", "time", "patient", "shuffled-flattering"};
}

QString foldsTitle(Folds folds)
{
    const QStringList titles{Tr::tr("Leave out a recording or a seizure"), Tr::tr("Train on the past only"),
                             Tr::tr("Leave out a patient"), Tr::tr("Shuffled windows (too optimistic)")};
    return titles[static_cast<int>(folds)];
}

std::vector<Fold> makeFolds(const Recipe& recipe, const Recordings& recordings, Folds folds, std::size_t mostFolds)
{
    const bool isPrediction = predicts(recipe);
    const Overlaps overlaps(recordings);
    if (folds == Folds::Patient)
        return patientFolds(recordings, overlaps, isPrediction);
    const std::vector<Forecast> forecasts =
        isPrediction ? forecastsOf(recordings, completed(recipe).settings) : std::vector<Forecast>();
    std::vector<Fold> result;
    for (const Indexes& patient : patientsOf(recordings)) {
        const std::vector<Part> parts =
            isPrediction ? predictionParts(recordings, patient, forecasts) : detectionParts(recordings, patient);
        if (folds == Folds::Recording) {
            for (const std::vector<TestStretch>& test : dealt(parts, mostFolds))
                result.push_back({test, trainingWithout(recordings, overlaps, patient, test, isPrediction)});
        } else if (folds == Folds::Time) {
            const auto later = std::span(parts).subspan(partsToLearnFrom(parts));
            const std::size_t count = std::min(later.size(), mostFolds);
            for (std::size_t fold = 0; fold < count; ++fold) {
                const std::size_t first = fold * later.size() / count;
                result.push_back(
                    {stretchesOf(later.subspan(first, (fold + 1) * later.size() / count - first)),
                     trainingWithout(recordings, overlaps, patient, stretchesOf(later.subspan(first)), isPrediction)});
            }
        } else {
            for (int fold = 0; fold < shuffledFoldCount; ++fold) {
                result.push_back(
                    {allOf(recordings, patient), trainingWithout(recordings, overlaps, patient, {}, isPrediction)});
                for (LabelledRecording& labelled : result.back().training)
                    labelled.withheldWindows = {fold, shuffledFoldCount};
            }
        }
    }
    return result;
}

} // namespace ictoscope
