#include "engine/detection/auto/autorows.h"

#include "engine/core/error.h"
#include "engine/core/quantile.h"
#include "engine/core/random.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/features/autofamily.h"
#include "engine/features/family.h"
#include "engine/features/preprocessing.h"

#include <ranges>
#include <set>

namespace ictoscope {
namespace {

/// The usual level and spread of each band's log power, over some background rows.
class TraceBaseline {
public:
    TraceBaseline(const Rows& rows, const std::vector<std::size_t>& indexes)
    {
        for (std::size_t band = 0; band < m_levels.size(); ++band) {
            std::vector<float> values;
            values.reserve(indexes.size());
            for (const std::size_t index : indexes)
                values.push_back(rows.row(index)[band]);
            m_levels[band] = median(values, Between::Higher);
            for (float& value : values)
                value = std::abs(value - m_levels[band]);
            m_spreads[band] = 1.48F * median(values, Between::Higher) + 0.05F;
        }
        m_ownRise = meanRise(rows, indexes);
    }

    /// How much further these rows lie above the usual levels than the background itself does, in spreads.
    float excess(const Rows& rows, const std::vector<std::size_t>& indexes) const
    {
        return meanRise(rows, indexes) - m_ownRise;
    }

private:
    float meanRise(const Rows& rows, const std::vector<std::size_t>& indexes) const
    {
        float sum = 0;
        for (const std::size_t index : indexes) {
            float squares = 0;
            for (std::size_t band = 0; band < m_levels.size(); ++band) {
                const float rise = std::max(0.0F, rows.row(index)[band] - m_levels[band]) / m_spreads[band];
                squares += rise * rise;
            }
            sum += std::sqrt(squares / static_cast<float>(m_levels.size()));
        }
        return sum / static_cast<float>(indexes.size());
    }

    std::array<float, autofeatures::bands.size()> m_levels{};
    std::array<float, autofeatures::bands.size()> m_spreads{};
    float m_ownRise = 0;
};

/// Indexes of rows, by the key of their trace.
using RowsByTrace = std::map<QString, std::vector<std::size_t>>;

/// A trace with too little background of its own is compared with that of all traces.
class Baselines {
public:
    Baselines(const Rows& rows, const RowsByTrace& background) : m_overall(rows, joined(background))
    {
        constexpr std::size_t fewestRows = 5;
        for (const auto& [key, indexes] : background)
            if (indexes.size() >= fewestRows)
                m_own.try_emplace(key, rows, indexes);
    }

    const TraceBaseline& of(const QString& key) const { return m_own.contains(key) ? m_own.at(key) : m_overall; }

private:
    static std::vector<std::size_t> joined(const RowsByTrace& background)
    {
        std::vector<std::size_t> all;
        for (const auto& [key, indexes] : background)
            all.insert(all.end(), indexes.begin(), indexes.end());
        return all;
    }

