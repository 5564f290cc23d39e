#include "app/cli/commands.h"
#include "app/cli/texttable.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/evaluation/tablescoring.h"

#include <QJsonDocument>

namespace ictoscope::cli {
namespace {

/// SzCORE defines its scores for any amount of data, so they are given even where they say little.
QString cell(const Rate& rate)
{
    if (rate.isKnown || !rate.value)
        return rate.text(3);
    return Tr::tr("%1 (unknown)").arg(*rate.value, 0, 'f', 3);
}

QStringList rowOf(const QString& title, const Scores& scores)
{
    return {title,
            QString::number(scores.counts.found),
            QString::number(scores.counts.missed),
            QString::number(scores.counts.falselyFound),
            cell(scores.sensitivity),
            cell(scores.precision),
            cell(scores.f1),
            cell(scores.falsePerHour.scaled(24))};
}

void runScore(const Call& call)
{
    const QStringList paths = call.arguments(2, 2);
    const ScoredTables scored = scoreTables(paths[0], paths[1], call.meanings(), call.progress());
    warn(scored.warnings);
    const Scores events = scoresOf(scored.tallies, &Tally::events);
    const Scores seconds = scoresOf(scored.tallies, &Tally::seconds);
    const Seconds duration = totalOf(scored.tallies).duration;
    const Seconds seizureFree = seizureFreeTimeOf(totalOf(scored.tallies));
    const int patients = std::ranges::max(scored.tallies, {}, &Tally::patient).patient + 1;
    if (call.has("json")) {
        call.writeResult(QJsonDocument(QJsonObject{{"recordings", static_cast<qint64>(scored.tallies.size())},
                                                   {"patients", patients},
                                                   {"hours", duration / 3600},
                                                   {"seizureFreeHours", seizureFree / 3600},
                                                   {"event", events.toJson()},
                                                   {"sample", seconds.toJson()}})
                             .toJson());
        return;
    }
    const QString table =
        alignedTable({{Tr::tr("Scored"), Tr::tr("Found"), Tr::tr("Missed"), Tr::tr("False"), Tr::tr("Sensitivity"),
                       Tr::tr("Precision"), Tr::tr("F1"), Tr::tr("False a day")},
                      rowOf(Tr::tr("Events"), events),
                      rowOf(Tr::tr("Seconds"), seconds)});
    const QString basis = Tr::tr("Recordings: %1. Patients: %2. Time: %3. In brackets: 95% intervals.")
                              .arg(scored.tallies.size())
                              .arg(patients)
                              .arg(durationText(std::round(duration)));
    const QString falseAlarms =
        Tr::tr("False alarms: %1 in %2 without seizures. SzCORE's rate a day counts all the time.")
            .arg(QString::number(events.counts.falselyFound), durationText(seizureFree));
    call.writeResult((table + basis + '\n' + falseAlarms + '\n').toUtf8());
}

} // namespace

Command scoreCommand()
{
    return {.name = "score",
            .arguments = "REFERENCE HYPOTHESIS [--json]",
            .summary = Tr::tr("Score an events table against another by SzCORE's rules, or two folders of them."),
            .example = "recordings/ detections/",
            .options = {meaningOption(), jsonOption(), outOption()},
            .run = runScore};
}

} // namespace ictoscope::cli
