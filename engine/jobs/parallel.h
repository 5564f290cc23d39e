#pragma once

#include <cstddef>
#include <functional>

namespace ictoscope {

/// Calls `work` for each index below `count` on the calling thread and on whichever cores are free, and returns when
/// all are done. It may be nested. Where calls throw, the exception of the lowest index is rethrown.
void parallelFor(std::size_t count, const std::function<void(std::size_t index)>& work);

/// Bounds the cores that parallelFor uses, the caller's included.
void setThreadLimit(int threads);
int threadLimit();

/// Calls `make` for each index below `count` on up to `workers` threads, each of which has its own number, and `use`
/// for each in order on the calling thread. `make` runs on while `use` does, but never more than `lead` indexes ahead.
/// Throws what either throws.
void parallelInOrder(std::size_t count, std::size_t workers, std::size_t lead,
                     const std::function<void(std::size_t index, std::size_t worker)>& make,
                     const std::function<void(std::size_t index)>& use);

} // namespace ictoscope
