#include "engine/detection/general/generalscores.h"

namespace ictoscope {
namespace {

constexpr Seconds tolerance = 1e-4;
/// Several chunks, so that all cores have one.
constexpr Seconds readingLength = 2048;

} // namespace

GeneralScores::GeneralScores(const Learner& learner, const Settings& settings, const Recording& recording,
                             std::span<const Derivation> traces, Span span)
    : m_learner(learner), m_plan(recording, traces, familyOf(settings), settings), m_traceCount(traces.size()),
      m_window(settings.number("window")), m_step(settings.number("step")), m_end(span.end)
{
}

void GeneralScores::score(FeatureBlock& block, const Progress& progress) const
{
    block.values = m_learner.decide({block.featureCount, std::move(block.values)}, progress);
    for (std::size_t cell = 0; cell < block.values.size(); ++cell)
        block.values[cell] *= block.usable[cell] != 0 ? static_cast<float>(m_learner.logOddsPerUnit) : NAN;
}

void GeneralScores::keep(const FeatureBlock& scored)
{
    for (Seconds& end : m_blocks.emplace_back(scored.windowStarts, scored.values).ends)
        end += m_window;
}

void GeneralScores::readAhead(Seconds time, const Progress& progress)
{
    m_blocks.clear();
    m_readUpTo = std::max(time, std::min(m_end, time + readingLength));
    m_plan.stream(
        {time - m_window - m_step + 2 * tolerance, m_readUpTo + tolerance}, progress.silent(),
        [&](const Chunk& chunk, RecordReader& reader) {
            // Scored here, on the thread that has the features in its cache.
            FeatureBlock block = m_plan.compute(chunk, reader, progress);
            score(block, progress);
            return block;
        },
        [this](const FeatureBlock& scored) { keep(scored); });
}

FeatureCompanion GeneralScores::asCompanion(const Progress& progress)
{
    return {&m_plan, [this, progress](FeatureBlock& block) { score(block, progress); },
            [this](const FeatureBlock& scored) {
                keep(scored);
                m_readUpTo = m_blocks.back().ends.back() + m_step - 3 * tolerance;
            }};
}

std::span<const float> GeneralScores::at(Seconds time, const Progress& progress)
{
    if (time > m_readUpTo + tolerance)
        readAhead(time, progress);
    while (m_blocks.size() > 1 && m_blocks[1].ends.front() <= time + tolerance)
        m_blocks.pop_front();
    if (m_blocks.empty())
        return {};
    const Block& block = m_blocks.front();
    const auto after = std::ranges::upper_bound(block.ends, time + tolerance);
    if (after == block.ends.begin() || *(after - 1) < time - m_step + tolerance)
        return {};
    return std::span(block.logOdds).subspan((after - 1 - block.ends.begin()) * m_traceCount, m_traceCount);
}

} // namespace ictoscope
