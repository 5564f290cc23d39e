#pragma once

#include "engine/learning/examples.h"

#include <QJsonObject>

namespace ictoscope {

/// The principal components of some standardised rows. Each share is of the variance, by component, largest first.
struct ComponentReport {
    std::vector<double> shares;
    std::vector<double> positiveShares; ///< Of the components of the positive rows alone.
    std::vector<double> negativeShares;
    /// The leading axes, one a row: those of the reduction where it has any, otherwise principal components.
    Rows loadings;
    /// How many of `loadings`, at its end, are independent rather than principal components.
    std::size_t independentCount = 0;
    Rows scatter; ///< Some of the rows on those axes.
    std::vector<std::uint8_t> scatterPositive;
};

struct AnovaReport {
    std::vector<double> scores; ///< By column: the pairs of parts that differ significantly.
    std::vector<double> meanF;
    std::size_t pairCount = 0;
};

struct TuningReport {
    std::vector<double> costs;
    std::vector<double> gammas;
    std::vector<double> accuracy; ///< Balanced, on held-out rows: by cost, then gamma.
    std::size_t best = 0;         ///< Index into `accuracy`.
};

struct NetworkReport {
    /// By epoch, from before the first. The two held-out curves are empty where there were too few groups for them.
    std::vector<double> trainingLoss;
    std::vector<double> validationLoss;
    std::vector<double> testLoss;
    std::vector<double> gradientNorm;
    std::size_t bestEpoch = 0;
    /// Target less output, of the kept weights. A positive row's error is above zero.
    std::vector<double> trainingErrors;
    std::vector<double> validationErrors;
    std::vector<double> testErrors;
};

/// What fitting found on the way, kept for plots. A report is empty where the recipe has no such part.
struct Diagnostics {
    ComponentReport components;
    AnovaReport anova;
    TuningReport tuning;
    NetworkReport network;

    QJsonObject toJson() const;
    /// `width` is that of the rows before any reduction. Throws DamagedField.
    static Diagnostics fromJson(const QJsonObject& json, std::size_t width);
};

} // namespace ictoscope
