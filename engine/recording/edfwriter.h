#pragma once

#include "engine/recording/annotations.h"
#include "engine/recording/recording.h"

#include <functional>

namespace ictoscope {

/// EDFlib keeps this many bytes of an annotation's text.
inline constexpr int annotationTextBytes = 40;
/// EDFlib stores one annotation for each record and annotation signal, of which it allows this many.
inline constexpr int annotationsPerRecord = 64;
/// EDFlib opens no file with more signals, those of annotations included.
inline constexpr int mostEdfSignals = 640;

/// The two digits of a header's year stand for 1985 to 2084.
inline bool isEdfDate(const QDateTime& start)
{
    return start.date().year() >= 1985 && start.date().year() <= 2084;
}

/// A continuous EDF+ or BDF+ file that is to be written.
struct EdfPlan {
    bool bdf = false;
    /// In the form that EDF+ prescribes: code, sex, birth date and name, then anything else.
    QString patientField = "X X X X";
    /// What follows "Startdate" and the date: examination code, technician and equipment, then anything else.
    QString recordingCodes = "X X X";
    QDateTime start; ///< An isEdfDate(); invalid for an unknown or withheld date, which the header then states as such.
    Seconds recordDuration = 1;
    std::int64_t recordCount = 0;
    /// Label, transducer, prefiltering, samples per record, the stored unit and the four ends of the scale are used.
    /// Ends that EDF+ does not allow are replaced by others of the same scale.
    std::vector<Channel> channels;
    /// Each within the two limits above. Times are kept to 0.1 ms.
    std::vector<Annotation> annotations;
};

/// What becomes of a text in a header, which holds printable ASCII only.
QString asHeaderText(const QString& text);

/// Gives one record's digital samples, channel after channel.
using RecordSource = std::function<std::vector<std::int32_t>(std::int64_t record)>;

/// Writes `path` through EDFlib, then reads it back and compares scale, samples and annotations. On Error or
/// cancellation the file is removed, so `path` should be a scratch name that the caller renames. Messages name
/// `shownPath`. Safe to call from any thread.
void writeEdf(const QString& path, const QString& shownPath, const EdfPlan& plan, const RecordSource& source,
              const Progress& progress = {});

} // namespace ictoscope
