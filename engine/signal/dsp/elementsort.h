#pragma once

#include <span>

namespace ictoscope {

/// Sorts the first elements of some Eigen arrays among themselves, the second ones likewise, and so on. It has no
/// branch that depends on a value, which for a few dozen arrays is several times as fast as sorting each sequence.
template <typename Array>
void sortEachElement(std::span<Array> arrays)
{
    for (std::size_t next = 1; next < arrays.size(); ++next) {
        Array rising = arrays[next];
        for (Array& settled : arrays.first(next)) {
            const Array lower = settled.min(rising);
            rising = settled.max(rising);
            settled = lower;
        }
        arrays[next] = rising;
    }
}

} // namespace ictoscope
