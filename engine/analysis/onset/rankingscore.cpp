#include "engine/analysis/onset/recruitment.h"
#include "engine/core/tr.h"

#include <QLocale>

namespace ictoscope {

ContactLabels labelsOf(const Recording& recording, const Derivation& trace)
{
    ContactLabels labels = recording.channels()[trace.channel].labels;
    if (trace.reference.size() != 1 || trace.contacts.size() != 2)
        return labels;
    const ContactLabels& second = recording.channels()[trace.reference[0]].labels;
    for (const auto label : {&ContactLabels::isOnsetZone, &ContactLabels::isResected})
        labels.*label = std::max(labels.*label, second.*label);
    if (!second.anatomy.isEmpty() && second.anatomy != labels.anatomy)
        labels.anatomy += (labels.anatomy.isEmpty() ? "" : " / ") + second.anatomy;
    return labels;
}

std::optional<RankingScore> scoreRanking(std::span<const ContactLabels> ranked,
                                         std::optional<bool> ContactLabels::* label)
{
    std::vector<bool> flags;
    for (const ContactLabels& labels : ranked)
        if (const std::optional<bool> flag = labels.*label)
            flags.push_back(*flag);
    const auto count = static_cast<int>(std::ranges::count(flags, true));
    const auto others = static_cast<int>(flags.size()) - count;
    if (count == 0 || others == 0)
        return std::nullopt;
    double pairs = 0;
    for (int before = 0; const bool isLabelled : flags) {
        before += isLabelled ? 1 : 0;
        pairs += isLabelled ? 0 : before;
    }
    return RankingScore{count, static_cast<int>(std::count(flags.begin(), flags.begin() + count, true)),
                        pairs / count / others};
}

QStringList rankingSentences(std::span<const ContactLabels> ranked)
{
    QStringList sentences;
    const auto add = [&](std::optional<bool> ContactLabels::* label, const QString& text) {
        if (const std::optional<RankingScore> score = scoreRanking(ranked, label))
            sentences
                << text.arg(score->foundCount).arg(score->labelledCount).arg(QLocale().toString(score->area, 'f', 2));
    };
    add(&ContactLabels::isOnsetZone,
        Tr::tr("%1 of the first %2 channels lie in the clinicians' onset zone of %2 (ROC area %3)."));
    add(&ContactLabels::isResected,
        Tr::tr("%1 of the first %2 channels are among the %2 resected ones (ROC area %3)."));
    return sentences;
}

} // namespace ictoscope
