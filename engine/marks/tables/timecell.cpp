#include "engine/marks/tables/timecell.h"
#include <QMap>

#include "engine/recording/texttable.h"

namespace ictoscope {
namespace {

using Form = TimeCell::Form;

/// Without the apostrophe or formula with which spreadsheets keep a cell as text, and with plain blanks and digits.
QString cleaned(const QString& cell)
{
    static const QRegularExpression wrapping("^['=\"]+|\"$|\\p{Cf}");
    return cell.left(100).normalized(QString::NormalizationForm_KC).remove(wrapping).simplified().toLower();
}

int monthNamed(const QString& name)
{
    static const QStringList months{"jan", "feb", "mar|mär|mrz|mae", "apr", "may|mai", "jun", "jul",
                                    "aug", "sep", "oct|okt",         "nov", "dec|dez"};
    for (int month = 1; month <= 12; ++month)
        if (months[month - 1].split('|').contains(name.left(3)))
            return month;
    return 0;
}

/// Takes a leading date off `text`.
DateCell takeDate(QString& text)
{
    static const QRegularExpression pattern(
        R"(^(?:(?:mo|tu|we|th|fr|sa|su|di|mi|do|so)[a-z]*\.?,? )?(?|(\d{4})([-/.])(\d\d?)\2(\d\d?)|)"
        R"((\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)|(\d\d?)([-/. ]) ?(\p{L}{3,9})\.?[-/ ,]+(\d{4}|\d\d)|)"
        R"((\p{L}{3,9})\.?( )(\d\d?)(?:st|nd|rd|th)?,? (\d{4})|(\d{4})()(\d\d)(\d\d)(?=t))(?:$|t|-(?=\d\d?:)|,? (?:at |um |- )?))");
    const auto match = pattern.match(text);
    if (!match.hasMatch())
        return {};
    const QString first = match.captured(1), second = match.captured(3);
    const int third = match.captured(4).toInt();
    const int year = third + (third > 99 ? 0 : third >= 85 ? 1900 : 2000);
    DateCell date;
    if (first[0].isLetter())
        date.dayFirst = QDate(year, monthNamed(first), second.toInt());
    else if (first.size() == 4)
        date.dayFirst = QDate(first.toInt(), second.toInt(), third);
    else
        date.dayFirst = QDate(year, second[0].isLetter() ? monthNamed(second) : second.toInt(), first.toInt());
    const bool eitherOrder = first.size() <= 2 && second[0].isDigit() && match.captured(2) != ".";
    date.monthFirst = eitherOrder ? QDate(year, first.toInt(), second.toInt()) : date.dayFirst;
    if (date.isGiven())
        text = text.mid(match.capturedEnd());
    return date;
}

/// Takes a leading "d2", "Day 2" or "Tuesday" off `text`.
DateCell takeDay(QString& text)
{
    static const QRegularExpression number(R"(^(?:d|day|tag|jour|j|d[ií]a|giorno|dag) ?#?(\d{1,3})(?:$|[ ,;:/-]+))");
    static const QRegularExpression name(
        R"(^(?:(mo|mon|monday|montag)|(tue?s?|tuesday|di|dienstag)|(wed?|wednesday|mi|mittwoch)|(th|thu|thurs?|thursday|do|donnerstag)|)"
        R"((fri?|friday|freitag)|(sat?|saturday|samstag)|(sun?|sunday|so|sonntag))\.?(?:$|,? ))");
    DateCell day;
    if (const auto numbered = number.match(text); numbered.hasMatch()) {
        day.dayNumber = numbered.captured(1).toInt();
        text = text.mid(numbered.capturedEnd());
    } else if (const auto named = name.match(text); named.hasMatch()) {
        day.weekday = named.lastCapturedIndex();
        text = text.mid(named.capturedEnd());
    }
    return day;
}

std::optional<Seconds> offsetOf(const QString& zone)
{
    static const QMap<QString, int> hours{{"z", 0},    {"utc", 0},  {"gmt", 0},  {"bst", 1},  {"cet", 1},  {"mez", 1},
                                          {"cest", 2}, {"mesz", 2}, {"est", -5}, {"edt", -4}, {"cst", -6}, {"cdt", -5},
                                          {"mst", -7}, {"mdt", -6}, {"pst", -8}, {"pdt", -7}};
    static const QRegularExpression numeric(R"(([+-])(\d\d?):?(\d\d)?$)");
    if (const auto match = numeric.match(zone); match.hasMatch())
        return (match.captured(1) == "-" ? -1 : 1) *
               (3600 * match.captured(2).toInt() + 60 * match.captured(3).toInt());
    return hours.contains(zone) ? std::optional<Seconds>(3600 * hours[zone]) : std::nullopt;
}

std::optional<TimeCell> numberCellIn(QString text)
{
    static const QRegularExpression grouped(R"(^[1-9]\d{0,2}(?:([ '’.,])\d{3})(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$)");
    static const QRegularExpression doubtful(R"(^\d+[.,]\d{3}$)");
    TimeCell cell;
    if (const auto match = grouped.match(text); match.hasMatch()) {
        cell.mayBeGrouped = text.contains(doubtful);
        if (!cell.mayBeGrouped)
            text.remove(match.captured(1));
    }
    const auto number = plainNumber(text);
    if (!number)
        return std::nullopt;
    cell.value = *number;
    cell.decimalMark = text.contains(',') ? QChar(',') : text.contains('.') ? QChar('.') : QChar();
    return cell;
}

std::optional<TimeCell> lengthIn(const QString& text)
{
    static const QRegularExpression part(
        R"(\G ?(\d[\d.,]*) ?(?:(ms|msec)|(samples?)|(h|hrs?|hours?|std|stunden?)|)"
        R"((m|mins?|minut(?:es?|en)|')|(s|secs?|sek|seconds?|sekunden?|''))(?![a-z'])\.?)");
    TimeCell length;
    qsizetype end = 0;
    for (const auto& match : part.globalMatch(text)) {
        const auto number = numberCellIn(match.captured(1));
        if (!number || (end > 0 && (number->mayBeGrouped || length.mayBeGrouped)))
            return std::nullopt;
        const double unit = match.hasCaptured(2) ? 0.001 : match.hasCaptured(4) ? 3600 : match.hasCaptured(5) ? 60 : 1;
        const double sum = length.value + number->value * unit;
        length = *number;
        length.value = sum;
        length.form = match.hasCaptured(3) ? Form::Samples : Form::Length;
        end = match.capturedEnd();
    }
    return end > 0 && end == text.size() ? std::optional(length) : std::nullopt;
}

std::optional<TimeCell> timeOfDayIn(const QString& text, bool isClock)
{
    // "19.58.36" has three parts, but "10:00.5" has two and a fraction.
    static const QRegularExpression pattern(
        R"(^(\d{1,4})(?:([:.])(\d\d?)(?:(?::|(?<=\.\d|\.\d\d)\.)(\d\d?))?([.,]\d+)?)? ?)"
        R"((?:([ap])\.? ?m\.?|(uhr|h))? ?(z|[a-z]{3,4}|(?:utc|gmt)?[+-]\d\d?(?::?\d\d)?)?$)");
    const auto match = pattern.match(text);
    const bool hasMeridiem = match.hasCaptured(6);
    isClock = isClock || hasMeridiem || match.captured(7) == "uhr";
    const bool hasSeconds = match.hasCaptured(4);
    if (!match.hasMatch() || (!match.hasCaptured(2) && !hasMeridiem && match.captured(7) != "uhr") ||
        (match.captured(2) == "." && !hasSeconds && (!isClock || match.capturedLength(3) != 2)))
        return std::nullopt;
    // "10:30-11:00" is a range.
    if (match.hasCaptured(8) &&
        (!offsetOf(match.captured(8)) || (match.captured(8).startsWith('-') && !hasSeconds && !isClock)))
        return std::nullopt;
    double first = match.captured(1).toInt();
    const int second = match.captured(3).toInt();
    const int third = match.captured(4).toInt();
    const double fraction = plainNumber('0' + match.captured(5)).value_or(0);
    if (second > 59 || third > 59 || (hasMeridiem && first > 12))
        return std::nullopt;
    if (hasMeridiem)
        first = std::fmod(first, 12) + (match.captured(6) == "p" ? 12 : 0);
    TimeCell cell;
    cell.utcOffset = offsetOf(match.captured(8));
    cell.form = isClock ? Form::Clock : hasSeconds ? Form::ThreeParts : Form::TwoParts;
    if (hasSeconds)
        cell.value = first * 3600 + second * 60 + third + fraction;
    else if (isClock && match.hasCaptured(5) && match.capturedLength(5) != 3)
        return std::nullopt;
    else if (isClock) // "16:13.23" in a column of clock times is a slip for 16:13:23.
        cell.value = first * 3600 + second * 60 + std::round(fraction * 100);
    else
        cell.value = first * 60 + second + fraction;
    // With a fraction, two parts can only be minutes and seconds.
    if (cell.form == Form::TwoParts && match.hasCaptured(5))
        cell.form = Form::Length;
    return cell;
}

/// Lengths as programs print them: "1 days 02:00:00", "1 day, 2:00:00", and Luna's "0+02:00:00".
std::optional<TimeCell> daysAndTimeIn(const QString& text)
{
    static const QRegularExpression pattern(R"(^(?:(\d{1,3}) ?(?:d|days?),? |0\+)(\d+:\d\d:\d\d(?:\.\d+)?)$)");
    const auto match = pattern.match(text);
    const auto time = timeOfDayIn(match.captured(2), false);
    return time ? std::optional(
                      TimeCell{.form = Form::Length, .value = 86'400.0 * match.captured(1).toInt() + time->value})
                : std::nullopt;
}

} // namespace

std::optional<TimeCell> parseTimeCell(const QString& cell, bool isClock)
{
    QString text = cleaned(cell);
    if (text.isEmpty())
        return std::nullopt;
    if (text.startsWith('+')) {
        auto length = text.count('+') == 1 ? parseTimeCell(text.mid(1)) : std::nullopt;
        if (length)
            length->hasPlus = true;
        return length;
    }
    if (const auto length = daysAndTimeIn(text))
        return length;
    if (const auto number = isClock ? std::nullopt : numberCellIn(text))
        return number;
    if (const auto time = timeOfDayIn(text, isClock))
        return time;
    if (const auto length = lengthIn(text))
        return length;
    DateCell date = takeDate(text);
    if (!date.isGiven())
        date = takeDay(text);
    if (!date.isGiven())
        return numberCellIn(text);
    static const QRegularExpression compact(R"(^(\d\d)(\d\d)(\d\d))");
    // Spreadsheets put their calendar's first day before a time that has no date.
    const bool isPlaceholder = date.dayFirst.isValid() && date.dayFirst.year() <= 1904;
    auto time = timeOfDayIn(text.replace(compact, R"(\1:\2:\3)"), isClock || !isPlaceholder);
    if (time && !isPlaceholder)
        time->date = date;
    return time;
}

DateCell parseDateCell(const QString& cell)
{
    QString text = cleaned(cell);
    static const QRegularExpression number(R"(^\d{1,3}(?:[.,]0*)?$)");
    if (text.contains(number))
        return {.dayNumber = static_cast<int>(plainNumber(text).value_or(0))};
    const DateCell date = takeDate(text);
    return date.isGiven() ? date : takeDay(text);
}

} // namespace ictoscope
