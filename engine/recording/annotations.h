#pragma once

#include "engine/core/units.h"
#include "engine/jobs/progress.h"

#include <QStringList>

#include <optional>
#include <span>
#include <vector>

namespace ictoscope {

class Recording;

/// An EDF+ annotation. The text is as stored, so it may end in "@@channel".
struct Annotation {
    Seconds onset = 0;
    Seconds duration = 0;
    QString text;
    /// The part of the onset that its file keeps apart from the whole second, as a Nihon Kohden log does.
    Seconds fraction = 0;
};

struct Annotations {
    std::vector<Annotation> entries;
    QStringList warnings;
};

/// What one annotation signal holds in one record, with onsets as stored.
struct AnnotationList {
    std::optional<Seconds> recordStart;
    std::vector<Annotation> entries;
    int badStamps = 0;
};

/// `keepsTime` is true for a file's first annotation signal, whose first stamp is the record's start.
AnnotationList parseAnnotationList(const QByteArray& bytes, bool keepsTime);

/// One where any of them lies before the signal or ends after it.
QStringList warningsOfNotesOutside(const Recording& recording, std::span<const Annotation> notes);

/// All annotations by onset, counted from the first sample. Visits every record, so it is for background threads.
Annotations readAnnotations(const Recording& recording, const Progress& progress = {});

} // namespace ictoscope
