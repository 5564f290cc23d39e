#pragma once

#include "engine/core/settings.h"
#include "engine/jobs/progress.h"
#include "engine/learning/diagnostics.h"
#include "engine/learning/scaler.h"

namespace ictoscope {

/// Turns standardised rows into shorter ones, by keeping some columns or by projecting on axes. With neither, rows stay
/// as they are.
struct Reduction {
    std::vector<std::size_t> columns;
    Rows axes; ///< One a row.
    /// How many of `axes`, at its end, are independent rather than principal components.
    std::size_t independentCount = 0;

    std::size_t outputWidth(std::size_t inputWidth) const;
    Rows apply(Rows rows) const;
};

/// The most of each that a reduction gives. It gives at least one, unless this is 0.
struct ReductionSize {
    int columns = 0;
    int principalAxes = 0;
    int independentAxes = 0;
};

/// One line of the table of reductions.
struct ReductionKind {
    QString id;
    std::vector<Parameter> (*parameters)();
    /// The examples have been standardised by the scaler.
    Reduction (*fit)(const Examples&, const Scaler&, const Settings&, Diagnostics&, const Progress&);
    ReductionSize (*size)(const Settings&);
};

ReductionKind anovaKind();
ReductionKind pcaKind();
ReductionKind icaKind();
ReductionKind pcaAndIcaKind();

} // namespace ictoscope
