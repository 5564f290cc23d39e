#pragma once

#include "engine/study/study.h"
#include <QFlags>

namespace ictoscope {

/// The parts of a study that an edit can touch. Whoever listens asks for those that their work rests on, so that a
/// small edit stops no job.
enum class StudyPart {
    /// Another study has been opened, or none. All other parts are then changed too.
    Patient = 1 << 0,
    /// Which files it has, or their order: indices of recordings and times on the timeline no longer hold.
    Recordings = 1 << 1,
    /// A recording has grown, and later ones may have made room.
    Lengths = 1 << 2,
    /// The bad channels, or the channels' kinds. Scans no longer hold.
    Channels = 1 << 3,
    /// The montage, the electrodes' shapes, and which traces are drawn how.
    Traces = 1 << 4,
    /// Their list, scores and sensitivities.
    Models = 1 << 5,
    ActiveModel = 1 << 6,
    Candidates = 1 << 7,
    /// What has been read, searched or kept as a test set.
    Coverage = 1 << 8,
    Meanings = 1 << 9,
    Videos = 1 << 10,
    Report = 1 << 11,
    /// How onsets are computed, and which seizures are compared.
    Onsets = 1 << 12,
    /// The view in which maps draw implanted electrodes, and its picture.
    Layout = 1 << 13
};
Q_DECLARE_FLAGS(StudyChange, StudyPart)

/// Never StudyPart::Patient, since the two are taken for one study.
StudyChange changeBetween(const Study& before, const Study& after);

} // namespace ictoscope

// Within the namespace, these would hide the operators of Qt's own flags.
Q_DECLARE_OPERATORS_FOR_FLAGS(ictoscope::StudyChange)
