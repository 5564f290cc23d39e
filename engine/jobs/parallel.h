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

} // namespace ictoscope
