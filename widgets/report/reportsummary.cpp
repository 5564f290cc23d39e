#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/detection/detector.h"
#include "engine/detection/general/builtin.h"
#include "engine/detection/methods.h"
#include "engine/evaluation/comparison.h"
#include "engine/marks/notes/contactnames.h"
#include "engine/study/onsets.h"
#include "engine/study/trainingplan.h"
#include "widgets/common/eventtext.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/validationtext.h"
#include "widgets/report/reportparts.h"

namespace ictoscope {
namespace {

using Style = ReportSheets::Style;

constexpr std::size_t channelsListed = 8;

QString orDash(const QString& text)
{
    return text.isEmpty() ? QStringLiteral("–") : text;
}

QString computedOnsetText(const ReportedSeizure& seizure)
{
    const QStringList& channels = seizure.onsetChannels;
    const QString where = seizure.scalp ? seizure.scalp->place()
                          : std::cmp_greater(channels.size(), channelsListed)
                              ? Tr::tr("%1 channels at once").arg(channels.size())
                              : rangesText(channels);
    const bool isByPerson =
        seizure.recruitment && std::ranges::any_of(seizure.recruitment->channels, &RecruitedChannel::isByPerson);
    return (isByPerson ? Tr::tr("%1, with a reader's ticks").arg(orDash(where)) : orDash(where)) +
           (seizure.doubts.isEmpty() ? "" : " *");
}

/// Who says so, and first whose onset it is.
QString sourceText(const ReportedSeizure& seizure)
{
    QStringList sources;
    for (const Mark& mark : seizure.marks) {
        const QString origin = mark.origin == Mark::Origin::Person   ? Tr::tr("marked")
                               : mark.origin == Mark::Origin::Import ? Tr::tr("imported")
                                                                     : Tr::tr("accepted in review");
        sources << (mark.author.isEmpty() ? origin : origin + ", " + mark.author);
    }
    sources.removeDuplicates();
    return sources.join("; ");
}

QString seenText(const Report& report)
{
    const StudyModel* active = report.study.activeModel();
    const bool isActive = active && report.isStudysModel;
    QStringList numbers;
    for (std::size_t index = 0; index < report.study.originalCount(); ++index)
        if (hasSeen(report.study, isActive ? *active : StudyModel(), &*report.model, index))
            numbers << QString::number(index + 1);
    return numbers.isEmpty()
               ? Tr::tr("None of the files that it has learnt from is in this report.")
               : Tr::tr(
                     "What it detects in the recordings that it has learnt from is no test of it. Their numbers: %1.")
                     .arg(numbers.join(", "));
}

QString labelsText(const ContactLabels& labels)
{
    QStringList parts{labels.isOnsetZone.value_or(false) ? Tr::tr("Onset zone") : QString(),
                      labels.isResected.value_or(false) ? Tr::tr("Resected") : QString(), labels.anatomy};
    parts.removeAll(QString());
    return parts.join(", ");
}

QString leftOutText(const Report& report)
{
    QStringList numbers;
    for (std::size_t index = 0; index < report.seizures.size(); ++index)
        if (!report.seizures[index].reading.isCompared)
            numbers << QString::number(index + 1);
    return numbers.isEmpty()
               ? QString()
               : Tr::tr("The reader has left these seizures out of the comparison: no. %1.").arg(numbers.join(", "));
}

void validation(ReportSheets& sheets, const Report& report)
{
    const Evaluation& evaluation = *report.validation;
    sheets.text(Tr::tr("Cross-validation (%1; folds: %2): %3.")
                    .arg(evaluation.foldsText(), QString::number(evaluation.foldCount), evaluation.summary()));
    const Scores events = scoresOf(evaluation.tallies, &Tally::events);
    sheets.table({{Tr::tr("Sensitivity")}, {Tr::tr("Precision")}, {Tr::tr("False alarms per seizure-free hour")}},
                 {{{withLocalDecimals(events.sensitivity.text()), withLocalDecimals(events.precision.text()),
                    withLocalDecimals(evaluation.falsePerSeizureFreeHour().text(1))}}});
    sheets.text(Tr::tr("Scored by event, with 95% intervals. Seizures under 90 s apart are one event. A rate is "
                       "unknown where too few seizures or hours are behind it."),
                Style::Small);
    if (const Scores channels = scoresOf(evaluation.tallies, &Tally::channels); channels.sensitivity.value) {
        sheets.table({{Tr::tr("Channel sensitivity")},
                      {Tr::tr("Specificity in seizures")},
                      {Tr::tr("Specificity without seizures")}},
                     {{{withLocalDecimals(channels.sensitivity.text()), withLocalDecimals(channels.specificity.text()),
                        withLocalDecimals(scoresOf(evaluation.tallies, &Tally::quietChannels).specificity.text())}}});
        sheets.text(channelIntervalsCaveat(), Style::Small);
    }
    if (report.sensitivity != defaultSensitivity && !evaluation.operatingPoints.empty())
        sheets.text(Tr::tr("At about the sensitivity setting of this report, the same folds give: %1.")
                        .arg(evaluation.countsText(evaluation.operatingPointAt(report.sensitivity))));
    for (const QString& note : evaluation.notes)
        sheets.text(note, Style::Small);
}

} // namespace

QString reportpart::momentText(const QDateTime& start, Seconds time)
{
    return start.isValid() ? QLocale::c().toString(clockAt(start, time), "yyyy-MM-dd hh:mm:ss") : QString();
}

QString reportpart::statusText(const ReportedSeizure& seizure)
{
    if (seizure.isConfirmed())
        return Tr::tr("Confirmed");
    return seizure.event.kind == StudyEvent::Kind::Candidate
               ? Tr::tr("Unreviewed candidate")
               : Tr::tr("Unreviewed detection (score %1)").arg(qRound(100 * seizure.event.confidence));
}

QString reportpart::onsetText(const Report& report, const ReportedSeizure& seizure)
{
    const Seconds onset = seizure.event.mark.onset;
    const QString moment = momentText(report.recordings[seizure.event.recording].start, onset);
    return moment.isEmpty() ? elapsedText(onset) : QString("%1 (%2)").arg(moment, elapsedText(onset));
}

void reportpart::overview(ReportSheets& sheets, const Report& report)
{
    sheets.text(Tr::tr("Seizure report"), Style::Title);
    sheets.text(report.title, Style::Heading, 2);
    if (!report.patients.isEmpty())
        sheets.text(Tr::tr("Patient, as the recordings' headers state it: %1").arg(report.patients.join("; ")),
                    Style::Body, 3);
    Seconds covered = 0;
    const std::size_t count = report.study.originalCount();
    for (std::size_t index = 0; index < count; ++index)
        covered += report.study.recordings[index].recording->signalDuration();
    sheets.text((count == 1 ? Tr::tr("The recording holds %1 of signal.")
                            : Tr::tr("The %2 recordings hold %1 of signal.").replace("%2", QString::number(count)))
                    .arg(durationText(covered)));
    const auto confirmed = std::ranges::count_if(report.seizures, &ReportedSeizure::isConfirmed);
    sheets.text(Tr::tr("Confirmed seizures: %1. Unreviewed: %2. Rejected in review: %3.")
                    .arg(confirmed)
                    .arg(std::ssize(report.seizures) - confirmed)
                    .arg(report.rejectedCount),
                Style::Strong);
    for (const QString& caveat : report.caveats)
        sheets.text(caveat, Style::Body, 4);
}

void reportpart::recordings(ReportSheets& sheets, const Report& report)
{
    std::vector<ReportSheets::Row> rows;
    for (std::size_t index = 0; index < report.recordings.size(); ++index) {
        const ReportedRecording& entry = report.recordings[index];
        const Recording& recording = *report.study.recordings[index].recording;
        const auto count = [&](bool confirmed) {
            return QString::number(std::ranges::count_if(report.seizures, [&](const ReportedSeizure& seizure) {
                return seizure.event.recording == index && seizure.isConfirmed() == confirmed;
            }));
        };
        const std::optional<Original> original = report.study.recordings[index].original;
        rows.push_back({{QString::number(index + 1),
                         original ? Tr::tr("%1, which repeats signal of no. %2")
                                        .arg(entry.name, QString::number(original->recording + 1))
                                  : entry.name,
                         entry.start.isValid() ? momentText(entry.start, 0)
                                               : '+' + elapsedText(report.study.recordings[index].span.start),
                         durationText(recording.signalDuration()), QString::number(recording.channels().size()),
                         entry.isScanned ? Tr::tr("yes") : Tr::tr("no"), count(true), count(false)}});
    }
    sheets.heading(Tr::tr("Recordings"));
    sheets.table({{Tr::tr("No."), 0.45},
                  {Tr::tr("Recording"), 3},
                  {Tr::tr("Start"), 1.7},
                  {Tr::tr("Signal"), 1.2},
                  {Tr::tr("Channels")},
                  {Tr::tr("Scanned")},
                  {Tr::tr("Confirmed")},
                  {Tr::tr("Unreviewed"), 1.1}},
                 rows);
}

void reportpart::seizures(ReportSheets& sheets, const Report& report)
{
    sheets.heading(Tr::tr("Seizures"), 130);
    if (report.seizures.empty())
        return sheets.text(
            Tr::tr("No seizure is marked, and nothing awaits review. That does not show that there was none."));
    sheets.text(Tr::tr("Confirmed seizures, in bold, were marked, imported or accepted by a person. The others were "
                       "proposed by the program, and nobody has reviewed them."),
                Style::Small);
    std::vector<ReportSheets::Row> rows;
    for (const ReportedSeizure& seizure : report.seizures) {
        const Mark& mark = seizure.event.mark;
        QStringList remarks{mark.note};
        if (!seizure.reading.type.isEmpty() || mark.type != marktype::seizure)
            remarks.prepend(seizure.reading.type.isEmpty() ? markTypeTitle(mark.type) : seizure.reading.type);
        remarks.removeAll(QString());
        rows.push_back({{QString::number(rows.size() + 1),
                         statusText(seizure) + (seizure.isConfirmed() ? " (" + sourceText(seizure) + ')' : QString()),
                         QString::number(seizure.event.recording + 1), onsetText(report, seizure),
                         mark.duration > 0 ? durationText(mark.duration) : orDash({}),
                         orDash(seizure.hasMarkedChannels ? channelsText(mark) : QString()), computedOnsetText(seizure),
                         remarks.join(": ")},
                        seizure.isConfirmed()});
    }
    sheets.table({{Tr::tr("No."), 0.45},
                  {Tr::tr("Status"), 1.6},
                  {Tr::tr("Recording"), 1.35},
                  {Tr::tr("Onset (elapsed)"), 2.1},
                  {Tr::tr("Length"), 1.05},
                  {Tr::tr("Channels that a person marked"), 2.1},
                  {Tr::tr("Computed onset"), 2.1},
                  {Tr::tr("Type and note"), 1.8}},
                 rows);
    if (std::ranges::any_of(report.seizures, [](const ReportedSeizure& seizure) { return !seizure.doubts.isEmpty(); }))
        sheets.text(Tr::tr("* This computed onset is uncertain; the seizure's EEG page, where it has one, says why."),
                    Style::Small);
}

void reportpart::sides(ReportSheets& sheets, const Report& report)
{
    std::vector<ScalpOnset> confirmed;
    for (const ReportedSeizure& seizure : report.seizures)
        if (seizure.isConfirmed() && seizure.scalp && seizure.reading.isCompared)
            confirmed.push_back(*seizure.scalp);
    if (confirmed.empty())
        return;
    sheets.heading(Tr::tr("Where the confirmed seizures start on the scalp"), 70);
    sheets.text(sidesText(confirmed));
    sheets.text(leftOutText(report));
    sheets.text(
        Tr::tr("This is the side on which the first sustained rhythm is larger. It is an aid to reading the pages, "
               "and does not replace that."),
        Style::Small);
}

void reportpart::onsetChannels(ReportSheets& sheets, const Report& report)
{
    std::vector<ReportSheets::Row> rows;
    for (const ChannelAgreement& channel : report.agreement.channels) {
        const auto share = [&](int count) { return Tr::tr("%1 of %2").arg(count).arg(channel.seizureCount); };
        if (channel.medianDelay && rows.size() < channelsListed)
            rows.push_back(
                {{channel.trace.name, share(channel.onsetCount), share(channel.recruitedCount),
                  Tr::tr("%1 s").arg(QLocale().toString(*channel.medianDelay, 'f', 1)), labelsText(channel.labels)}});
    }
    if (rows.empty())
        return;
    sheets.heading(Tr::tr("Where the confirmed seizures start"), 60 + 23.0 * static_cast<double>(rows.size()));
    sheets.text(Tr::tr("Computed from the signal, or set by a reader: an onset channel changes within %1 s of the "
                       "earliest one. It is an "
                       "aid to reading the pages, not a localisation.")
                    .arg(onsetChannelDelay),
                Style::Small);
    std::vector<ReportSheets::Column> columns{
        {Tr::tr("Channel")}, {Tr::tr("Onset channel in")}, {Tr::tr("Reached in")}, {Tr::tr("Median delay")}};
    if (std::ranges::any_of(rows, [](const ReportSheets::Row& row) { return !row.cells.last().isEmpty(); }))
        columns.push_back({Tr::tr("The data set's labels"), 2.5});
    sheets.table(columns, rows);
    const auto rest = std::span(report.agreement.channels).subspan(rows.size());
    if (const auto alike = std::ranges::count(rest, report.agreement.channels[rows.size() - 1].onsetCount,
                                              &ChannelAgreement::onsetCount);
        alike > 0 && rest.front().onsetCount > 0)
        sheets.text(Tr::tr("Further channels that start as many seizures as the last of these: %1.").arg(alike),
                    Style::Strong);
    sheets.text(rankingSentences(labelsIn(report.agreement.channels)).join(' '));
    sheets.text(leftOutText(report));
    const auto doubtful = std::ranges::count_if(report.seizures, [](const ReportedSeizure& seizure) {
        return seizure.isConfirmed() && seizure.reading.isCompared && !seizure.doubts.isEmpty();
    });
    if (doubtful > 0)
        sheets.text(Tr::tr("Seizures in this table whose onset channels are uncertain: %1.").arg(doubtful),
                    Style::Strong);
}

void reportpart::model(ReportSheets& sheets, const Report& report)
{
    sheets.heading(Tr::tr("Model"), report.validation ? 130 : 40);
    if (!report.model)
        return sheets.text(Tr::tr("No model is active, so no recording was scanned for seizures."));
    const Model& model = *report.model;
    const bool isBuiltIn = model.fitted == builtInModel().fitted;
    const bool isOwn = profileOf(model).learntFrom != LearntFrom::Nobody;
    QString title = isBuiltIn ? builtInStudyModel().title
                    : isOwn   ? recipeTitle(simplified(model.recipe))
                              : profileOf(model).title;
    if (report.isStudysModel && !isBuiltIn && !report.isDeidentified)
        title = Tr::tr("%1, listed as \"%2\"").arg(title, report.study.activeModel()->title);
    sheets.text(Tr::tr("Model: %1. Its sensitivity is set to %2, on a scale from 0 to 1.")
                    .arg(title, QLocale().toString(report.sensitivity, 'f', 2)));
    if (!isOwn)
        sheets.text(Tr::tr("What it has learnt from is unknown."));
    else if (!isBuiltIn)
        sheets.text(Tr::tr("Seizures that it has learnt from: %1, which last %2. It has also learnt from %3 of "
                           "background.")
                        .arg(QString::number(model.trainedOn.seizureCount),
                             durationText(model.trainedOn.seizureDuration),
                             durationText(model.trainedOn.backgroundDuration)) +
                    ' ' + seenText(report));
    if (model.predicts())
        sheets.text(Tr::tr(
            "This model warns of seizures rather than detecting them. Its warnings are not listed as seizures."));
    if (report.validation)
        validation(sheets, report);
    else if (isBuiltIn)
        sheets.text(builtInModelText(), Style::Strong);
    else
        sheets.text(Tr::tr("No cross-validation is stored with this model, so how well it works is unknown."),
                    Style::Strong);
}

} // namespace ictoscope
