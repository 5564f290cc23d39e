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
    ScoreColumns columns{.time = find("time|t|onset|start|start time|seconds?|sec|zeit"),
                         .duration = find("duration|dur|length"),
                         .end = find("end|stop|offset|(?:end|stop) time"),
                         .channel = find("channels?|chan|ch|ch name|channel name|electrode|contact"),
                         .score = find("all|(?:seizure |sz |ictal )?(?:probability|prob|proba|score)|p")};
    columns.isTimeAStart = columns.time == find("onset|start|start time");
    const bool isOfEvents =
        columns.score < 0 && (columns.channel >= 0 || find("(?:event|trial)? ?type|event|label|description") >= 0);
    return columns.time >= 0 && !isOfEvents && headers.size() > (columns.hasLengths() ? 2 : 1) ? std::optional(columns)
                                                                                               : std::nullopt;
}

} // namespace ictoscope
