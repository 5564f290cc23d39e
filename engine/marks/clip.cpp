#include "engine/marks/clip.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/outputfile.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/marks/clips/cliplabels.h"
#include "engine/marks/clips/clipmarks.h"
#include "engine/marks/clips/cliprecords.h"
#include "engine/marks/markfile.h"
#include "engine/marks/markscsv.h"
#include "engine/marks/marksources.h"
#include "engine/recording/copies.h"
#include "engine/recording/edfwriter.h"
#include "engine/recording/formats/formats.h"
#include "engine/recording/missing.h"
#include "engine/recording/stagedfiles.h"

#include <QDir>

#include <cmath>

namespace ictoscope {
namespace {

constexpr std::size_t mostParts = 1000;

/// The header's unit in the spelling that every reader knows.
QString standardUnit(const Channel& channel)
{
    if (!channel.isVoltage())
        return channel.storedUnit;
    const double microvolts = channel.gain * (channel.digitalMaximum - channel.digitalMinimum) /
                              (channel.physicalMaximum - channel.physicalMinimum);
    return microvolts < 0.03 ? "nV" : microvolts < 30 ? "uV" : microvolts < 30'000 ? "mV" : "V";
}

/// The same scale in a smaller unit, where eight characters could not state its ends.
void restateInSmallerUnit(Channel& channel)
{
    const QStringList units{"V", "mV", "uV", "nV"};
    for (qsizetype index = units.indexOf(channel.storedUnit);
         index >= 0 && index + 1 < units.size() &&
         std::max(std::abs(channel.physicalMinimum), std::abs(channel.physicalMaximum)) < 100;
         ++index) {
        channel.physicalMinimum *= 1000;
        channel.physicalMaximum *= 1000;
        channel.storedUnit = units[index + 1];
    }
}

Channel channelToWrite(Channel channel, bool deidentify)
{
    // Every number must be a filter's, or a date or a patient's number could pass.
    static const QRegularExpression filterSettings(
        R"(^(?:[\s,;]*(?:(?:[hl]pf?|[hl]f|n|notch|tc) ?[:=]? ?(?:dc|off|nan|(?:\d{1,3}|\d{3,4}0)(?:[.,]\d{1,6})?(?![\d.]))|dc) ?(?:k?hz|s)?)*[\s,;]*$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression manyDigits(R"((?:\d\D*){3})");
    if (channel.usable) {
        channel.storedUnit = standardUnit(channel);
    } else {
        // EDF+ requires a scale of every signal.
        channel.physicalMinimum = channel.digitalMinimum = -1;
        channel.physicalMaximum = channel.digitalMaximum = 1;
        channel.storedUnit.clear();
    }
    if (deidentify && channel.transducer != QLatin1StringView(heldWhereMissing))
        channel.transducer.clear();
    if (deidentify && channel.storedUnit.contains(manyDigits))
        channel.storedUnit.clear();
    if (deidentify && !channel.prefiltering.contains(filterSettings))
        channel.prefiltering.clear();
    return channel;
}

/// A channel for each trace, whose prefiltering says what has been done to it.
std::vector<Channel> processedChannels(const Recording& recording, const ClipProcessing& processing)
{
    std::vector<Channel> channels;
    for (const Derivation& trace : processing.traces) {
        Channel& channel = channels.emplace_back(recording.channels()[trace.channel]);
        if (!trace.reference.empty()) {
            channel.label = channel.name = trace.name;
            channel.reference.clear();
        }
        QStringList steps;
        for (const auto& [key, frequency] : {std::pair("HP", processing.filter.highPass),
                                             {"LP", processing.filter.lowPass},
                                             {"N", processing.filter.notch}})
            if (frequency > 0 && frequency < channel.rate / 2 && channel.isBioelectric())
                steps << QString("%1:%2Hz").arg(key).arg(frequency);
        if (!steps.isEmpty())
            steps << "zero-phase";
        if (!trace.reference.empty())
            steps << "montage:" + montageKeys()[static_cast<int>(processing.montage)];
        channel.transducer.clear();
        channel.prefiltering = steps.join(' ');
    }
    return channels;
}

EdfPlan planOf(const Recording& recording, const std::vector<Channel>& channels, const ClipLabels& labels,
               const Segment& part, bool deidentify)
{
    static const QRegularExpression patientForm(
        R"(^\S+ [MFX] (?:X|(?:0[1-9]|[12]\d|3[01])-(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)-\d{4}) \S)");
    static const QRegularExpression recordingForm(R"(^Startdate \S+ (\S+ \S+ \S.*))");
    const EdfHeader& header = recording.header();
    EdfPlan plan;
    for (const Channel& channel : channels) {
        Channel& written = plan.channels.emplace_back(channelToWrite(channel, deidentify));
        written.label = labels.of(plan.channels.size() - 1);
        if (recording.sampleFile())
            restateInSmallerUnit(written);
    }
    plan.recordingCodes += (part.span.start > 0 ? clipOffsetWord(part.span.start) : QString()) + clipTag;
    if (deidentify)
        return plan;
    // The free text of a plain EDF header follows the subfields that EDF+ requires.
    const auto codes = recordingForm.match(header.recordingField);
    plan.patientField = (header.patientField.contains(patientForm) ? "" : "X X X X ") + header.patientField;
    plan.recordingCodes = codes.hasMatch() ? codes.captured(1) : "X X X " + header.recordingField;
    if (recording.start().isValid())
        plan.start = clockAt(recording.start(), part.span.start);
    if (plan.start.isValid() && !isEdfDate(plan.start))
        plan.recordingCodes = "X X X recorded_" + std::exchange(plan.start, {}).toString("yyyy-MM-dd_HH:mm:ss");
    // What a clip says of its own source does not hold for a clip of that clip.
    static const QRegularExpression earlierTag(QString("( at_\\S+)?") + clipTag + '$');
    plan.recordingCodes.remove(earlierTag);
    if (!plan.start.isValid() && part.span.start > 0)
        plan.recordingCodes += clipOffsetWord(part.span.start);
    plan.recordingCodes += clipTag;
    return plan;
}

/// As many as the file has room for.
void annotateDropouts(EdfPlan& plan, const Recording& recording, const Segment& part, std::int64_t room,
                      const Progress& progress)
{
    for (const auto& [span, channels] : dropoutsIn(recording, part.records, progress)) {
        QString text = missingAnnotation;
        for (const int channel : channels)
            text += ' ' + asHeaderText(recording.channels()[channel].label);
        if (std::ssize(plan.annotations) < room)
            plan.annotations.push_back({span.start - part.span.start, span.duration(),
                                        text.size() <= annotationTextBytes ? text : missingAnnotation});
    }
}

QString pathBeside(const QString& path, const QString& ending)
{
    const QFileInfo file(path);
    return file.dir().filePath(file.completeBaseName() + ending);
}

bool isOriginalRecording(const QString& path)
{
    try {
        return QFileInfo(path).isFile() && !isClip(*Recording::open(path));
    } catch (const Error&) {
        return false;
    }
}

void checkTarget(const QString& path, const Recording& recording, bool overwrite)
{
    refuseToOverwrite(path, recording.path());
    refuseToOverwrite(mainFileOf(path), recording.path());
    if (!overwrite && isOriginalRecording(path))
        throw Error(Tr::tr("%1 is another recording. Choose another name, or allow it to be overwritten.")
                        .arg(QDir::toNativeSeparators(path)));
    const QString marks = existingMarksFile(path).value_or(tablesBeside(path).value(0));
    if (!marks.isEmpty())
        throw Error(Tr::tr("%1 would be shown with the marks in %2, which belong to another recording. Choose another "
                           "name.")
                        .arg(QDir::toNativeSeparators(path), QDir::toNativeSeparators(marks)));
}

QStringList noticesOnSignal(const Recording& recording, const std::vector<Segment>& parts, const ClipRequest& request,
                            const QStringList& files)
{
    QStringList notices;
    const Span written{parts.front().span.start, parts.back().span.end};
    if (written.start < request.span.start - 1e-6 || written.end > request.span.end + 1e-6)
        notices << Tr::tr("The span is widened to whole records: %1 to %2.")
                       .arg(elapsedText(written.start, 2), elapsedText(written.end, 2));
    for (std::size_t index = 1; index < parts.size(); ++index)
        notices << Tr::tr("After a gap of %1, the clip goes on in %2.")
                       .arg(durationText(parts[index].span.start - parts[index - 1].span.end),
                            QFileInfo(files[static_cast<qsizetype>(index)]).fileName());
    if (recording.header().bytesPerSample > 2 && !request.path.endsWith(".bdf", Qt::CaseInsensitive))
        notices << Tr::tr(
            "The samples have more than 16 bits, so the clip is BDF+. Some programs need its name to end in .bdf.");
    if (!std::ranges::all_of(recording.channels(), &Channel::usable))
        notices << Tr::tr("Channels that have no scale are written as zeros.");
    if (std::ranges::any_of(recording.channels(), [](const Channel& c) { return asHeaderText(c.label) != c.label; }))
        notices << Tr::tr("Channel labels are reduced to ASCII, as EDF+ requires.");
    if (!request.deidentify && !recording.start().isValid())
        notices << Tr::tr("The recording has no start date, so the clip has the placeholder 1 January 1985.");
    else if (!request.deidentify && !isEdfDate(recording.start()))
        notices << Tr::tr(
            "EDF+ holds only dates from 1985 to 2084. The clip has the placeholder 1 January 1985, and its "
            "true start as a remark in the header.");
    return notices;
}

QStringList noticesOnMarks(const ClipAnnotations& sums, std::ptrdiff_t inGaps, const QString& table)
{
    QStringList notices;
    const auto add = [&](std::ptrdiff_t count, const QString& text) {
        if (count > 0)
            notices << text.arg(QString::number(count), QFileInfo(table).fileName());
    };
    add(sums.cutTexts, Tr::tr("Notes that are too long for an annotation and are cut: %1. They stand whole in %2."));
    add(sums.withoutChannels, Tr::tr("Annotations that have no room for their channels: %1. These stand in %2."));
    add(sums.leftOut, Tr::tr("Marks for which the clip has no room: %1. They stand in %2."));
    if (inGaps > 0)
        notices << Tr::tr("Marks that lie wholly in a gap and are not exported: %1.").arg(inGaps);
    return notices;
}

} // namespace

ExportedClip exportClip(const Recording& recording, const std::vector<Mark>& marks, const ClipRequest& request,
                        const Progress& progress)
{
    if (recording.channels().empty())
        throw Error(Tr::tr("%1 holds annotations but no signal. Give the recording that they belong to.")
                        .arg(recording.fileName()));
    const std::vector<Segment> parts = recording.segmentsIn(request.span);
    if (parts.empty())
        throw Error(Tr::tr("%1 has no signal in that span. Choose one between 0 and %2 s that is not a gap.")
                        .arg(recording.fileName(), QString::number(recording.duration())));
    if (parts.size() > mostParts)
        throw Error(
            Tr::tr("That span of %1 has so many gaps that it would make more than %2 files. Choose a shorter one.")
                .arg(recording.fileName(), QString::number(mostParts)));
    if (parts.size() > 1 && isStream(request.path))
        throw Error(
            Tr::tr("That span of %1 has gaps, so it makes several files. Give the name of a file, not of a pipe.")
                .arg(recording.fileName()));
    progress.describe(Tr::tr("Exporting the clip"));
    ExportedClip clip{.files = {request.path}};
    const QString suffix = QFileInfo(request.path).suffix();
    for (std::size_t number = 2; number <= parts.size(); ++number)
        clip.files << pathBeside(request.path,
                                 "_part" + QString::number(number) + (suffix.isEmpty() ? "" : '.' + suffix));
    for (const QString& path : std::as_const(clip.files))
        checkTarget(path, recording, request.overwrite && path == request.path);

    const std::vector<Channel> channels =
        request.processing ? processedChannels(recording, *request.processing) : recording.channels();
    const ClipLabels labels(channels);
    StagedFiles staged;
    std::vector<RecordingMarks> table;
    ClipAnnotations sums;
    std::ptrdiff_t inGaps = 0;
    for (std::size_t index = 0; index < parts.size(); ++index) {
        const Segment& part = parts[index];
        const QString& path = clip.files[static_cast<qsizetype>(index)];
        std::vector<Mark> own = marksWithin(marks, part.span, part.span.end >= recording.duration());
        if (request.deidentify)
            std::ranges::transform(own, own.begin(), [&](const Mark& mark) { return deidentified(mark, recording); });
        std::ranges::transform(own, own.begin(), std::bind_front(&ClipLabels::renamed, &labels));
        EdfPlan plan = planOf(recording, channels, labels, part, request.deidentify);
        const RecordSource source =
            request.processing ? planRecords(plan, recording, part.records, *request.processing, clip.notices, progress)
                               : planRecords(plan, recording, part.records, clip.notices, progress);
        if (request.processing) {
            plan.recordingCodes = "X X X" + clipSourceWord(recording) + clipOffsetWord(part.span.start) + clipTag;
            for (std::size_t channel = 0; channel < channels.size(); ++channel)
                plan.channels[channel].prefiltering = channels[channel].prefiltering;
        }
        const auto perRecord = std::clamp<std::int64_t>(mostEdfSignals - std::ssize(channels), 1, annotationsPerRecord);
        const ClipAnnotations annotations = annotationsOf(own, plan.recordCount * perRecord);
        plan.annotations = annotations.entries;
        annotateDropouts(plan, recording, part, plan.recordCount * perRecord, progress.silent());
        writeEdf(staged.stage(path), path, plan, source, progress.step(index, parts.size()));

        sums.cutTexts += annotations.cutTexts;
        sums.withoutChannels += annotations.withoutChannels;
        sums.leftOut += annotations.leftOut;
        if (index > 0)
            inGaps += std::ranges::count_if(marks, [&](const Mark& mark) {
                return Span{parts[index - 1].span.end, part.span.start}.contains(mark.onset) &&
                       mark.span().end <= part.span.start;
            });
        if (!own.empty())
            table.push_back({QFileInfo(path).fileName(), plan.start, std::move(own)});
    }
    // The table of an earlier clip of this name must not outlive it: it may hold what this one withholds.
    if (const QString path = pathBeside(request.path, "_clip-marks.csv");
        !isStream(request.path) && (!table.empty() || QFileInfo::exists(path))) {
        clip.table = path;
        writeFileAtomically(staged.stage(path), marksCsvBytes(table));
    }
    progress.check();
    staged.commit();
    clip.notices.removeDuplicates();
    clip.notices += labels.notices() + noticesOnSignal(recording, parts, request, clip.files) +
                    noticesOnMarks(sums, inGaps, clip.table);
    return clip;
}

} // namespace ictoscope
