#pragma once

#include "engine/jobs/progress.h"
#include "engine/signal/dsp/spectrum.h"
#include "engine/signal/electrodes/montage.h"

namespace ictoscope {

/// A stretch of one trace, band under band.
struct WaveletView {
    struct Row {
        QString name; ///< "D1" to "D5" and "A5", say.
        Band band;
        std::vector<float> samples;
    };

    Seconds start = 0;
    Hertz rate = 0;
    std::vector<float> signal; ///< Empty where the span holds no sample.
    std::vector<Row> rows;     ///< The highest band first. They add up to the signal.
};

/// Decomposes the longest part of `span` that has no gap, down to the level that ends nearest 4 Hz. Throws Error where
/// that is too long, and RecordingLost.
WaveletView waveletView(const Recording& recording, const Derivation& trace, Span span, int daubechiesOrder,
                        const Progress& progress = {});

} // namespace ictoscope
