#pragma once

namespace ictoscope {

/// Has the allocator keep some freed memory. By default glibc returns each block of samples to the system at once, and
/// getting it back for the next doubles the time of paging and of the quicker features. Call it first in main().
void keepFreedMemory();

} // namespace ictoscope
