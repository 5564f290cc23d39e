#include "engine/detection/outside/scoresteps.h"

#include "engine/core/error.h"
#include "engine/core/quantile.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"

#include <QDir>

#include <cmath>
#include <numeric>

namespace ictoscope {
namespace {

/// The usual distance between different times; a second where there is only one.
Seconds stepBetween(std::vector<Seconds> times)
{
    std::ranges::sort(times);
    std::vector<Seconds> steps;
    for (std::size_t index = 1; index < times.size(); ++index)
        if (times[index] - times[index - 1] > 1e-6)
            steps.push_back(times[index] - times[index - 1]);
    if (steps.empty())
        return 1;
    // The times may be rounded, as thirds of a second are, so all that lie near the median have a say.
    std::erase_if(
        steps, [usual = median(steps, Between::Lower)](Seconds step) { return std::abs(step - usual) > 0.1 * usual; });
    return std::round(std::reduce(steps.begin(), steps.end()) / static_cast<double>(steps.size()) * 1e9) / 1e9;
}

} // namespace

ScoreSteps ScoreSteps::of(const std::vector<Span>& rows, bool isTimeAStart)
{
    constexpr Seconds finestStep = 0.1;
    std::vector<Seconds> starts;
    Seconds shortest = allTime.end;
    for (const Span row : rows) {
        starts.push_back(row.start);
        shortest = row.isEmpty() ? shortest : std::min(shortest, row.duration());
    }
    const Seconds first = starts.empty() ? 0 : std::ranges::min(starts);
    const Seconds between = stepBetween(starts);
    if (shortest == allTime.end) {
        // No step has its middle at the recording's start, so times that count from 0 are starts.
        const Seconds lead = isTimeAStart || first < between / 4 ? 0 : between / 2;
        return {first - lead, std::max(between, finestStep), between, lead};
    }
    const Seconds step = std::clamp(between < 1.05 * shortest ? between : shortest, finestStep, 1.0);
    const auto isOnAStep = [&](Seconds time) { return std::abs(std::remainder(time - first, step)) <= finestStep / 2; };
    const bool areOnSteps =
        std::ranges::all_of(rows, [&](Span row) { return isOnAStep(row.start) && isOnAStep(row.end); });
    return areOnSteps ? ScoreSteps{std::fmod(first, step), step} : ScoreSteps{0, finestStep};
}

std::pair<std::int64_t, std::int64_t> ScoreSteps::cellsOf(Span row) const
{
    // Rows that are shorter than a step belong to the one that holds their middle.
    const Span span = row.isEmpty() ? Span{0, rowLength}.shifted(row.start - lead) : row;
    if (span.duration() < 0.99 * step) {
        const auto holder = static_cast<std::int64_t>(std::floor((span.centre() - origin) / step + 1e-6));
        return {holder, holder + 1};
    }
    const std::int64_t first = std::llround((span.start - origin) / step);
    return {first, std::max<std::int64_t>(first + 1, std::llround((span.end - origin) / step))};
}

void ScoreSteps::requireLengths(const QString& path) const
{
    if (rowLength > 2)
        throw Error(Tr::tr("%1 lists only ictal times, and does not say how long each lasts. Add a column duration.")
                        .arg(QDir::toNativeSeparators(path)));
}

void refuseRepeats(std::vector<Span> rows, const QString& path)
{
    std::ranges::sort(rows, {}, &Span::start);
    Span reaching{allTime.start, allTime.start};
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const Span row = rows[index];
        if ((index > 0 && row.start == rows[index - 1].start) ||
            (row.end < reaching.end - 1e-6 && 2 * row.duration() < reaching.duration()))
            throw Error(Tr::tr("%1 gives one channel several scores at %2. Keep one recording and one detector in each "
                               "file, and head a column of channel names with the word channel.")
                            .arg(QDir::toNativeSeparators(path), elapsedText(row.start)));
        reaching = row.end > reaching.end ? row : reaching;
    }
}

} // namespace ictoscope
