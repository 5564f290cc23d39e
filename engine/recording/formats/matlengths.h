#pragma once

#include <QString>

namespace ictoscope {

/// Whether a part of a MATLAB file's variable claims more bytes than the file has. matio allocates such a length before
/// it finds that out. Compressed variables, and files of version 7.3, are not looked into.
bool overstatesALength(const QString& matPath);

} // namespace ictoscope
