#include "engine/video/videotrack.h"

namespace ictoscope {

VideoFile& VideoTrack::open(std::size_t part)
{
    if (m_file && m_openPart == part)
        return *m_file;
    VideoFile& file = m_file.emplace(m_parts[part].path);
    m_openPart = part;
    m_durations[part] = file.duration();
    return file;
}

std::optional<VideoTrack::Picture> VideoTrack::pictureAt(Seconds time, const Progress& progress)
{
    const std::scoped_lock lock(m_mutex);
    // From the last file with a start of its own that is not later, the lengths lead on.
    std::size_t part = 0;
    for (std::size_t index = 0; index < m_parts.size(); ++index)
        if (const Seconds start = m_parts[index].start.value_or(INFINITY);
            start <= time && (start >= m_parts[part].start.value_or(-INFINITY) || m_parts[part].start > time))
            part = index;
    for (Seconds start = 0; part < m_parts.size(); ++part) {
        progress.check();
        start = m_parts[part].start.value_or(start);
        if (start > time + 1e-6)
            break;
        const Seconds duration = m_durations.contains(part) ? m_durations[part] : open(part).duration();
        // A file whose recorder was cut off states no length.
        if (time + 1e-6 < start + duration || duration <= 0) {
            VideoFrame frame = open(part).frameAt(time - start, progress);
            frame.shown = frame.shown.shifted(start);
            return time < frame.shown.end + 0.1 ? std::optional(Picture{std::move(frame), part}) : std::nullopt;
        }
        start += duration;
    }
    return std::nullopt;
}

} // namespace ictoscope
