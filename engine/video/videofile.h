#pragma once

#include "engine/core/units.h"
#include "engine/jobs/progress.h"

#include <QDateTime>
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

/// What a video file says about its time.
struct VideoTimes {
    Seconds duration = 0; ///< Of the frames that it holds.
    /// By its header, which is longer where the file has been cut short.
    Seconds statedDuration = 0;
    /// Of its first frame, on a clock that may count on from the file before.
    Seconds origin = 0;
    QDateTime created; ///< Invalid where it does not say.
};

/// Decodes one video file. Its times count from its first frame. Not for two threads at once.
class VideoFile {
public:
    /// Throws Error, also where its codec is missing or its clock starts anew within it.
    explicit VideoFile(const QString& path);
    ~VideoFile();
    VideoFile(const VideoFile&) = delete;
    VideoFile& operator=(const VideoFile&) = delete;

    Seconds duration() const { return m_times.duration; }
    const VideoTimes& times() const { return m_times; }
    /// The very frame that is on show at `time`. Going on from the last one is quick. Throws Error and Cancelled.
    VideoFrame frameAt(Seconds time, const Progress& progress = {});

private:
    class Decoder;

    void goTo(Seconds time, const Progress& progress);
    QString m_path;
    std::unique_ptr<Decoder> m_decoder;
    VideoTimes m_times;
};

} // namespace ictoscope
