#include "engine/video/videotrack.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"

namespace ictoscope {

VideoFile& VideoTrack::open(std::size_t part)
{
    if (m_file && m_openPart == part)
        return *m_file;
    VideoFile& file = m_file.emplace(m_parts[part].path);
    m_openPart = part;

    return file;
}

void VideoTrack::measure(const Progress& progress)
{
    while (m_times.size() < m_parts.size()) {
        progress.check();
        try {
            m_times.emplace_back(open(m_times.size()).times());
            m_problems << QString();
        } catch (const Error& error) {
            m_times.emplace_back();
            m_problems << error.message();
        }
    }
    if (m_placed.empty())
        m_placed = placeVideos(m_parts, m_times, m_recording.get());
}

std::optional<VideoTrack::Picture> VideoTrack::pictureAt(Seconds time, const Progress& progress)
{
    const std::scoped_lock lock(m_mutex);
    measure(progress);
    // Of the files that cover it, the one that starts last.
    std::optional<std::size_t> found;
    for (std::size_t part = 0; part < m_parts.size(); ++part)
        if (const PlacedVideo& own = m_placed[part]; own.start &&
                                                     Span{0, own.duration}.shifted(*own.start).contains(time + 1e-6) &&
                                                     (!found || own.start >= m_placed[*found].start))
            found = part;
    if (found) {
        const Seconds start = m_placed[*found].start.value_or(0);
        Picture picture{open(*found).frameAt(time - start, progress), *found, m_placed[*found].doubt};
        picture.frame.shown = picture.frame.shown.shifted(start);
        if (picture.frame.shown.duration() > 2 && picture.doubt.isEmpty())
            picture.doubt = Tr::tr("The video has a break here. This is its last frame before that.");
        return picture;
    }
    for (std::size_t part = 0; part < m_parts.size(); ++part) {
        const auto startsBefore = [time](const PlacedVideo& later) { return later.start && *later.start <= time; };
        if (std::ranges::any_of(std::span(m_placed).subspan(part + 1), startsBefore) || m_placed[part].start > time)
            continue;
        if (!m_times[part] || !m_placed[part].start)
            throw Error(m_times[part] ? m_placed[part].doubt : m_problems[static_cast<qsizetype>(part)]);
    }
    return std::nullopt;
}

} // namespace ictoscope
