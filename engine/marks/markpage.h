#pragma once

#include "engine/marks/markchanges.h"
#include "engine/recording/recordingid.h"
#include <memory>

namespace ictoscope {

/// Sorted marks that never change, so a job can keep them.
using MarkList = std::shared_ptr<const std::vector<Mark>>;

/// What a MarkBook knows of one recording's marks file. It is a value, so a copy can do the reading and writing on
/// another thread.
struct MarkPage {
    QString recordingPath;
    /// These two are noted in the file, for finding a recording that has been renamed.
    QString identity;
    SampleSignature signature;

    MarkList stored;
    std::vector<MarkChange> unsaved;
    QString problem; ///< Why the last try to save has failed.

    /// The contents of the file beside the recording and of its stand-in when `stored` was last read or written.
    QByteArray besideBytes;
    QByteArray standInBytes;
    QByteArray storedStamp;
    /// The stand-in that the user has been told of.
    QString announcedFile;

    /// Saves what is unsaved, under a lock and on top of whatever another window has saved meanwhile, or else takes
    /// that in. Adds to `notices` what the user should be told.
    void synchronise(QStringList& notices);
};

} // namespace ictoscope
