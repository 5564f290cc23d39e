#pragma once

#include "engine/learning/classifier.h"

namespace ictoscope {

/// A network with one hidden layer of tanh units and a logistic output. Its weights are, in order: each hidden unit's
/// input weights, the hidden biases, the output weights and the output bias.
struct NetworkShape {
    std::size_t inputs = 0;
    std::size_t hidden = 0;

    std::size_t weightCount() const { return hidden * (inputs + 2) + 1; }
};

/// The weighted mean cross-entropy over the examples, with its gradient unless `gradient` is empty.
double networkLoss(NetworkShape shape, std::span<const double> weights, const Examples& examples,
                   ClassWeights classWeights, std::span<double> gradient, const Progress& progress = {});

} // namespace ictoscope
