#pragma once

namespace ictoscope {

/// Keeps the vector kernels from AVX-512 where the variable ICTOSCOPE_VECTORS is "avx2", so that one machine can stand
/// for an older one. Call it first in main().
void chooseVectors();

} // namespace ictoscope
