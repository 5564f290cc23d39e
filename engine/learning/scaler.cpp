#include "engine/learning/scaler.h"

#include "engine/signal/dsp/sums.h"

#include <algorithm>
#include <cmath>

namespace ictoscope {

Scaler Scaler::fit(const Rows& rows, double leastSpread)
{
    ColumnMoments moments;
    for (std::size_t index = 0; index < rows.count(); ++index)
        moments.add(rows.row(index));
    Scaler scaler;
    for (std::size_t column = 0; column < moments.means.size(); ++column) {
        const double mean = moments.means[column];
        const double spread =
            std::max(leastSpread, std::sqrt(moments.squares[column] / std::max(1.0, moments.counts[column])));
        const bool isConstant = spread <= 1e-7 * std::abs(mean) + 1e-30;
        scaler.means.push_back(static_cast<float>(mean));
        scaler.factors.push_back(isConstant ? 1 : static_cast<float>(1 / spread));
    }
    return scaler;
}

void Scaler::apply(Rows& rows) const
{
    constexpr float bound = 1e4F;
    standardise(rows.values, means, factors, bound);
}

} // namespace ictoscope
