#pragma once

#include "engine/learning/learner.h"

#include <any>

namespace ictoscope {

/// All that a model holds beside its recipe. Its detector leaves empty what it has no use for.
struct FittedParts {
    /// The traces that the model is tied to, in the order of its rows; none where it takes whichever a recording has.
    QStringList channels;
    Learner learner;
    /// What a way of training leaves for a way of pooling. Either may be used without the other, and a model file may
    /// hold any finite value here.
    QMap<QString, double> numbers;
    /// What only the model's own detector reads, in a type of that detector's choice.
    std::any own;
};

} // namespace ictoscope
