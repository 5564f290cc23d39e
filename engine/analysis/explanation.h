#pragma once

#include "engine/analysis/baseline.h"
#include "engine/detection/model.h"

namespace ictoscope {

/// Why a model scores a stretch higher than the patient's background. The shares of each list add up to 1.
struct Explanation {
    struct Reason {
        QString name;
        double share = 0;
        /// Of a feature: how far it lies above the background's median, in that background's standard deviations.
        double shift = 0;
    };

    /// Both have the largest share first. There are no channels where the model averages them.
    std::vector<Reason> channels;
    std::vector<Reason> features;

    /// Translated sentences.
    QString text() const;
};

/// Swaps each channel, and each group of featureInWords(), between `span` and the background's median, and sees how the
/// classifier's value moves. Throws Error where either has no usable window, RecordingLost and Cancelled.
Explanation explain(const Model& model, const Recording& recording, Span span, const Baseline& baseline,
                    const QStringList& badChannels, const Progress& progress = {});

} // namespace ictoscope
