#include "app/cli/commands.h"
#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/marks/eventstable.h"
#include "engine/marks/markscsv.h"
#include "engine/marks/marksources.h"
#include "engine/marks/tableimport.h"
#include "engine/recording/stagedfiles.h"

#include <QDir>

namespace ictoscope::cli {
namespace {

/// An option that answers one of a table's questions.
struct Answer {
    QString key;
    QString values; ///< Separated by bars, or one placeholder in capitals.
    QString description;
};

std::vector<Answer> answers()
{
    return {{importkey::times, "elapsed|clock", Tr::tr("What times such as 00:10:00 are.")},
            {importkey::shortTimes, "mm:ss|hh:mm", Tr::tr("What elapsed times such as 10:30 are.")},
            {importkey::dates, "day-first|month-first", Tr::tr("The order of dates such as 3/4/2024.")},
            {importkey::decimal, "point|comma", Tr::tr("The decimal mark, where numbers such as 2,700 leave it open.")},
            {importkey::numbers, "seconds|clock", Tr::tr("What numbers such as 2210 or 0.93055 are.")},
            {importkey::day, "N", Tr::tr("On which day of a long recording the first clock time lies.")},
            {importkey::startDay, "N", Tr::tr("Where the table numbers its days, on which the recording starts.")},
            {importkey::startColumn, "N", Tr::tr("Which of several columns with a start counts.")},
            {importkey::sheet, "NAME", Tr::tr("The workbook's sheet.")},
            {importkey::patient, "NAME", Tr::tr("Whose rows to take from a table of several patients.")}};
}

QStringList keysOf(const std::vector<ColumnRole>& roles)
{
    QStringList keys;
    std::ranges::transform(roles, std::back_inserter(keys), columnRoleKey);
    return keys;
}

QString checkedValue(const Call& call, const QString& option, const QStringList& allowed, const QString& value)
{
    if (call.has(option) && !allowed.contains(value))
        throw UsageError(Tr::tr("--%1 takes %2, not \"%3\".").arg(option, allowed.join(", "), value));
    return value;
}

ImportChoices choicesOf(const Call& call)
{
    ImportChoices choices{.meanings = withLastingMeanings(call.meanings())};
    for (const Answer& answer : answers()) {
        const QString value = call.value(answer.key);
        if (answer.values.contains('|'))
            checkedValue(call, answer.key, answer.values.split('|'), value);
        if (call.has(answer.key))
            choices.answers[answer.key] = value;
    }
    if (call.has("columns")) {
        const std::vector<ColumnRole> roles = allColumnRoles();
        const QStringList keys = keysOf(roles);
        choices.roles.emplace();
        for (const QString& key : call.value("columns").split(','))
            choices.roles->push_back(roles[keys.indexOf(checkedValue(call, "columns", keys, key.trimmed()))]);
    }
    if (!call.has("from") && (choices.roles || !choices.answers.isEmpty()))
        throw UsageError(Tr::tr("Options on how to read a table need the table: --from TABLE."));
    return choices;
}

std::vector<Mark> marksInTable(const Call& call, const Recording& recording, const ImportChoices& choices)
{
    const QString path = QDir::toNativeSeparators(call.value("from"));
    const ImportResult result =
        importMarks(readMarkTable(call.value("from"), call.progress()), {&recording}, choices, call.progress());
    if (result.question) {
        QString message = path + ": " + result.question->text + ' ' + Tr::tr("Add one of these options:");
        for (const ImportQuestion::Option& option : result.question->options)
            message += QString("\n  --%1 \"%2\"    %3").arg(result.question->key, option.value, option.title);
        throw Error(message);
    }
    if (!result.problem.isEmpty()) {
        // Roles that have just failed, or that are a blind guess, are not proposed.
        const bool isProposal = result.layout.hasStart() && !result.layout.isCertain && !choices.roles;
        throw Error(
            path + ": " + result.problem + ' ' +
            (isProposal
                 ? Tr::tr("Going by their cells, they may be: --columns %1").arg(keysOf(result.layout.roles).join(','))
                 : Tr::tr("To assign them, give --columns a role for each from the left, such as start, end, duration, "
                          "type or ignore.")));
    }
    for (const QString& notice : result.notices)
        tell(path + ": " + notice);
    warn(path, result.warnings);
    QStringList skipped;
    std::ranges::transform(result.skipped, std::back_inserter(skipped), &SkippedRow::text);
    warn(path, skipped);
    return result.marks[0];
}

void runMarks(const Call& call)
{
    const bool asCsv = checkedValue(call, "format", {"tsv", "csv"}, call.value("format")) == "csv";
    const ImportChoices choices = choicesOf(call);
    const RecordingPtr recording = Recording::open(call.arguments(1, 1)[0]);
    refuseToOverwrite(call.value("out"), recording->path());
    warn(recording->fileName(), recording->warnings());
    const LoadedMarks loaded = call.has("from") ? LoadedMarks{marksInTable(call, *recording, choices)}
                                                : loadMarks(*recording, call.meanings(), call.progress());
    warn(recording->fileName(), loaded.warnings);
    call.writeResult(asCsv ? marksCsvBytes({{recording->fileName(), recording->start(), loaded.marks}})
                           : eventsTableBytes(eventsTableOf(*recording, loaded.marks)));
}

} // namespace

Command marksCommand()
{
    QList<QCommandLineOption> options{
        {"from", Tr::tr("Take the marks from a table, a list of seizures or an annotation file."), "TABLE"},
        {"columns", Tr::tr("What each column holds, from the left: %1.").arg(keysOf(allColumnRoles()).join(", ")),
         "ROLE,..."}};
    for (const Answer& answer : answers())
        options << QCommandLineOption(answer.key, answer.description, answer.values);
    options << QCommandLineOption("format", Tr::tr("The events table of the seizures, or all marks as CSV."), "tsv|csv")
            << meaningOption() << outOption();
    return {.name = "marks",
            .arguments = "FILE [--from TABLE] [--times elapsed|clock]",
            .summary = Tr::tr("Print a recording's seizures, or those that a table gives for it."),
            .example = "night.edf --from ward-log.xlsx --times clock",
            .options = options,
            .run = runMarks};
}

} // namespace ictoscope::cli
