#pragma once

#include "engine/learning/classifier.h"
#include "engine/learning/reductions/reduction.h"
#include "engine/learning/scaler.h"

namespace ictoscope {

/// The parameters of scaling, and those of the reduction and the classifier that `settings` names.
std::vector<Parameter> learnerParameters(const Settings& settings);

/// A scaler, a reduction and a classifier, fitted one after the other on the same examples.
struct Learner {
    Scaler scaler;
    Reduction reduction;
    ClassifierPtr classifier;
    double logOddsPerUnit = 1; ///< ClassifierKind::logOddsPerUnit
    Diagnostics diagnostics;

    /// The examples must hold both classes. Throws Error where they are too wide for the reduction, and Cancelled.
    /// A `scaler` is for examples of which some are too unusual to set the scale.
    static Learner fit(Examples examples, const Settings& settings, const Progress& progress = {},
                       const Scaler* scaler = nullptr);

    std::size_t width() const { return scaler.means.size(); }
    /// A finite decision value for each row, on all cores. It does not depend on the other rows.
    std::vector<float> decide(const Rows& rows, const Progress& progress = {}) const;

    QJsonObject toJson() const;
    /// Throws DamagedField.
    static Learner fromJson(const QJsonObject& json, const Settings& settings, std::size_t width);
};

} // namespace ictoscope
