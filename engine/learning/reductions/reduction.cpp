#include "engine/learning/reductions/reduction.h"

#include <numeric>

namespace ictoscope {

std::size_t Reduction::outputWidth(std::size_t inputWidth) const
{
    if (!columns.empty())
        return columns.size();
    return axes.count() > 0 ? axes.count() : inputWidth;
}

Rows Reduction::apply(Rows rows) const
{
    if (columns.empty() && axes.count() == 0)
        return rows;
    Rows reduced = Rows::zeros(rows.count(), outputWidth(rows.width));
    for (std::size_t index = 0; index < reduced.count(); ++index) {
        const std::span<const float> row = rows.row(index);
        for (std::size_t out = 0; out < reduced.width; ++out)
            reduced.row(index)[out] =
                columns.empty()
                    ? static_cast<float>(std::inner_product(row.begin(), row.end(), axes.row(out).begin(), 0.0))
                    : row[columns[out]];
    }
    return reduced;
}

} // namespace ictoscope
