#include "engine/detection/training/trainingset.h"

#include "engine/core/limits.h"
#include "engine/core/parts.h"
#include "engine/core/random.h"
#include "engine/core/spansets.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/detection/pipeline/traces.h"

#include <array>
#include <numeric>
#include <queue>

namespace ictoscope {
namespace {

/// Says what each row of one recording teaches.
class Labeller {
public:
    Labeller(const TrainingTask& task, std::size_t recording)
        : m_task(task), m_recording(recording), m_taught(task.taught[recording])
    {
    }

    /// Appends the usable rows of `block` that teach something.
    void label(const RowBlock& block, Rows& rows, std::vector<RowOrigin>& origins) const
    {
        const Span covered{block.centres.front(), block.centres.back() + 1};
        const std::vector<Marked> positives = within(m_taught.positives, covered, block.rowsPerWindow);
        const std::vector<Marked> rejected = within(m_taught.rejected, covered, block.rowsPerWindow);
        for (std::size_t window = 0; window < block.centres.size(); ++window) {
            const Seconds centre = block.centres[window];
            if (m_task.recordings[m_recording].withheldWindows.holds(centre))
                continue;
            const bool isBackground = spans::contain(m_taught.background, centre);
            for (std::size_t trace = 0; trace < block.rowsPerWindow; ++trace) {
                const std::size_t index = window * block.rowsPerWindow + trace;
                const TrainingSpan* example = find(isBackground ? rejected : positives, centre, trace);
                if (block.usable[index] == 0 || (!isBackground && !example))
                    continue;
                rows.append(block.rows.row(index));
                origins.push_back({static_cast<int>(m_recording), centre, static_cast<int>(trace),
                                   example ? example->seizure : -1, example && !example->channels.isEmpty(),
                                   example && isBackground});
            }
        }
    }

private:
    struct Marked {
        const TrainingSpan* example;
        std::vector<std::uint8_t> traces;
    };

    std::vector<Marked> within(const std::vector<TrainingSpan>& taught, Span span, std::size_t rowsPerWindow) const
    {
        const bool isByChannel = m_task.layout.arrangement == RowLayout::Arrangement::PerChannel;
        std::vector<Marked> marked;
        for (const TrainingSpan& example : taught)
            if (example.span.overlaps(span))
                marked.push_back(
                    {&example, isByChannel && !example.channels.isEmpty()
                                   ? tracesMarked(example.channels, *m_task.recordings[m_recording].recording,
                                                  m_task.traces[m_recording])
                                   : std::vector<std::uint8_t>(rowsPerWindow, 1)});
        return marked;
    }

    static const TrainingSpan* find(const std::vector<Marked>& marked, Seconds time, std::size_t trace)
    {
        for (const Marked& entry : marked)
            if (entry.example->span.contains(time) && entry.traces[trace] != 0)
                return entry.example;
        return nullptr;
    }

    const TrainingTask& m_task;
    std::size_t m_recording;
    const TrainingSpans& m_taught;
};

/// The spans to take rows from. Where the signal is cut into pieces, each seizure and each stretch of background starts
/// a piece of its own.
std::vector<Span> stretchesOf(const TrainingTask& task, std::size_t recording)
{
    std::vector<Span> positives;
    for (const TrainingSpan& example : task.taught[recording].positives)
        positives.push_back(example.span);
    const std::vector<Span> forbidden = task.forbidden(recording);
    std::vector<Span> taught = task.taught[recording].background;
    if (task.layout.isCutIntoPieces) {
        taught = spans::without(taught, forbidden);
        std::ranges::copy(spans::without(positives, forbidden), std::back_inserter(taught));
        std::ranges::sort(taught, {}, &Span::start);
        return taught;
    }
    std::ranges::copy(positives, std::back_inserter(taught));
    for (Span& span : taught)
        span = span.widened(task.layout.window / 2);
    return spans::without(taught, forbidden);
}

/// Keeps the rows with the lowest hash of their origin: a uniform sample that does not depend on what else is offered.
class Reservoir {
public:
    Reservoir(std::size_t capacity, std::size_t width) : m_capacity(capacity), m_rows{width} {}

    void offer(std::span<const float> row, const RowOrigin& origin)
    {
        const auto place = static_cast<std::uint64_t>(origin.recording) << 32U | static_cast<unsigned>(origin.trace);
        const std::uint64_t hash = Random(Random(place).bits() ^ std::bit_cast<std::uint64_t>(origin.centre)).bits();
        if (m_origins.size() < m_capacity) {
            m_highest.emplace(hash, m_origins.size());
            m_rows.append(row);
            m_origins.push_back(origin);
        } else if (m_capacity > 0 && hash < m_highest.top().first) {
            const std::size_t slot = m_highest.top().second;
            m_highest.pop();
            m_highest.emplace(hash, slot);
            std::ranges::copy(row, m_rows.row(slot).begin());
            m_origins[slot] = origin;
        }
    }

