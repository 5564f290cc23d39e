#pragma once

#include "engine/recording/recording.h"

namespace ictoscope {

/// What a person's work on a recording hangs on. A study gives a recording its id on first meeting it, and the id lasts
/// while the file grows, moves or has its header corrected. It is a QString because released types hold it as one.
class RecordingId : public QString {
public:
    using QString::QString;
    RecordingId(const QString& text) : QString(text) {}
};

/// How a recording is known again: by some of the samples that it had at one time, whatever its header said of them.
struct SampleSignature {
    std::int64_t recordCount = 0; ///< 0 where nothing is known.
    Seconds duration = 0;
    QString digest;

    static SampleSignature of(const Recording& recording);
    /// Whether the recording starts with these samples, at the same times. Reads three records of one that has grown,
    /// and may then throw RecordingLost.
    bool isOf(const Recording& recording) const;
    /// The same for a file that is found under another name. A flat one could be any, and so is none.
    bool identifies(const Recording& recording) const;

    /// Empty where nothing is known. Any text that is not of this making gives such a signature.
    QString text() const;
    static SampleSignature fromText(const QString& text);

    bool operator==(const SampleSignature&) const = default;
};

} // namespace ictoscope
