#include "engine/marks/notes/contactnames.h"

#include "engine/marks/notes/annotationmarks.h"
#include "engine/signal/electrodes/electrodes.h"
#include "engine/signal/electrodes/montage.h"

#include <QRegularExpression>

#include <map>
#include <set>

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

QStringList channelsInRanges(const QString& text, const QStringList& names, QStringList& unknown)
{
    static const QRegularExpression separator(R"([,;\n]|(?<=\d)\s+(?=\p{L}+\d))");
    static const QRegularExpression bareNumbers(R"(^\d+(?:\s*[-–]\s*\d+)?$)");
    const bool isScalp =
        2 * std::ranges::count_if(names,
                                  [](const QString& name) { return isPlainlyOfScalp(parseLabel(name).contact); }) >
        names.size();
    const Naming naming = isScalp ? Naming::Scalp : Naming::Implanted;
    std::vector<ParsedLabel> labels;
    std::ranges::transform(names, std::back_inserter(labels),
                           [&](const QString& name) { return parseLabel(name, naming); });
    const auto meant = [&](const auto& test) {
        QStringList found;
        for (qsizetype index = 0; index < names.size(); ++index)
            if (test(names[index], labels[index]))
                found << names[index];
        return found;
    };
    QStringList channels;
    QString electrode;
    for (QString part : text.split(separator, Qt::SkipEmptyParts)) {
        part = part.trimmed().replace(QRegularExpression("[’′´`]"), "'");
        if (part.isEmpty())
            continue;
        if (part.contains(bareNumbers) && !names.contains(part))
            part.prepend(electrode);
        // A whole name comes first, so that a pair is never taken for a range.
        QStringList found = meant(
            [&](const QString& name, const ParsedLabel&) { return name.compare(part, Qt::CaseInsensitive) == 0; });
        if (found.isEmpty() && !isScalp && !part.back().isDigit())
            found = meant([&](const QString&, const ParsedLabel& label) { return label.electrode == part.toUpper(); });
        for (const QString& contact : !found.isEmpty() ? QStringList()
                                      : isScalp        ? QStringList(part)
                                                       : implantedNamesIn(part)) {
            const ParsedLabel wanted = parseLabel(contact, naming);
            const QStringList own = meant([&](const QString&, const ParsedLabel& label) {
                return wanted.isBipolar() ? label.key() == wanted.key()
                                          : label.contact == wanted.contact || label.against == wanted.contact;
            });
            found += own;
            if (own.isEmpty())
                unknown << contact;
        }
        if (found.isEmpty() && !isScalp && implantedNamesIn(part).isEmpty())
            unknown << part;
        electrode = parseLabel(part.section('-', 0, 0), naming).electrode;
        channels += found;
    }
    channels.removeDuplicates();
    return channels;
}

QString rangesText(const QStringList& names)
{
    static const QRegularExpression contact(R"(^(\p{L}[\p{L}']*)([1-9]\d{0,2})$)");
    if (std::ranges::all_of(names, [](const QString& name) { return isPlainlyOfScalp(parseLabel(name).contact); }))
        return names.join(", ");
    QStringList order;
    std::map<QString, std::set<int>> numbers;
    for (const QString& name : names) {
        const QRegularExpressionMatch match = contact.match(name);
        order << (match.hasMatch() ? match.captured(1) : name);
        if (match.hasMatch())
            numbers[order.back()].insert(match.captured(2).toInt());
    }
    order.removeDuplicates();
    QStringList parts;
    for (const QString& electrode : std::as_const(order)) {
        const std::set<int>& own = numbers[electrode];
        if (names.contains(electrode))
            parts << electrode;
        for (auto first = own.begin(); first != own.end();) {
            int last = *first;
            while (own.contains(last + 1))
                ++last;
            last = last - *first >= 2 ? last : *first;
            parts << electrode + QString::number(*first) + (last > *first ? '-' + QString::number(last) : QString());
            first = own.upper_bound(last);
        }
    }
    return parts.join(", ");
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
