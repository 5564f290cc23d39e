#include "engine/core/vectors.h"

#include <QByteArray>

#include <hwy/targets.h>

namespace ictoscope {

void chooseVectors()
{
    // Wider instruction sets have lower bits.
    if (qgetenv("ICTOSCOPE_VECTORS") == "avx2")
        hwy::DisableTargets(HWY_AVX2 - 1);
}

} // namespace ictoscope