    std::size_t size() const { return m_origins.size(); }

    /// Empties itself, handing over at most `count` rows.
    void drain(std::size_t count, std::map<RowOrigin, std::span<const float>>& out)
    {
        for (; !m_highest.empty(); m_highest.pop())
            if (m_highest.size() <= count)
                out.emplace(m_origins[m_highest.top().second], m_rows.row(m_highest.top().second));
    }

private:
    std::size_t m_capacity;
    Rows m_rows;
    std::vector<RowOrigin> m_origins;
    std::priority_queue<std::pair<std::uint64_t, std::size_t>> m_highest;
};

/// The times at which each next equal part of all the background begins, as recording and time.
std::vector<std::pair<int, Seconds>> backgroundCuts(const TrainingTask& task, std::size_t parts)
{
    std::vector<std::pair<int, Span>> background;
    Seconds total = 0;
    for (std::size_t index = 0; index < task.recordings.size(); ++index) {
        for (const Span span : spans::without(task.taught[index].background, task.forbidden(index))) {
            background.emplace_back(static_cast<int>(index), span);
            total += span.duration();
        }
    }
    std::vector<std::pair<int, Seconds>> cuts;
    Seconds before = 0;
    for (const auto& [recording, span] : background) {
        const auto next = [&] { return total * static_cast<double>(cuts.size() + 1) / static_cast<double>(parts); };
        while (cuts.size() + 1 < parts && next() < before + span.duration())
            cuts.emplace_back(recording, span.start + next() - before);
        before += span.duration();
    }
    return cuts;
}

/// Whole seizures and stretches where there are enough of them to deal into folds; otherwise shorter stretches, and at
/// last single channels.
std::vector<int> groupsOf(const TrainingTask& task, const std::vector<RowOrigin>& origins)
{
    constexpr std::size_t enoughGroups = 10;
    const Seconds stretch = std::max(20.0, 3 * (task.layout.history() + task.layout.window));
    const int finest = task.layout.needsWholeStack ? 0 : 2;
    std::vector<int> groups(origins.size());
    int firstGroup = 0;
    for (const bool positive : {false, true}) {
        std::map<std::array<long long, 4>, int> known;
        for (int level = 0; level <= finest && known.size() < enoughGroups; ++level) {
            known.clear();
            for (std::size_t index = 0; index < origins.size(); ++index) {
                const RowOrigin& origin = origins[index];
                if (origin.isPositive() != positive)
                    continue;
                const auto& taught = task.taught[origin.recording].positives;
                const Seconds start =
                    positive ? std::ranges::find(taught, origin.seizure, &TrainingSpan::seizure)->span.start : 0;
                const bool isWhole = positive && level == 0;
                const std::array<long long, 4> key{origin.seizure, isWhole ? 0 : origin.recording,
                                                   isWhole ? 0
                                                           : static_cast<long long>((origin.centre - start) / stretch),
                                                   level == 2 ? origin.trace : 0};
                groups[index] = known.emplace(key, firstGroup + static_cast<int>(known.size())).first->second;
            }
        }
        firstGroup += static_cast<int>(known.size());
    }
    return groups;
}

FittedParts fitToSample(const TrainingTask& task, const Progress& progress)
{
    // A search for C and gamma takes about as long as the features of ten hours of one channel.
    Seconds signal = 0;
    for (std::size_t index = 0; index < task.recordings.size(); ++index)
        signal += task.recordings[index].recording->signalDuration() * static_cast<double>(task.traces[index].size());
    const double reading = task.settings.values().value("tune", "none") == "none" ? 0.7 : signal / (signal + 36'000);
    Examples examples = examplesOf(task, gatherRows(task, RowBudget::of(task.settings), progress.part(0, reading)));
    progress.describe(Tr::tr("Fitting the classifier"));
    return {.learner = Learner::fit(std::move(examples), task.settings, progress.part(reading, 1))};
}

} // namespace

std::vector<Span> TrainingTask::forbidden(std::size_t recording) const
{
    // Filters and trailing means carry signal forward, and resampling looks a little ahead. The band-pass rings
    // longest: at 0.5 Hz, it takes this long to fall below the rounding of a sample.
    const Seconds memory = (settings.text("filter") == "band-pass" ? 90 : 10) + layout.history();
    std::vector<Span> margins = recordings[recording].withheld;
    for (Span& span : margins)
        span = {span.start - 1, span.end + std::max(memory, 6 * layout.windowStep)};
    return spans::united(std::move(margins));
}

void forEachTrainingRow(const TrainingTask& task, const Progress& progress,
                        const std::function<void(const Rows&, std::span<const RowOrigin>)>& visit)
{
    std::vector<std::vector<Span>> stretches;
    Seconds total = 0;
    for (std::size_t index = 0; index < task.recordings.size(); ++index)
        total += spans::duration(stretches.emplace_back(stretchesOf(task, index)));
    Seconds done = 0;
    Rows rows{task.rowWidth()};
    std::vector<RowOrigin> origins;
    for (std::size_t index = 0; index < task.recordings.size(); ++index) {
        const Labeller labeller(task, index);
        for (const Span span : stretches[index]) {
            streamRows(*task.recordings[index].recording, task.traces[index], task.settings, span, Caching::On,
                       progress.part(done / total, (done + span.duration()) / total), [&](const RowBlock& block) {
                           rows.values.clear();
                           origins.clear();
                           labeller.label(block, rows, origins);
                           visit(rows, origins);
                       });
            done += span.duration();
        }
    }
}

std::vector<Parameter> RowBudget::parameters(int ictalRows, int backgroundRows)
{
    return {part::integer("ictal-rows", Tr::tr("Seizure rows"),
                          Tr::tr("The most rows of the positive class, drawn at random."), ictalRows, 1, 50000),
            part::integer("background-rows", Tr::tr("Background rows"),
                          Tr::tr("The most rows of the background, drawn at random."), backgroundRows, 1, 50000)};
}

RowBudget RowBudget::of(const Settings& settings)
{
    return {static_cast<std::size_t>(settings.integer("ictal-rows")),
            static_cast<std::size_t>(settings.integer("background-rows"))};
}

void requireBothClasses(std::size_t ictalRows, std::size_t backgroundRows)
{
    if (ictalRows == 0)
        throw Error(Tr::tr("The seizures hold no usable window: they are too short, or their channels are flat or not "
                           "used. Mark a longer seizure, or one on other channels."));
    if (backgroundRows == 0)
        throw Error(Tr::tr("The background holds no usable window: it is too short, or flat. Add a recording with time "
                           "that is free of seizures."));
}

TrainingSet gatherRows(const TrainingTask& task, RowBudget budget, const Progress& progress)
{
    progress.describe(Tr::tr("Extracting features"));
    const std::size_t width = task.rowWidth();
    const std::size_t ictalCount = std::min(budget.ictal, limits::trainingValuesOfClass / width);
    const std::size_t backgroundCount = std::min(budget.background, limits::trainingValuesOfClass / width);
    Reservoir ictal(ictalCount, width);
    Reservoir background(backgroundCount, width);
    Reservoir rejected(backgroundCount, width);
    TrainingSet set{.rows = {width}};
    set.negativeParts.resize(task.settings.has("background-parts") ? task.settings.integer("background-parts") : 0);
    const std::vector<std::pair<int, Seconds>> cuts = backgroundCuts(task, set.negativeParts.size());
    std::map<int, ColumnMoments> bySeizure;

    forEachTrainingRow(task, progress, [&](const Rows& rows, std::span<const RowOrigin> origins) {
        for (std::size_t index = 0; index < origins.size(); ++index) {
            const RowOrigin& origin = origins[index];
            (origin.isPositive() ? ictal : origin.rejected ? rejected : background).offer(rows.row(index), origin);
            if (set.negativeParts.empty())
                continue;
            const auto cut = std::ranges::upper_bound(cuts, std::pair(origin.recording, origin.centre));
            (origin.isPositive() ? bySeizure[origin.seizure] : set.negativeParts[cut - cuts.begin()])
                .add(rows.row(index));
        }
    });
    requireBothClasses(ictal.size(), background.size() + rejected.size());

    const std::size_t rejectedCount =
        std::min(rejected.size(), std::max(backgroundCount / 4, backgroundCount - background.size()));
    std::map<RowOrigin, std::span<const float>> kept;
    ictal.drain(ictalCount, kept);
    rejected.drain(rejectedCount, kept);
    background.drain(backgroundCount - rejectedCount, kept);
    set.rows.values.reserve(kept.size() * width);
    for (const auto& [origin, row] : kept) {
        set.origins.push_back(origin);
        set.rows.append(row);
    }
    for (auto& [seizure, moments] : bySeizure)
        set.positiveParts.push_back(std::move(moments));
    return set;
}

Examples examplesOf(const TrainingTask& task, const TrainingSet& set)
{
    Examples examples{.rows = set.rows,
                      .groups = groupsOf(task, set.origins),
                      .positiveParts = set.positiveParts,
                      .negativeParts = set.negativeParts};
    std::map<int, int> sources;
    for (const LabelledRecording& labelled : task.recordings)
        sources.emplace(labelled.patient, static_cast<int>(sources.size()));
    for (const RowOrigin& origin : set.origins) {
        examples.positive.push_back(origin.isPositive() ? 1 : 0);
        examples.sources.push_back(sources[task.recordings[origin.recording].patient]);
    }
    return examples;
}

TrainingKind sampledTraining()
{
    return {"sample", [] { return RowBudget::parameters(3000, 3000); }, fitToSample};
}

} // namespace ictoscope
