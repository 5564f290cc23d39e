#include "engine/recording/annotations.h"

#include "engine/core/error.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/recordreader.h"

#include <cmath>

namespace ictoscope {
namespace {

constexpr char fieldEnd = '\x14';
constexpr char durationMark = '\x15';

std::optional<Seconds> secondsIn(const QByteArray& text)
{
    bool valid = false;
    const Seconds seconds = text.toDouble(&valid);
    return valid && std::abs(seconds) <= limits::recordingSeconds ? std::optional(seconds) : std::nullopt;
}

std::optional<Annotation> stampIn(const QByteArray& field)
{
    if (!field.startsWith('+') && !field.startsWith('-'))
        return std::nullopt;
    const qsizetype split = field.indexOf(durationMark);
    const auto onset = secondsIn(split < 0 ? field : field.left(split));
    const auto duration = split < 0 || split + 1 == field.size() ? 0 : secondsIn(field.mid(split + 1));
    if (!onset || !duration || *duration < 0)
        return std::nullopt;
    return Annotation{*onset, *duration, {}};
}

} // namespace

AnnotationList parseAnnotationList(const QByteArray& bytes, bool keepsTime)
{
    AnnotationList list;
    for (qsizetype from = 0, to = 0; from < bytes.size(); from = to + 1) {
        to = from;
        while (to < bytes.size() && bytes[to] != '\0')
            ++to;
        if (to == from)
            continue;
        const QList<QByteArray> fields = bytes.mid(from, to - from).split(fieldEnd);
        auto stamp = stampIn(fields[0].trimmed());
        if (!stamp) {
            list.badStamps += fields.size() > 1 ? 1 : 0;
            continue;
        }
        qsizetype firstText = 1;
        if (keepsTime && from == 0) {
            list.recordStart = stamp->onset;
            // Some writers leave out the NUL that ends the time-keeping entry.
            if (const auto next = fields.size() > 3 && fields[1].isEmpty() ? stampIn(fields[2]) : std::nullopt) {
                stamp = next;
                firstText = 3;
            }
        }
        for (qsizetype i = firstText; i < fields.size(); ++i)
            if (const QString text = decodeEdfText(fields[i]).trimmed(); !text.isEmpty())
                list.entries.push_back({stamp->onset, stamp->duration, text});
    }
    return list;
}

QStringList warningsOfNotesOutside(const Recording& recording, std::span<const Annotation> notes)
{
    // Recorders round the time of their last note up, and a growing file's notes come ahead of its samples.
    const Span inside = Span{0, recording.duration()}.widened(1);
    const auto isOutside = [inside](const Annotation& note) {
        return note.onset < inside.start || note.onset + note.duration > inside.end;
    };
    const auto first = std::ranges::find_if(notes, isOutside);
    if (first == notes.end() || recording.channels().empty())
        return {};
    return {
        Tr::tr("Notes that reach beyond the signal: %1, such as \"%2\" at %3 s. The file may have been cut short, or "
               "the notes may be another recording's.")
            .arg(QString::number(std::ranges::count_if(notes, isOutside)), first->text.left(60),
                 QString::number(first->onset))};
}

Annotations readAnnotations(const Recording& recording, const Progress& progress)
{
    Annotations result{recording.listedAnnotations()};
    const auto& annotationSignals = recording.header().annotationSignals;
    if (annotationSignals.empty())
        return result;
    RecordReader reader(recording);
    const auto timeOf = [&](Seconds stamp, std::int64_t record) {
        return recording.clock().timeOf(stamp - recording.firstStamp(), recording.recordStart(record));
    };
    int badStamps = 0;
    int misplacedRecords = 0;
    for (std::int64_t record = 0; record < recording.recordCount(); ++record) {
        progress.report(static_cast<double>(record) / static_cast<double>(recording.recordCount()));
        for (const AnnotationSignal& signal : annotationSignals) {
            AnnotationList list =
                parseAnnotationList(reader.annotationBytes(record, signal), &signal == annotationSignals.data());
            badStamps += list.badStamps;
            if (list.recordStart && !recording.channels().empty() &&
                std::abs(timeOf(*list.recordStart, record) - recording.recordStart(record)) >
                    2 * recording.stampTolerance())
                ++misplacedRecords;
            for (Annotation& entry : list.entries) {
                entry.onset = timeOf(entry.onset, record);
                result.entries.push_back(std::move(entry));
            }
        }
        if (std::ssize(result.entries) > limits::markCount)
            throw Error(Tr::tr("%1 holds more than %2 annotations. Export it again with fewer.")
                            .arg(recording.fileName(), QString::number(limits::markCount)));
    }
    std::ranges::stable_sort(result.entries, {}, &Annotation::onset);
    result.warnings << warningsOfNotesOutside(recording, result.entries);
    if (badStamps > 0)
        result.warnings << Tr::tr("Annotations skipped for an unreadable time stamp: %1.").arg(badStamps);
    if (misplacedRecords > 0)
        result.warnings << Tr::tr("Records whose time stamp is out of order, shown in file order: %1. Check the times "
                                  "of marks against the signal.")
                               .arg(misplacedRecords);
    return result;
}

} // namespace ictoscope
