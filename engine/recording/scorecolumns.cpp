#include "engine/recording/scorecolumns.h"

#include "engine/recording/texttable.h"

#include <QRegularExpression>

namespace ictoscope {

std::optional<ScoreColumns> scoreColumnsOf(const QStringList& headers)
{
    const auto find = [&](const QString& words) -> qsizetype {
        const QRegularExpression whole = phrase("^(?:" + words + ")(?: (?:in )?(?:s|secs?|seconds?))?$");
        const auto found =
            std::ranges::find_if(headers, [&](const QString& header) { return wordsOf(header).contains(whole); });
        return found == headers.end() ? -1 : found - headers.begin();
    };
    const ScoreColumns columns{.time = find("time|t|onset|start|start time|seconds?|sec|zeit"),
                               .duration = find("duration|dur|length"),
                               .end = find("end|stop|offset|(?:end|stop) time"),
                               .channel = find("channels?|chan|ch|ch name|channel name|electrode|contact"),
                               .score = find("all|(?:seizure |sz |ictal )?(?:probability|prob|proba|score)|p")};
    const bool hasColumnForEachChannel =
        columns.channel < 0 && columns.duration < 0 && columns.end < 0 && headers.size() > 1;
    return columns.time >= 0 && (columns.hasRowForEachScore() || hasColumnForEachChannel) ? std::optional(columns)
                                                                                          : std::nullopt;
}

} // namespace ictoscope
