#pragma once

#include "engine/evaluation/readers.h"
#include "engine/marks/markbook.h"
#include "engine/study/study.h"

namespace ictoscope {

/// Whose seizures are compared: an author's, a table's, the imported ones, or else all that are not the other reader's.
struct Reader {
    QString author;
    QString table; ///< Mark::source
    /// By recording, the marks of a table that has not been imported, and whether it speaks of that recording.
    std::vector<std::vector<Mark>> outside;
    std::vector<bool> covers;
    bool isOfImports = false;

    QString title() const;
};

/// Those behind the seizures among `marks`, which has a list for each recording.
std::vector<Reader> readersIn(const std::vector<MarkList>& marks);

/// Two readers of a study. Seizures that were overruled still count as their reader's.
struct ReaderPair {
    Reader first;
    Reader second;

    /// For each recording. A clip is not counted as read, nor is one that a table does not cover or that neither has
    /// marked.
    std::vector<TwoReadings> readings(const Study& study, const std::vector<MarkList>& marks) const;
    /// The changes that let one reader's view of an event stand. The other's marks become overruled, and none is lost.
    std::vector<MarkChange> settle(const Study& study, const std::vector<MarkList>& marks, const JointEvent& event,
                                   bool keepsFirst) const;
};

bool hasOverruledMark(const std::vector<MarkList>& marks, const JointEvent& event);

} // namespace ictoscope
