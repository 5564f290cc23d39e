#pragma once

#include "engine/marks/mark.h"
#include "engine/recording/recordingid.h"
#include "engine/store/standin.h"
#include <QJsonObject>

#include <optional>

namespace ictoscope {

/// NAME.marks.json beside the recording, or its stand-in in the user's data folder; the later written where both exist.
std::optional<QString> existingMarksFile(const QString& recordingPath);

/// The place beside the recording, whether or not a file is there.
QString marksFileOf(const QString& recordingPath);

/// The same as basePathOf().
inline QString marksBasePath(const QString& standIn)
{
    return basePathOf(standIn);
}

/// One mark as the file holds it. The second throws DamagedField.
QByteArray markBytes(const Mark& mark);
Mark markFromJson(const QJsonObject& object);

/// Throws Error for a damaged file or a newer format.
std::vector<Mark> readMarksFile(const QString& path);
/// A recording's marks: those beside it, with the edits that its stand-in holds. Nothing where there is neither file.
std::optional<std::vector<Mark>> readStoredMarks(const QString& recordingPath);

/// Returns the bytes that it wrote. The recording's extension is noted, to tell NAME.edf's marks from NAME.bdf's, and
/// its identity and signature, to find it after it has been renamed.
QByteArray writeMarksFile(const QString& path, const std::vector<Mark>& marks, const QString& recordingPath = {},
                          const QString& recordingIdentity = {}, const SampleSignature& signature = {});

/// Whether a marks file says that it was made on other samples than this recording's.
bool isOfOtherSignal(const QString& path, const Recording& recording);
/// Whether a marks file is from a release that let a drifting or reset clock open gaps, and this recording has such a
/// clock.
bool mayFollowTheClock(const QString& path, const Recording& recording);

/// A marks file whose recording is not beside it.
struct OrphanedMarks {
    QString recordingPath;     ///< Where the recording was.
    QString recordingIdentity; ///< Empty where the file does not say.
    SampleSignature signature;
};
std::vector<OrphanedMarks> orphanedMarksIn(const QString& folder);

} // namespace ictoscope
