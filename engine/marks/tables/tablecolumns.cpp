#include "engine/marks/tables/tablecolumns.h"

#include "engine/core/tr.h"
#include "engine/marks/notes/eventwords.h"
#include "engine/marks/tables/timecell.h"

#include <cmath>
#include <map>
#include <set>
#include <span>

namespace ictoscope {
namespace {

using enum ColumnRole;
using Rows = std::span<const TableRow>;

/// How far down a header is looked for, and how many rows speak for a column.
constexpr std::size_t rowsExamined = 200;

struct RoleName {
    ColumnRole role;
    const char* key;
    const char* title;
};

constexpr RoleName roleNames[] = {
    {Ignored, "ignore", QT_TRANSLATE_NOOP("Tr", "Ignore")},
    {Start, "start", QT_TRANSLATE_NOOP("Tr", "Start")},
    {End, "end", QT_TRANSLATE_NOOP("Tr", "End")},
    {Duration, "duration", QT_TRANSLATE_NOOP("Tr", "Duration")},
    {Label, "type", QT_TRANSLATE_NOOP("Tr", "Type")},
    {Channels, "channels", QT_TRANSLATE_NOOP("Tr", "Channels")},
    {Note, "note", QT_TRANSLATE_NOOP("Tr", "Note")},
    {Author, "author", QT_TRANSLATE_NOOP("Tr", "Author")},
    {File, "file", QT_TRANSLATE_NOOP("Tr", "Recording")},
    {Patient, "patient", QT_TRANSLATE_NOOP("Tr", "Patient")},
    {Date, "date", QT_TRANSLATE_NOOP("Tr", "Date")},
    {EndDate, "end-date", QT_TRANSLATE_NOOP("Tr", "End date")},
    {Hour, "hour", QT_TRANSLATE_NOOP("Tr", "Start hour")},
    {Minute, "minute", QT_TRANSLATE_NOOP("Tr", "Start minute")},
    {Second, "second", QT_TRANSLATE_NOOP("Tr", "Start second")},
    {EndHour, "end-hour", QT_TRANSLATE_NOOP("Tr", "End hour")},
    {EndMinute, "end-minute", QT_TRANSLATE_NOOP("Tr", "End minute")},
    {EndSecond, "end-second", QT_TRANSLATE_NOOP("Tr", "End second")},
    {IsSeizure, "is-seizure", QT_TRANSLATE_NOOP("Tr", "Seizure: yes or no")},
    {Confirmed, "confirmed", QT_TRANSLATE_NOOP("Tr", "Confirmed: yes or no")},
    {RecordingStart, "recording-start", QT_TRANSLATE_NOOP("Tr", "Recording's start")},
};

const QString startWords = "onset\\w*|start\\w*|begin\\w*|\\w+beginn|anfallsstart|anfang\\w*|debut|inicio|inizio|tmin";
const QString endWords =
    "offset\\w*|ends?|end(?:time|zeit|datum|date)|\\w*ende|stop\\w*|finish|until|bis|fine?|einde?|tmax";
const QString hourWords = "h|hh|hrs?|hours?|std|stunden?";
const QString minuteWords = "m|mm|mins?|minutes?|minuten";
const QString secondWords = "s|ss|secs?|sek|seconds?|sekunden?";

/// A role for a header's words; where several columns claim a role, the lowest rank takes it.
struct Claim {
    ColumnRole role = Ignored;
    int rank = 0;
};

Claim claimOf(const QString& header)
{
    const auto both = [](const QString& a, const QString& b) {
        return QRegularExpression("^(?=.*" + phrase(a).pattern() + ")(?=.*" + phrase(b).pattern() + ')');
    };
    const auto only = [](const QString& words) { return QRegularExpression("^(?:" + words + ")$"); };
    const QString recording = "recording|registration|file|edf|aufnahme\\w*|ableit\\w*";
    const QString duration = "duration\\w*|dur|length|\\w*dauer|lae?nge|duree|duracion|durata|duur";
    static const std::vector<std::pair<QRegularExpression, Claim>> rules{
        {phrase("(?:from|since|after|in|ab|seit|nach) (?:the )?(?:" + recording + "|start)"), {Start, 1}},
        {only("(?:" + recording + ") ?(?:start|beginn)(?: time)?"), {RecordingStart}},
        {both(recording, startWords + '|' + endWords + '|' + duration), {Ignored}},
        {only("(?:" + recording + ") day"), {Date, 1}},
        {only("latency(?: (?:in )?(?:s|sec\\w*|ms|samples?|points?))?|samples?(?: number| index)?"), {Start, 6}},
        {phrase("birth\\w*|dob|geburt\\w*|confidence|alarm|latency|(?:post|pre) ?i[ck]tal\\w*|number of|count|anzahl"),
         {Ignored}},
        {phrase("ch|chs|channels?|chan|electrodes?|contacts?|leads?|\\w*kanal\\w*|kanaele|elektroden?|canaux"),
         {Channels}},
        {phrase("zone|side|site|location|region|lobe|pattern|seite|ort"), {Ignored}},
        {phrase("author|reviewer|reader|annotator|scorer|rater|by|autor|befunder\\w*|untersucher\\w*"), {Author}},
        {phrase("confirmed|epileptic|epileptisch|verified|accepted|valid|bestae?tigt"), {Confirmed}},
        {phrase("(?:trial|event) ?type"), {Label}},
        {phrase("type|label|target|class|classification|category|\\w*typ|art|anfallsart|tipo"), {Label, 1}},
        {only("end ?dat(?:e|um)|(?:stop|offset) date|dat(?:e|um) ende?"), {EndDate}},
        {only("(?:(?:start|onset|seizure|event|anfalls) ?)?(?:date|datum)(?: "
              "(?:dd|mm|yy|tt|jj|of|beginn).*)?|fecha|data"),
         {Date}},
        {only("(?:end|stop) day|endtag"), {EndDate, 1}},
        {only("(?:(?:study|monitoring|emu|start|week|onset|hospital|admission) ?)?day(?: no| nr| number| of "
              "\\w+)?|(?:wochen|ableit\\w*)?tag|jour|dia|giorno|dag"),
         {Date, 1}},
        {both(duration, "samples?"), {Duration, 3}},
        {both(startWords, "samples?|index|idx"), {Start, 3}},
        {both(endWords, "samples?|index|idx"), {End, 3}},
        {phrase(duration), {Duration}},
        {phrase("^(?:time |zeit |uhrzeit )?(?:from|von)"), {Start}},
        {phrase("^(?:time )?to"), {End}},
        {phrase(endWords), {End}},
        {phrase(startWords), {Start}},
        {only(hourWords), {Hour}},
        {only(minuteWords), {Minute}},
        {only(secondWords), {Second}},
        {phrase("time|times|\\w*zeit|zeitpunkt|zeitstempel|timestamp|datetime|elapsed|heure|hora|ora|tijd"),
         {Start, 2}},
        {phrase(recording + "|filename|record|datei\\w*|fichier|archivo|bestand"), {File}},
        {phrase("patient\\w*|subject|subj|participant|pat|proband\\w*|animal|rat|mouse|dog|tier\\w*|maus|ratte"),
         {Patient}},
        {only("(?:event|annotation|ereignis|evenement|evento|marker|title|titel)s?(?: name| text)?"), {Label, 2}},
        {phrase("description|beschreibung|bezeichnung|text|value|name|befund"), {Label, 3}},
        {phrase("notes?|comments?|remarks?|semiolog\\w*|\\w*merkung\\w*|kommentar\\w*|notiz\\w*|commentaires?"),
         {Note}},
    };
    const QString words = wordsOf(header);
    if (words.size() > 60)
        return {};
    for (const auto& [pattern, claim] : rules)
        if (words.contains(pattern))
            return claim;
    return {mentionsSeizure(words) ? IsSeizure : Ignored};
}

template <typename Test>
std::ptrdiff_t countCells(Rows rows, qsizetype column, const Test& test)
{
    return std::ranges::count_if(rows.first(std::min(rows.size(), rowsExamined)),
                                 [&](const TableRow& row) { return test(row.at(column)); });
}

bool isTime(const QString& cell)
{
    return parseTimeCell(cell).has_value();
}

bool isKnownLabel(const QString& cell)
{
    const EventMeaning meaning = meaningOf(cell);
    return meaning.type != marktype::note || meaning.deniesSeizure || meaning.isBackground || meaning.isDoubtful ||
           meaning.isBare;
}

/// "Start hour, Start minute, Start second" are parts of one time, whereas "Start (min)" alone is a time with a unit.
void joinTimeParts(const QStringList& headers, std::vector<Claim>& claims)
{
    static const QRegularExpression units[] = {phrase(hourWords), phrase(minuteWords), phrase(secondWords)};
    std::set<ColumnRole> seen;
    for (Claim& claim : claims)
        if (claim.role >= Hour && claim.role <= Second && !seen.insert(claim.role).second)
            claim.role = claim.role == Hour ? EndHour : claim.role == Minute ? EndMinute : EndSecond;
    for (const auto& [whole, parts] :
         {std::pair{Start, std::array{Hour, Minute, Second}}, {End, std::array{EndHour, EndMinute, EndSecond}}}) {
        std::map<ColumnRole, std::size_t> found;
        for (std::size_t column = 0; column < claims.size(); ++column) {
            const QString words = wordsOf(headers.value(static_cast<qsizetype>(column)));
            const auto names = [&](const QRegularExpression& unit) { return words.contains(unit); };
            if (claims[column].role == whole && std::ranges::count_if(units, names) == 1)
                found[parts[std::ranges::find_if(units, names) - units]] = column;
        }
        if (found.size() > 1 && found.contains(parts[1]))
            for (const auto& [part, column] : found)
                claims[column] = {part};
    }
}

/// Whether a column holds 0 and 1, and nothing else.
bool isFlag(Rows rows, qsizetype column)
{
    const auto count = [&](double digit) {
        return std::ranges::count_if(rows, [&](const TableRow& row) { return plainNumber(row.at(column)) == digit; });
    };
    return count(0) > 0 && count(1) > 0 && count(0) + count(1) == std::ssize(rows);
}

/// Lets the cells overrule a header, and picks as the type that column which says most about seizures.
void consultCells(Rows rows, const QStringList& headers, std::vector<Claim>& claims)
{
    const bool isSeizureLog = mentionsSeizure(headers.join(' '));
    const bool hasLabel = std::ranges::any_of(claims, [](Claim claim) { return claim.role == Label; });
    std::pair<std::ptrdiff_t, int> best{-1, 0};
    Claim* label = nullptr;
    for (qsizetype column = 0; column < std::ssize(claims); ++column) {
        Claim& claim = claims[column];
        const auto count = [&](const auto& test) { return countCells(rows, column, test); };
        const std::ptrdiff_t filled = count([](const QString& cell) { return !isBlankCell(cell); });
        if (claim.role == Date && filled > 0 && count([](const QString& cell) {
                                                    return parseTimeCell(cell).value_or(TimeCell()).date.isGiven();
                                                }) == filled)
            claim = {std::ranges::count(claims, Start, &Claim::role) > 0 ? Date : Start, 2};
        // A German day is an English tag.
        if (claim.role == Date && wordsOf(headers[column]) == "tag" &&
            count([](const QString& cell) { return parseDateCell(cell).isGiven(); }) == 0)
            claim = {Ignored};
        if (claim.role == Label && claim.rank == 1 && isFlag(rows, column) &&
            std::ranges::count(claims, Label, &Claim::role) == 1 &&
            std::ranges::count(claims, IsSeizure, &Claim::role) == 0) {
            claim = {IsSeizure};
            continue;
        }
        if ((claim.role == Start || claim.role == End) && filled > 0 && count(isTime) == 0)
            claim.rank += 10;
        if (claim.role == IsSeizure &&
            (filled == 0 || count([](const QString& cell) { return yesOrNo(cell).has_value(); }) < filled))
            claim = {filled > 0 && count(isTime) == 0 ? Label : Ignored, 4};
        const std::ptrdiff_t known = count(isKnownLabel);
        const bool standsIn = (claim.role == Note || claim.role == Ignored) && !hasLabel && !isSeizureLog &&
                              count([](const QString& cell) { return meaningOf(cell).isSeizure(); }) > 0;
        if (claim.role != Label && !standsIn)
            continue;
        const std::pair merit{std::min<std::ptrdiff_t>(known, 1), standsIn ? -9 : -claim.rank};
        claim = {claim.role == Ignored || count(isTime) == filled ? Ignored : Note};
        if (merit > best)
            std::tie(best, label) = std::pair(merit, &claim);
    }
    if (label)
        *label = {Label};
}

/// A start is read from one column or from its parts, never from both. Beside a column of times, a mere "Min" or "Sec"
/// may hold a length as well as a part, so it is left to the user; only hours with minutes outweigh a plain "Time".
void chooseWholeOrParts(Rows rows, std::vector<Claim>& claims)
{
    const auto has = [&](ColumnRole role) { return std::ranges::count(claims, role, &Claim::role) > 0; };
    const auto givesTime = [](const QString& cell) {
        const std::optional<TimeCell> time = parseTimeCell(cell);
        return time && (!time->date.isGiven() || time->value > 0);
    };
    bool hasWhole = false;
    for (qsizetype column = 0; column < std::ssize(claims); ++column)
        hasWhole |= claims[column].role == Start && countCells(rows, column, givesTime) > 0 &&
                    claims[column].rank != 6 && (claims[column].rank <= 1 || !has(Hour) || !has(Minute));
    const bool hasParts = has(Minute) || (has(Second) && !hasWhole);
    for (Claim& claim : claims)
        if (hasWhole ? claim.role >= Hour && claim.role <= Second : hasParts && claim.role == Start && claim.rank > 1)
            claim = {Ignored};
}

ColumnLayout layoutUnder(const Table& table, std::size_t headerRow, qsizetype width)
{
    ColumnLayout layout{headerRow + 1, table.rows[headerRow].cells, {}, true};
    layout.headers.resize(width);
    std::vector<Claim> claims;
    std::ranges::transform(layout.headers, std::back_inserter(claims), claimOf);
    joinTimeParts(layout.headers, claims);
    consultCells(Rows(table.rows).subspan(headerRow + 1), layout.headers, claims);
    chooseWholeOrParts(Rows(table.rows).subspan(headerRow + 1), claims);
    for (const Claim& claim : claims) {
        // Seconds outrank sample numbers, which go stale when a file is resampled.
        const auto isEndOrLength = [](const Claim& one) { return one.role == End || one.role == Duration; };
        const bool outranked = std::ranges::any_of(claims, [&](const Claim& other) {
            return other.rank < claim.rank &&
                   (other.role == claim.role || (claim.rank == 3 && isEndOrLength(claim) && isEndOrLength(other)));
        });
        layout.roles.push_back(outranked ? Ignored : claim.role);
    }
    return layout;
}

/// The values of a column in which most cells are times, unless it only numbers the rows or repeats one number.
std::vector<double> timesIn(Rows rows, qsizetype column)
{
    std::vector<double> values;
    for (const TableRow& row : rows)
        values.push_back(parseTimeCell(row.at(column)).value_or(TimeCell{.value = NAN}).value);
    const auto stepsBy = [&](double step) {
        return values.size() > 1 && values[0] <= 1 &&
               std::ranges::adjacent_find(values, [&](double a, double b) { return b != a + step; }) == values.end();
    };
    return 2 * countCells(rows, column, isTime) <= std::ssize(rows) || stepsBy(0) || stepsBy(1) ? std::vector<double>()
                                                                                                : values;
}

/// For a table whose header is missing or in another language. Where more columns hold times than a start and an end,
/// none is proposed, since a wrong guess would give wrong seizures.
ColumnLayout proposedLayout(const Table& table, qsizetype width)
{
    const auto first = std::ranges::find_if(
        table.rows, [](const TableRow& row) { return row.cells.size() > 1 && std::ranges::any_of(row.cells, isTime); });
    ColumnLayout layout;
    layout.firstDataRow = first == table.rows.end() ? 0 : first - table.rows.begin();
    if (layout.firstDataRow > 0)
        layout.headers = table.rows[layout.firstDataRow - 1].cells;
    layout.headers.resize(width);
    layout.roles.resize(width, Ignored);
    const Rows rows =
        Rows(table.rows).subspan(layout.firstDataRow, std::min(table.rows.size() - layout.firstDataRow, rowsExamined));
    std::vector<std::pair<qsizetype, std::vector<double>>> timeColumns;
    for (qsizetype column = 0; column < width; ++column) {
        if (std::vector<double> values = timesIn(rows, column); !values.empty())
            timeColumns.emplace_back(column, std::move(values));
        else if (2 * countCells(rows, column,
                                [](const QString& cell) { return !isTime(cell) && parseDateCell(cell).isGiven(); }) >
                 std::ssize(rows))
            layout.roles[column] = Date;
        else if (layout.column(Label) < 0 && countCells(rows, column, isKnownLabel) > 0)
            layout.roles[column] = Label;
    }
    if (timeColumns.empty() || timeColumns.size() > 2)
        return layout;
    if (timeColumns.size() == 2) {
        const auto& [starts, seconds] = std::tie(timeColumns[0].second, timeColumns[1].second);
        const auto formOf = [&](std::size_t which) {
            return parseTimeCell(rows[0].at(timeColumns[which].first)).value_or(TimeCell()).form;
        };
        const bool mayBeEnds =
            formOf(0) == formOf(1) && std::ranges::equal(starts, seconds, [](double start, double end) {
                return !(end <= start) || start - end > 20 * 3600;
            });
        // A small number before a large one may as well be a code or a length before the start.
        if (std::ranges::equal(starts, seconds,
                               [](double start, double other) { return other - start > 600 && other > 4 * start; }))
            return layout;
        layout.roles[timeColumns[1].first] = mayBeEnds ? End : Duration;
    }
    layout.roles[timeColumns[0].first] = Start;
    return layout;
}

} // namespace

std::vector<ColumnRole> allColumnRoles()
{
    std::vector<ColumnRole> roles;
    std::ranges::transform(roleNames, std::back_inserter(roles), &RoleName::role);
    return roles;
}

QString columnRoleKey(ColumnRole role)
{
    return std::ranges::find(roleNames, role, &RoleName::role)->key;
}

QString columnRoleTitle(ColumnRole role)
{
    return Tr::tr(std::ranges::find(roleNames, role, &RoleName::role)->title);
}

QList<qsizetype> ColumnLayout::columns(ColumnRole role) const
{
    QList<qsizetype> found;
    for (qsizetype index = 0; index < std::ssize(roles); ++index)
        if (roles[index] == role)
            found << index;
    return found;
}

bool ColumnLayout::hasStart() const
{
    return column(Start) >= 0 || column(Minute) >= 0 || column(Second) >= 0;
}

QStringList ColumnLayout::possibleLengths() const
{
    QStringList found;
    if (std::ranges::any_of(std::array{End, Duration, EndMinute, EndSecond},
                            [&](ColumnRole role) { return column(role) >= 0; }))
        return found;
    for (const qsizetype index : columns(Ignored))
        if (const ColumnRole claimed = claimOf(headers.value(index)).role; claimed >= Hour && claimed <= Second)
            found << headers[index];
    return found;
}

ColumnLayout guessColumns(const Table& table)
{
    qsizetype width = 0;
    for (const TableRow& row : table.rows)
        width = std::max(width, row.cells.size());
    std::optional<std::size_t> headerRow;
    std::size_t mostRoles = 0;
    for (std::size_t index = 0; index < std::min(table.rows.size(), rowsExamined); ++index) {
        const QStringList& cells = table.rows[index].cells;
        if (std::ranges::any_of(cells, isTime)) {
            if (mostRoles > 1)
                break;
            continue;
        }
        std::set<ColumnRole> roles;
        for (const QString& cell : cells)
            roles.insert(claimOf(cell).role);
        roles.erase(Ignored);
        if ((roles.contains(Start) || roles.contains(Minute) || roles.contains(Second) || roles.contains(Date)) &&
            roles.size() >= mostRoles && (roles.size() > 1 || cells.size() == width)) {
            headerRow = index;
            mostRoles = roles.size();
        }
    }
    if (headerRow)
        if (ColumnLayout layout = layoutUnder(table, *headerRow, width); layout.hasStart())
            return layout;
    return proposedLayout(table, width);
}

TimeHints timeHintsOf(const QString& header)
{
    static const QRegularExpression milliseconds = phrase("ms|msec|millise[ck]\\w*"), samples = phrase("samples?|idx"),
                                    hours = phrase(hourWords), minutes = phrase(minuteWords),
                                    seconds = phrase(secondWords), clock = phrase("clock|uhrzeit|uhr|time of day"),
                                    elapsed =
                                        phrase("elapsed|relative?|rel|since|seit|verstrichen\\w*|(?:from|ab|after) "
                                               "(?:the )?(?:start|recording|file|aufnahme\\w*)");
    const QString words = wordsOf(header);
    const bool h = words.contains(hours), m = words.contains(minutes), s = words.contains(seconds);
    const bool isLatency = words.startsWith("latency") && !s && !words.contains(milliseconds);
    return {.secondsPerUnit = words.contains(milliseconds) && !s ? 0.001
                              : h && !m && !s                    ? 3600
                              : m && !h && !s                    ? 60
                                                                 : 1,
            .statesUnit =
                int{h} + int{m} + int{s} == 1 || words == "onset" || isLatency || words.contains(milliseconds),
            .countsSamples = words.contains(samples) || isLatency,
            .isClock = words.contains(clock),
            .isElapsed = words.contains(elapsed),
            .isMinutesAndSeconds = m && s && !h,
            .isHoursAndMinutes = h && m && !s,
            .countsFromOne = isLatency};
}

std::optional<bool> yesOrNo(const QString& cell)
{
    static const QStringList yes{"yes", "y", "true", "1", "x", "ja", "j", "wahr", "oui", "si"};
    static const QStringList no{"no", "n", "false", "0", "nein", "falsch", "non"};
    const std::optional<double> number = plainNumber(cell);
    const QString word = number ? QString::number(*number) : wordsOf(cell);
    return yes.contains(word) || no.contains(word) ? std::optional(yes.contains(word)) : std::nullopt;
}

} // namespace ictoscope
