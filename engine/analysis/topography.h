#pragma once

#include "engine/detection/scan.h"
#include "engine/signal/dsp/spectrum.h"
#include "engine/signal/page/displayfilter.h"

namespace ictoscope {

/// One number for each trace of a recording, to be drawn where its contacts lie.
struct Topography {
    struct Point {
        QString name;
        QStringList contacts;
        float value = 0; ///< NaN where there is none.
        bool isPickedOut = false;
    };

    std::vector<Point> points;
    /// The values between the electrodes of the scalp, row by row from the front, over a square that reaches
    /// `fieldRadius` from the vertex. Empty where there are too few electrodes, and NaN where none is near.
    std::vector<float> field;

    static constexpr int fieldSize = 49;
    static constexpr double fieldRadius = 1.15;
};

/// Of a trace on the head: its contact's, or the middle of its pair.
std::optional<ScalpPosition> placeOnHead(const QStringList& contacts);

/// The usable EEG electrodes against their average.
std::vector<Derivation> againstAverage(const Recording& recording, const QStringList& bad);

/// Of the traces of againstAverage(), in uV, behind `filter`. It has no points in a gap, or where
/// the channels are stored as pairs. Throws RecordingLost.
Topography voltagesAt(const Recording& recording, Seconds time, const DisplayFilter& filter,
                      std::span<const Derivation> traces);

/// In dB re 1 uV^2, of the same traces or else of the stored pairs. Throws Error and Cancelled.
Topography bandPowersIn(const RecordingPtr& recording, Span span, Band band, const QStringList& bad,
                        const Progress& progress = {});

/// The model's score from 0 to 1 in the window at `time`, with the ictal channels picked out.
Topography scoresAt(const Scan& scan, Seconds time, Naming naming);

/// The share of the windows in `span` that are ictal. Those with at least `ictalShare` are picked out.
Topography ictalSharesIn(const Scan& scan, Span span, double ictalShare, Naming naming);

} // namespace ictoscope
