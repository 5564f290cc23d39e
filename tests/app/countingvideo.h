#pragma once

#include <QImage>

namespace ictoscope::test {

/// Writes 25 frames a second, each of which shows its number, from `first` on, as twelve black or white bars. The
/// extension chooses the container. Most frames are coded from their neighbours, as in any real video.
void writeCountingVideo(const QString& path, const char* encoder, int frameCount, int first = 0);
/// -1 for a null image.
int numberShownIn(const QImage& frame);

} // namespace ictoscope::test
