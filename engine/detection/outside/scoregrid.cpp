#include "engine/core/error.h"
#include "engine/core/limits.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/detection/outside/outsidescores.h"

#include <QDir>

#include <cmath>

namespace ictoscope {

void ScoreGrid::add(std::int64_t step, qsizetype channel, double score)
{
    if (std::isnan(score))
        return;
    if (!isWithin(score, -1e-6, 1 + 1e-6))
        throw Error(Tr::tr("%1 has the score %2 at %3, and scores run from 0 to 1. Turn logits or percentages into "
                           "such numbers first.")
                        .arg(QDir::toNativeSeparators(m_path), QString::number(score),
                             elapsedText(m_origin + static_cast<double>(step) * m_step)));
    std::vector<Mean>& means = m_steps[step];
    if (const qsizetype lacking = channel + 2 - std::ssize(means); lacking > 0) {
        // A step costs as much as some channels do.
        m_cellCount += lacking + (means.empty() ? 16 : 0);
        means.resize(channel + 2);
    }
    if (m_cellCount > limits::outsideScores)
        throw Error(Tr::tr("%1 holds more than %2 million scores. Give one for each channel and second.")
                        .arg(QDir::toNativeSeparators(m_path))
                        .arg(limits::outsideScores / 1'000'000));
    means[channel + 1].sum += static_cast<float>(std::clamp(score, 0.0, 1.0));
    ++means[channel + 1].count;
}

Scan ScoreGrid::scan(const QStringList& channels) const
{
    if (m_steps.empty() || std::ssize(m_steps) * channels.size() > limits::outsideScores)
        throw Error(Tr::tr("%1 holds no scores that can be used. Check that it is the right file.")
                        .arg(QDir::toNativeSeparators(m_path)));
    Scan scan{.channels = channels, .step = m_step, .complete = true};
    for (const auto& [step, means] : m_steps) {
        float highest = 0;
        for (qsizetype place = 1; place <= channels.size(); ++place) {
            if (place >= std::ssize(means) || means[place].count == 0) {
                scan.channelProbability.push_back(Scan::unusable);
                continue;
            }
            const float score = means[place].sum / means[place].count;
            highest = std::max(highest, score);
            // Rounding must not take a score from above a half to below it.
            scan.channelProbability.push_back(static_cast<std::uint8_t>(
                std::max<long>(std::lround(score * Scan::certain), score > 0.5F ? Scan::certain / 2 + 1 : 0)));
        }
        scan.centres.push_back(m_origin + (static_cast<double>(step) + 0.5) * m_step);
        scan.knownAt.push_back(scan.centres.back() + m_step / 2);
        scan.probability.push_back(std::max(1e-6F, means[0].count > 0 ? means[0].sum / means[0].count : highest));
    }
    return scan;
}

} // namespace ictoscope
