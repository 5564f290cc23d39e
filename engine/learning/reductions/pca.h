#pragma once

#include "engine/learning/reductions/reduction.h"

namespace ictoscope {

struct PrincipalComponents {
    std::vector<double> variances; ///< Over N - 1, largest first.
    Rows axes;                     ///< One a row, of unit length, each with its largest entry positive.

    /// Of the whole variance; none where there is no variance.
    std::vector<double> shares() const;
    /// The first `count` axes, but none along which the rows do not vary, and at least one.
    Rows leadingAxes(std::size_t count) const;
};

/// Throws Error where the rows are wider than limits::componentWidth, and Cancelled.
PrincipalComponents principalComponents(const Rows& rows, const Progress& progress = {});

/// The scree, loadings and scatter of standardised examples, which may all be of one class.
ComponentReport reportComponents(const Examples& examples, const Reduction& reduction, const Progress& progress = {});

inline constexpr int mostComponents = 40;
std::vector<Parameter> componentParameters();

} // namespace ictoscope