    TraceBaseline m_overall;
    std::map<QString, TraceBaseline> m_own;
};

void addInvolved(const Rows& rows, const RowsByTrace& seizure, const Baselines& baselines, double leastShare,
                 std::vector<std::size_t>& kept)
{
    std::vector<float> excesses;
    for (const auto& [key, indexes] : seizure)
        excesses.push_back(baselines.of(key).excess(rows, indexes));
    std::vector<float> reordered = excesses;
    const double leading = meanOfHighest(reordered, 3);
    // A seizure that raises no channel's power is one that flattens it, and then power cannot tell its channels.
    const bool keepsAll = leading <= 0 || leastShare == 0;
    auto excess = excesses.begin();
    for (const auto& [key, indexes] : seizure)
        if (*excess++ >= leastShare * leading || keepsAll)
            kept.insert(kept.end(), indexes.begin(), indexes.end());
}

/// In the signal's unit, over the clinical bands.
double usualAmplitude(const Rows& background)
{
    std::vector<float> logTotals;
    logTotals.reserve(background.count());
    for (std::size_t index = 0; index < background.count(); ++index)
        logTotals.push_back(background.row(index)[0] - background.row(index)[autofeatures::firstShareColumn]);
    return std::exp(median(logTotals, Between::Higher) / 2);
}

} // namespace

bool hasAutoRows(const Settings& settings)
{
    try {
        const RowLayout layout = RowLayout::of(settings);
        return settings.text("features") == autofeatures::familyKey && !layout.logarithm &&
               layout.arrangement == RowLayout::Arrangement::PerChannel && layout.stack == 1 &&
               std::ranges::equal(layout.columns, std::views::iota(std::size_t{0}, autofeatures::columnCount));
    } catch (const UsageError&) {
        return false;
    }
}

Hertz workingRateOf(const TrainingTask& task)
{
    return workingRate(task.settings,
                       task.recordings.front().recording->channels()[task.traces.front().front().channel].rate);
}

std::size_t guardChannelCount(const FittedParts& fitted)
{
    return static_cast<std::size_t>(std::clamp(fitted.numbers.value(usualChannelsKey, 3), 1.0, 3.0));
}

TraceKeys traceKeysOf(const TrainingTask& task)
{
    TraceKeys keys;
    for (const std::vector<Derivation>& traces : task.traces)
        std::ranges::transform(traces, std::back_inserter(keys.emplace_back()), &Derivation::key);
    return keys;
}

std::vector<std::size_t> involvedRows(const TrainingTask& task, const TrainingSet& set, double leastShare)
{
    const TraceKeys keys = traceKeysOf(task);
    const bool canJudge = hasAutoRows(task.settings);
    std::vector<std::size_t> kept;
    RowsByTrace background;
    std::map<int, RowsByTrace> openSeizures;
    for (std::size_t index = 0; index < set.origins.size(); ++index) {
        const RowOrigin& origin = set.origins[index];
        if (origin.isPositive() && (origin.namesChannels || !canJudge))
            kept.push_back(index);
        else if (canJudge)
            (origin.isPositive() ? openSeizures[origin.seizure] : background)[keys[origin.recording][origin.trace]]
                .push_back(index);
    }
    if (openSeizures.empty())
        return kept;
    const Baselines baselines(set.rows, background);
    for (const auto& [number, seizure] : openSeizures)
        addInvolved(set.rows, seizure, baselines, leastShare, kept);
    std::ranges::sort(kept);
    return kept;
}

double usualChannelCount(const TrainingTask& task, const TrainingSet& set, std::span<const std::size_t> seizureRows)
{
    std::map<std::pair<int, int>, std::set<int>> traces;
    for (const std::size_t index : seizureRows)
        traces[{set.origins[index].seizure, set.origins[index].recording}].insert(set.origins[index].trace);
    std::vector<float> counts;
    counts.reserve(traces.size());
    for (const auto& [seizure, reached] : traces) {
        const bool isEverywhere = reached.size() == task.traces[seizure.second].size();
        counts.push_back(std::max(static_cast<float>(reached.size()), isEverywhere ? 3.0F : 1.0F));
    }
    return median(counts, Between::Higher);
}

Rows noiseRows(const TrainingTask& task, const Rows& background)
{
    constexpr int levelCount = 12;
    constexpr double levelStep = 1.6;
    constexpr std::size_t rowsPerLevel = 10;
    Rows rows{background.width};
    const Hertz rate = workingRateOf(task);
    const auto length = static_cast<std::size_t>(std::llround(task.layout.window * rate));
    const Extractor extract = familyOf(task.settings).makeExtractor(task.settings, rate, length);
    std::vector<std::size_t> starts(2 * rowsPerLevel);
    for (std::size_t window = 0; window < starts.size(); ++window)
        starts[window] = window * length / 2;
    const std::vector<std::uint8_t> usable(starts.size(), 1);

    Random random(1);
    std::vector<float> samples(starts.back() + length);
    Rows all = Rows::zeros(starts.size(), rows.width);
    // The faintest has a thirtieth of the background's power within the clinical bands, whatever the rate.
    double amplitude = usualAmplitude(background) * std::sqrt(rate / 64 / 30);
    for (int level = 0; level < levelCount; ++level, amplitude *= levelStep) {
        std::ranges::generate(samples, [&] { return static_cast<float>(amplitude * random.normal()); });
        extract({{samples, starts, length}, usable}, all.values);
        for (std::size_t window = 0; window < starts.size(); window += 2)
            if (std::ranges::all_of(all.row(window), [](float value) { return std::isfinite(value); }))
                rows.append(all.row(window));
    }
    return rows;
}

Rows louderRows(const TrainingTask& task, const Rows& seizure)
{
    Rows rows{seizure.width};
    if (!hasAutoRows(task.settings))
        return rows;
    const float logGain = std::log(4.0F);
    for (std::size_t index = 0; index < seizure.count(); index += 4) {
        rows.append(seizure.row(index));
        const std::span<float> row = rows.row(rows.count() - 1);
        for (std::size_t band = 0; band < autofeatures::bands.size(); ++band) {
            row[band] += logGain;
            row[autofeatures::firstRecentColumn + band] += logGain;
        }
    }
    return rows;
}

} // namespace ictoscope
