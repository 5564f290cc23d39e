#pragma once

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace ictoscope {

/// By default glibc returns a page's samples to the system as soon as they are freed, and the next page pays for every
/// memory page again: a third of the time of Page Down. Call it before any thread starts.
inline void keepFreedMemory()
{
#ifdef __GLIBC__
    mallopt(M_TRIM_THRESHOLD, 32 << 20);
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
#endif
}

} // namespace ictoscope
