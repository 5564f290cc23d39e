#pragma once

#include "engine/study/reading.h"
#include "engine/video/videofile.h"
#include "engine/video/videoplacement.h"

#include <mutex>

namespace ictoscope {

/// The video of one recording, which may be several files in a row. Times are the recording's. Safe on any thread.
class VideoTrack {
public:
    /// The files are held against the recording's length and start, unless that is null.
    explicit VideoTrack(std::vector<VideoPart> parts, RecordingPtr recording = {})
        : m_parts(std::move(parts)), m_recording(std::move(recording))
    {
    }

    const std::vector<VideoPart>& parts() const { return m_parts; }

    struct Picture {
        VideoFrame frame;
        std::size_t part = 0;
        QString doubt; ///< As in PlacedVideo.
    };
    /// None where no file covers `time`. Throws Cancelled, and Error where a file that may cover it cannot be read or
    /// placed.
    std::optional<Picture> pictureAt(Seconds time, const Progress& progress = {});

private:
    VideoFile& open(std::size_t part);
    void measure(const Progress& progress);

    std::vector<VideoPart> m_parts;
    RecordingPtr m_recording;
    std::mutex m_mutex;
    /// These three have an entry for each part, once all have been measured.
    std::vector<std::optional<VideoTimes>> m_times;
    QStringList m_problems;
    std::vector<PlacedVideo> m_placed;
    std::optional<VideoFile> m_file;
    std::size_t m_openPart = 0;
};

} // namespace ictoscope
