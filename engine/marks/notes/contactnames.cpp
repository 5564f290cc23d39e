#include "engine/marks/notes/contactnames.h"

#include "engine/marks/notes/annotationmarks.h"
#include "engine/signal/electrodes/montage.h"

#include <QRegularExpression>

namespace ictoscope {
namespace {

constexpr int longestRange = 256;

/// Of an electrode's name and what follows it, such as "1-4, 7".
QStringList contactsOf(const QString& electrode, const QString& numbers, bool isScalp)
{
    static const QRegularExpression part(R"((\d+)(?:\s*(?:-|–|to)\s*(?:\p{L}[\p{L}']*)?(\d+))?)");
    QStringList names;
    for (const QRegularExpressionMatch& match : part.globalMatch(numbers)) {
        const int first = match.captured(1).toInt();
        const int last = match.hasCaptured(2) ? match.captured(2).toInt() : first;
        // Consecutive numbers on the scalp lie on opposite sides.
        if (isScalp && last != first)
            names << electrode + QString::number(first) + '-' + electrode + QString::number(last);
        for (int number = std::min(first, last);
             (!isScalp || last == first) && number <= std::max(first, last) && std::abs(last - first) < longestRange;
             ++number)
            names << electrode + QString::number(number);
    }
    return names;
}

} // namespace

QStringList channelsNamedIn(const QString& text, const Recording& recording)
{
    // A name with its numbers, where a number before a unit is none of them; or a name on the midline.
    static const QRegularExpression contacts(
        R"((?<![\p{L}\d])(?!(?-i:at|in|on|to|of|a) )(\p{L}[\p{L}']*?)[ _]?(\d{1,3}(?:\s*(?:-|–|to|,|/|&|\+|and)\s*(?:\1[ _]?)?\d{1,3}(?![\d:]|\.\d|\s*(?:hz|s|secs?|min|uv|µv)\b))*))"
        R"((?![\p{L}\d:]|\.\d)|\b((?:fp|af|fc|cp|po|[fcpo])z)\b)",
        QRegularExpression::CaseInsensitiveOption);
    const bool isScalp = isScalpRecording(recording);
    QStringList channels;
    qsizetype lastEnd = -2;
    for (const QRegularExpressionMatch& match : contacts.globalMatch(text.left(400))) {
        const QStringList names = match.hasCaptured(3) ? QStringList(match.captured(3))
                                                       : contactsOf(match.captured(1), match.captured(2), isScalp);
        const bool pairsWithLast = isScalp && match.capturedStart() == lastEnd + 1 && text[lastEnd] == '-';
        for (const QString& name : names) {
            const QString pair =
                pairsWithLast && name == names[0]
                    ? channelNamed(recording, text.left(lastEnd).section(QRegularExpression("\\W"), -1) + '-' + name)
                    : QString();
            const QString own = pair.isNull() ? channelNamed(recording, name) : pair;
            if (!pair.isNull() && !channels.isEmpty())
                channels.removeLast();
            const int index = recording.channelIndex(own);
            if (!own.isNull() && (index < 0 || recording.channels()[index].kind == ChannelKind::Eeg))
                channels << own;
        }
        lastEnd = match.capturedEnd();
    }
    channels.removeDuplicates();
    return channels;
}

void takeContactsFromNote(LabelledMark& event, const Recording& recording)
{
    static const QRegularExpression elsewhere(
        R"(\b(?:spread|propagat|then|later|follow|not|except|without|spar|ausbreit|dann|später|nicht|ohne)|-?>|→)",
        QRegularExpression::CaseInsensitiveOption);
    if (event.meaning.edge == EventMeaning::Edge::Start && event.mark.channels.isEmpty())
        event.mark.channels = channelsNamedIn(event.mark.note.section(elsewhere, 0, 0), recording);
}

} // namespace ictoscope
