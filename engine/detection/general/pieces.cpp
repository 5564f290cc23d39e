#include "engine/detection/general/pieces.h"

#include "engine/core/spansets.h"

#include <numeric>

namespace ictoscope {
namespace {

/// Background is cut shorter, since the end of a seizure cuts that short too.
constexpr Span backgroundLengths{15, 60};
constexpr Span seizureLengths{60, 120};
/// Every second time, a seizure is read from this long before its onset, as a scan meets it.
constexpr Seconds leadIn = 10;

std::vector<Span> backgroundOf(const TrainingTask& task, std::size_t recording)
{
    return spans::without(task.taught[recording].background, task.forbidden(recording));
}

std::vector<Span> timeOf(const TrainingTask& task, std::size_t recording, const TrainingSpan& seizure)
{
    return spans::without(spans::common({seizure.span}, signalSpans(*task.recordings[recording].recording)),
                          task.forbidden(recording));
}

void normalise(std::map<int, double>& weights)
{
    std::erase_if(weights, [](const auto& entry) { return entry.second <= 0; });
    double total = 0;
    for (const auto& [patient, weight] : weights)
        total += weight;
    for (auto& [patient, weight] : weights)
        weight /= total;
}

/// One pass over a patient's time of one class, in random order.
std::vector<Piece> cutOnce(const TrainingTask& task, int patient, bool isIctal, int pass, Random& random)
{
    const Span lengths = isIctal ? seizureLengths : backgroundLengths;
    std::vector<Piece> pieces;
    for (std::size_t recording = 0; recording < task.recordings.size(); ++recording) {
        if (task.recordings[recording].patient != patient)
            continue;
        const std::vector<Span> forbidden = task.forbidden(recording);
        const auto cut = [&](const std::vector<Span>& time, const TrainingSpan* seizure) {
            for (const Span span : time) {
                for (Seconds start = span.start; start < span.end; start = pieces.back().taught.end) {
                    const Seconds end = start + random.uniform(lengths.start, lengths.end);
                    const Span taught{start, end + 2 * task.layout.window > span.end ? span.end : end};
                    const Span early{start - leadIn, taught.end};
                    const bool readsEarly = seizure && pass % 2 == 1 && !spans::overlap(forbidden, early);
                    pieces.push_back({recording, readsEarly ? early : taught, taught, seizure});
                }
            }
        };
        if (!isIctal)
            cut(backgroundOf(task, recording), nullptr);
        for (const TrainingSpan& seizure :
             isIctal ? std::span(task.taught[recording].positives) : std::span<TrainingSpan>())
            cut(timeOf(task, recording, seizure), &seizure);
    }
    random.shuffle(pieces);
    return pieces;
}

} // namespace

PatientWeights PatientWeights::of(const TrainingTask& task)
{
    PatientWeights weights;
    for (std::size_t recording = 0; recording < task.recordings.size(); ++recording) {
        const int patient = task.recordings[recording].patient;
        weights.background[patient] +=
            spans::duration(backgroundOf(task, recording)) * std::sqrt(task.traces[recording].size());
        for (const TrainingSpan& seizure : task.taught[recording].positives)
            if (!timeOf(task, recording, seizure).empty())
                weights.ictal[patient] = 1;
    }
    for (auto& [patient, weight] : weights.ictal)
        weight = weights.background[patient] > 0 ? 2 : 1;
    for (auto& [patient, weight] : weights.background)
        weight = std::sqrt(weight);
    normalise(weights.ictal);
    normalise(weights.background);
    return weights;
}

std::vector<Piece> choosePieces(const TrainingTask& task, bool isIctal, const std::map<int, double>& weights,
                                std::size_t rowCount, int mostPasses)
{
    Random random(isIctal ? 1 : 2);
    std::vector<Piece> chosen;
    for (const auto& [patient, weight] : weights) {
        double wanted = weight * static_cast<double>(rowCount);
        for (int pass = 0; pass < mostPasses && wanted > 0; ++pass) {
            for (const Piece& piece : cutOnce(task, patient, isIctal, pass, random)) {
                if (wanted <= 0)
                    break;
                chosen.push_back(piece);
                wanted -= piece.taught.duration() / task.layout.step() *
                          static_cast<double>(task.traces[piece.recording].size());
            }
        }
    }
    return chosen;
}

std::vector<std::size_t> drawByWeight(std::span<const double> weights, std::size_t count)
{
    const double stride = std::accumulate(weights.begin(), weights.end(), 0.0) / static_cast<double>(count);
    std::vector<std::size_t> drawn;
    drawn.reserve(count + 1);
    double untilNext = stride / 2;
    for (std::size_t index = 0; index < weights.size() && stride > 0; ++index)
        for (untilNext -= weights[index]; untilNext < 0; untilNext += stride)
            drawn.push_back(index);
    return drawn;
}

} // namespace ictoscope
