#pragma once

#include "engine/jobs/progress.h"
#include "engine/marks/mark.h"
#include "engine/recording/recording.h"
#include "engine/signal/page/displayfilter.h"

namespace ictoscope {

/// Signal as the page shows it.
struct ClipProcessing {
    std::vector<Derivation> traces;
    Montage::Kind montage = Montage::Kind::AsRecorded; ///< That they are of, for the header.
    DisplayFilter filter;
};

struct ClipRequest {
    Span span = allTime; ///< It is widened to whole records.
    QString path;
    /// Leaves out names, codes, dates, the time of day and all free text. Channel labels stay.
    bool deidentify = false;
    /// Allows a recording at `path` to be replaced. An earlier clip always may be, and the source never.
    bool overwrite = false;
    /// Without it, all channels go out as they are stored.
    std::optional<ClipProcessing> processing;
};

struct ExportedClip {
    /// `path`, then NAME_part2 and so on after each gap.
    QStringList files;
    /// NAME_clip-marks.csv, which holds the marks whole; empty where there are none.
    QString table;
    QStringList notices;
};

/// Writes a span as EDF+, or BDF+ for more than 16 bits, with samples of up to 24 bits unchanged and the marks as
/// annotations. All files are read back before any takes its name, so that an Error or a cancellation leaves nothing
/// behind.
ExportedClip exportClip(const Recording& recording, const std::vector<Mark>& marks, const ClipRequest& request,
                        const Progress& progress = {});

} // namespace ictoscope
