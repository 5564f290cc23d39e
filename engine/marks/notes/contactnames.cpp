#include "engine/marks/notes/contactnames.h"

#include "engine/marks/notes/annotationmarks.h"
#include "engine/signal/electrodes/montage.h"

#include <QRegularExpression>

namespace ictoscope {
namespace {

constexpr int longestRange = 256;

/// "AD1-4, ATT1,2" and "G1-G3" as single contacts. A number before a unit is no contact's.
QStringList implantedNamesIn(const QString& text)
{
    static const QRegularExpression electrode(
        R"((?<![\p{L}\d])(?!(?-i:at|in|on|to|of|a) )(\p{L}[\p{L}']*?)[ _]?)"
        R"((\d{1,3}(?:\s*(?:-|–|to|,|/|&|\+|and)\s*(?:\1[ _]?)?\d{1,3}(?![\d:]|\.\d|\s*(?:hz|s|secs?|min|uv|µv)\b))*))"
        R"((?![\p{L}\d:]|\.\d))",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression range(R"((\d+)(?:\s*(?:-|–|to)\s*(?:\p{L}[\p{L}']*)?(\d+))?)");
    QStringList names;
    for (const QRegularExpressionMatch& match : electrode.globalMatch(text)) {
        for (const QRegularExpressionMatch& numbers : range.globalMatch(match.captured(2))) {
            const auto [first, last] =
                std::minmax({numbers.captured(1).toInt(), numbers.captured(numbers.lastCapturedIndex()).toInt()});
            for (int number = first; number <= last && last - first < longestRange; ++number)
                names << match.captured(1) + QString::number(number);
        }
    }
    return names;
}

/// On the scalp a hyphen makes a pair, since consecutive numbers lie on opposite sides.
QStringList scalpNamesIn(const QString& text)
{
    static const QRegularExpression pair(R"(\b(\p{L}{1,3}(?:\d\d?h?|z))(?:\s?[-–]\s?(\p{L}{1,3}(?:\d\d?h?|z)))?\b)",
                                         QRegularExpression::CaseInsensitiveOption);
    QStringList names;
    for (const QRegularExpressionMatch& match : pair.globalMatch(text))
        names << match.capturedTexts().mid(1).join('-');
    return names;
}

} // namespace

QStringList channelsNamedIn(const QString& text, const Recording& recording)
{
    const QString plain = text.left(400).replace(QRegularExpression("[’′´`]"), "'");
    QStringList channels;
    for (const QString& name : isScalpRecording(recording) ? scalpNamesIn(plain) : implantedNamesIn(plain)) {
        const QString own = channelNamed(recording, name);
        if (const int index = recording.channelIndex(own);
            !own.isNull() && (index < 0 || recording.channels()[index].kind == ChannelKind::Eeg))
            channels << own;
    }
    channels.removeDuplicates();
    return channels;
}

void takeContactsFromNote(LabelledMark& event, const Recording& recording)
{
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression elsewhere(
        R"(\b(?:spread|propagat|then|later\b|follow|not?\b|except|without|sparing|ausbreit|dann|später|nicht|kein|ohne)|-?>|→)",
        anyCase);
    static const QRegularExpression quietClause(
        R"([,;(][^,;(]*\b(?:quiet|silent|spared|uninvolved|normal|unauffällig|ruhig)\b.*)", anyCase);
    if (event.meaning.edge == EventMeaning::Edge::Start && event.mark.channels.isEmpty())
        event.mark.channels = channelsNamedIn(event.mark.note.section(elsewhere, 0, 0).remove(quietClause), recording);
}

} // namespace ictoscope
