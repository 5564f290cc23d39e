#pragma once

#include "engine/core/units.h"
#include "engine/jobs/progress.h"

#include <QSize>

#include <memory>
#include <vector>

namespace ictoscope {

struct VideoFrame {
    /// From its own time to the next frame's.
    Span shown;
    QSize size;
    /// Row by row, as 0xffRRGGBB, with square pixels.
    std::vector<std::uint32_t> pixels;
    /// By which it must be turned clockwise, as a phone's video asks.
    double rotationDegrees = 0;
};

/// Decodes one video file. Its times count from its first frame. Not for two threads at once.
class VideoFile {
public:
    /// Throws Error, also where its codec is missing.
    explicit VideoFile(const QString& path);
    ~VideoFile();
    VideoFile(const VideoFile&) = delete;
    VideoFile& operator=(const VideoFile&) = delete;

    /// Zero where it is unknown.
    Seconds duration() const { return m_duration; }
    /// The very frame that is on show at `time`. Going on from the last one is quick. Throws Error and Cancelled.
    VideoFrame frameAt(Seconds time, const Progress& progress = {});

private:
    class Decoder;
    QString m_path;
    std::unique_ptr<Decoder> m_decoder;
    Seconds m_duration;
};

} // namespace ictoscope
