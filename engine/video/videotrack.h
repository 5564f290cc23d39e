#pragma once

#include "engine/study/reading.h"
#include "engine/video/videofile.h"

#include <mutex>

namespace ictoscope {

/// The video of one recording, which may be several files in a row. Times are the recording's. Safe on any thread.
class VideoTrack {
public:
    explicit VideoTrack(std::vector<VideoPart> parts) : m_parts(std::move(parts)) {}

    const std::vector<VideoPart>& parts() const { return m_parts; }

    struct Picture {
        VideoFrame frame;
        std::size_t part = 0;
    };
    /// None where no file covers `time`. Throws Cancelled, and Error where a file that may cover it cannot be read.
    std::optional<Picture> pictureAt(Seconds time, const Progress& progress = {});

private:
    VideoFile& open(std::size_t part);

    std::vector<VideoPart> m_parts;
    std::mutex m_mutex;
    std::map<std::size_t, Seconds> m_durations;
    std::optional<VideoFile> m_file;
    std::size_t m_openPart = 0;
};

} // namespace ictoscope
