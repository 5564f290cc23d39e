#pragma once

#include "engine/marks/markchanges.h"
#include "engine/study/study.h"
#include <QLockFile>

namespace ictoscope {

/// Edits that have not reached their files yet.
struct UnsavedWork {
    Study saved; ///< As it was last known on disk.
    Study study;
    bool isStudyEdited = false;
    std::vector<MarkChange> marks;
};

/// Holds one window's unsaved work in the user's own folder while a share is slow or full, so that it outlasts the
/// program's being killed. One thread at a time may use it.
class Journal {
public:
    Journal();

    /// In place of what it held. Throws Error.
    void keep(const UnsavedWork& work);
    void clear();

private:
    QString m_path;
    QLockFile m_inUse;
};

/// Saves what the journals of programs that are no longer running hold for this study or its recordings. Returns
/// whether there was any; the study must then be opened again. What cannot be saved yet stays, and `warnings` says so.
bool recoverUnsavedWork(const Study& study, QStringList& warnings);

} // namespace ictoscope
