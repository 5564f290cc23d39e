#include "engine/detection/pipeline/pipeline.h"
#include "engine/detection/pipeline/rowstream.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/detection/pipeline/traces.h"

namespace ictoscope {
namespace {

/// The mean of each channel's usable decision values within `reach` windows. Among many channels some are high by
/// chance in any half second, so pooling them as they are would raise events all the time.
std::vector<float> smoothed(const std::vector<float>& decisions, const RowBlock& block, std::size_t reach)
{
    const std::size_t channels = block.rowsPerWindow;
    std::vector<double> sums(decisions.size() + channels);
    std::vector<double> counts(sums.size());
    for (std::size_t row = 0; row < decisions.size(); ++row) {
        sums[row + channels] = sums[row] + (block.usable[row] != 0 ? decisions[row] : 0);
        counts[row + channels] = counts[row] + block.usable[row];
    }
    std::vector<float> means(decisions.size());
    for (std::size_t row = 0; row < decisions.size(); ++row) {
        const std::size_t window = row / channels;
        const std::size_t first = row - std::min(window, reach) * channels;
        const std::size_t end = row + std::min(block.centres.size() - window, reach + 1) * channels;
        means[row] = static_cast<float>((sums[end] - sums[first]) / std::max(1.0, counts[end] - counts[first]));
    }
    return means;
}

/// Turns rows into the windows of a scan.
class Scorer {
public:
    Scorer(const Model& model, const std::vector<Derivation>& traces, const ScoringRules& rules)
        : m_learner(model.fitted->learner), m_rules(rules), m_layout(RowLayout::of(model.recipe.settings)),
          m_pooling(poolingOf(model.recipe.settings, *model.fitted))
    {
        if (m_layout.arrangement == RowLayout::Arrangement::PerChannel) {
            m_channels = TraceChoice{traces}.names();
            m_channelOffset = model.recipe.settings.number("channel-offset");
            if (m_layout.isCutIntoPieces)
                m_reach = std::lround(model.recipe.settings.number("segment-smoothing") / 2 / m_layout.step());
        }
    }

    const RowLayout& layout() const { return m_layout; }
    Scan emptyScan() const { return {.channels = m_channels, .step = m_layout.step()}; }

    /// Blocks come in time order.
    Scan score(const RowBlock& block, const Progress& progress) const
    {
        std::vector<float> decisions = m_learner.decide(block.rows, progress);
        if (m_rules.adjust)
            m_rules.adjust(block, decisions);
        const std::vector<float> pooled = m_reach > 0 ? smoothed(decisions, block, m_reach) : decisions;
        const SecondOpinion opinion = m_rules.review ? m_rules.review(block, decisions) : SecondOpinion{decisions};
        Scan windows = emptyScan();
        windows.centres = block.centres;
        windows.knownAt = block.knownAt;
        std::vector<float> votes;
        for (std::size_t first = 0; first < decisions.size(); first += block.rowsPerWindow) {
            votes.clear();
            for (std::size_t row = first; row < first + block.rowsPerWindow; ++row)
                if (block.usable[row] != 0)
                    votes.push_back(pooled[row]);
            const float least = m_rules.leastIctal && !votes.empty() ? m_rules.leastIctal(votes) : 0;
            for (std::size_t row = first; row < first + block.rowsPerWindow && !m_channels.isEmpty(); ++row)
                windows.channelProbability.push_back(block.usable[row] != 0 ? tint(opinion.channels[row] - least)
                                                                            : Scan::unusable);
            const float own = votes.empty() ? Scan::noVote : probability(m_pooling(votes));
            windows.probability.push_back(
                m_rules.review ? std::min(own, probability(opinion.windows[first / block.rowsPerWindow])) : own);
            if (m_rules.review)
                windows.unguarded.push_back(own);
        }
        if (m_rules.grade)
            m_rules.grade(block, windows.channelProbability);
        return windows;
    }

private:
    /// Never quite 0 or 1, so that the score can be had back from it.
    float probability(double score) const
    {
        return static_cast<float>(sigmoid(std::clamp(m_learner.logOddsPerUnit * score, -30.0, 16.0)));
    }

    /// Above half of Scan::certain exactly where the channel is called ictal.
    std::uint8_t tint(float decision) const
    {
        const double moved = decision + m_channelOffset;
        const int level = static_cast<int>(std::lrint(Scan::certain * probability(moved)));
        constexpr int half = Scan::certain / 2;
        return static_cast<std::uint8_t>(moved > 0 ? std::max(level, half + 1) : std::min(level, half));
    }

    const Learner& m_learner;
    const ScoringRules& m_rules;
    RowLayout m_layout;
    Pooling m_pooling;
    QStringList m_channels;
    double m_channelOffset = 0;
    std::size_t m_reach = 0; ///< Of the smoothing, in windows. A block is then one piece of the signal.
};

} // namespace

Scan scanTraces(const Model& model, const Recording& recording, const std::vector<Derivation>& traces,
                const ScanOptions& options, const ScoringRules& rules, const Progress& progress)
{
    const Scorer scorer(model, traces, rules);
    Scan result = scorer.emptyScan();
    Span span = options.span;
    const Scan& earlier = options.resumeFrom;
    if (!earlier.centres.empty() && earlier.channels == result.channels && earlier.step == result.step &&
        earlier.unguarded.empty() == !rules.review && earlier.knownAt.back() <= recording.duration() + 1e-3) {
        // The last windows may have been cut short by what was then the file's end, so they are scored again.
        const auto settled =
            std::ranges::lower_bound(earlier.knownAt, earlier.knownAt.back()) - earlier.knownAt.begin();
        span.start = earlier.centres[settled] - scorer.layout().window / 2;
        result = earlier;
        result.keepFirst(settled);
    }
    streamRows(
        recording, traces, model.recipe.settings, span, options.useCache ? Caching::On : Caching::Off, progress,
        [&](const RowBlock& block) {
            const Scan more = scorer.score(block, progress);
            result.append(more);
            if (options.onWindows)
                options.onWindows(more);
        },
        options.companion);
    result.complete = true;
    return result;
}

} // namespace ictoscope
