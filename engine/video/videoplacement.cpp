#include "engine/video/videoplacement.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace ictoscope {
namespace {

/// Dates have whole seconds, and a camera starts and stops a moment off the amplifier.
constexpr Seconds videoSlack = 2;

/// The number at the end of a name such as night_2.avi.
std::optional<int> numberOfPart(const QString& path)
{
    static const QRegularExpression number(R"((?<!\d)(\d{1,4})\)?$)");
    const QRegularExpressionMatch match = number.match(QFileInfo(path).completeBaseName());
    return match.hasMatch() ? std::optional(match.captured(1).toInt()) : std::nullopt;
}

QDateTime dateInName(const QString& path)
{
    static const QRegularExpression form(
        R"((?<!\d)(\d{4})[-_.]?(\d\d)[-_.]?(\d\d)[-_ T]?(\d\d)[-_.h]?(\d\d)[-_.m]?(\d\d)(?!\d))");
    QDateTime last;
    for (const QRegularExpressionMatch& match : form.globalMatch(QFileInfo(path).completeBaseName()))
        last = QDateTime::fromString(match.capturedTexts().mid(1, 3).join('-') + 'T' +
                                         match.capturedTexts().mid(4).join(':') + 'Z',
                                     Qt::ISODate);
    return last;
}

/// Files that follow one another without a start of the user's between them.
class VideoRow {
public:
    VideoRow(std::span<const VideoPart> parts, std::span<const std::optional<VideoTimes>> times,
             const Recording* recording)
        : m_parts(parts), m_times(times), m_recording(recording), m_start(parts[0].start.value_or(0))
    {
        for (const std::optional<VideoTimes>& own : times)
            m_placed.push_back({.duration = own ? own->duration : 0});
    }

    std::vector<PlacedVideo> placed() &&
    {
        if (!placeByClocks()) {
            placeInARow();
            if (!m_parts[0].start && m_recording && !(isWhole() && fitsRecording()) && !placeAtSegments() &&
                !placeByUsualLength())
                doubtLength();
        }
        return std::move(m_placed);
    }

private:
    using Clock = std::function<std::optional<Seconds>(std::size_t)>;

    bool isWhole() const
    {
        return std::ranges::all_of(m_placed, [](const PlacedVideo& one) { return one.start.has_value(); });
    }

    /// Whether a file ends with the recording. Any after it are never shown.
    bool fitsRecording() const
    {
        for (std::size_t index = 0; index < m_placed.size(); ++index)
            if (m_placed[index].start && m_times[index] &&
                std::abs(*m_placed[index].start + m_times[index]->statedDuration - m_recording->duration()) <=
                    videoSlack + 1e-4 * m_recording->duration())
                return true;
        return false;
    }

    /// How many files are missing before this one, by their numbers.
    int missingBefore(std::size_t index) const
    {
        const std::optional<int> own = numberOfPart(m_parts[index].path);
        // The last number of a recording's own name is no part's.
        if (!own || dateInName(m_parts[index].path).isValid() ||
            (m_recording &&
             QFileInfo(m_parts[index].path).completeBaseName().compare(m_recording->name(), Qt::CaseInsensitive) == 0))
            return 0;
        if (index == 0)
            return m_parts[0].start || !m_recording || *own > 100 ? 0 : std::max(0, *own - 1);
        return std::max(0, *own - numberOfPart(m_parts[index - 1].path).value_or(*own) - 1);
    }

    /// The starts by a clock, from the first file's; empty unless each file starts after most of the one before. Files
    /// that were converted in one go have dates that lie closer.
    std::vector<std::optional<Seconds>> startsBy(const Clock& clock, Seconds resolution) const
    {
        std::vector<std::optional<Seconds>> starts(m_parts.size());
        std::optional<std::size_t> first;
        for (std::size_t index = 0, before = 0; index < starts.size(); ++index) {
            if (!m_times[index])
                continue;
            if (!clock(index))
                return {};
            first = first.value_or(index);
            starts[index] = *clock(index) - *clock(*first);
            const Seconds length = index == first ? 0 : m_times[before]->duration;
            const Seconds end = index == first ? 0 : *starts[before] + length;
            if (*starts[index] < end - std::max(resolution, 0.1 * length) ||
                (index != first && *clock(index) <= *clock(before)))
                return {};
            if (std::abs(*starts[index] - end) < resolution)
                starts[index] = end;
            before = index;
        }
        return first == 0U ? starts : std::vector<std::optional<Seconds>>();
    }

    bool placeByClocks()
    {
        const auto secondsOf = [](const QDateTime& date) {
            return date.isValid() ? std::optional(static_cast<double>(date.toMSecsSinceEpoch()) / 1000) : std::nullopt;
        };
        const Clock byName = [&](std::size_t index) { return secondsOf(dateInName(m_parts[index].path)); };
        const Clock byStream = [&](std::size_t index) { return std::optional(m_times[index]->origin); };
        const Clock byDate = [&](std::size_t index) { return secondsOf(m_times[index]->created); };
        if (!m_times[0])
            return false;
        // Where the first file starts by its own word: a name has the ward's time, and a clock that counts on has the
        // time since a first part that is now missing.
        std::optional<Seconds> own;
        if (const Seconds named =
                byName(0).value_or(NAN) - secondsOf(m_recording ? m_recording->start() : QDateTime()).value_or(NAN);
            m_recording && Span{0, m_times[0]->duration}.shifted(named).overlaps({0, m_recording->duration()}))
            own = named;
        else if (missingBefore(0) > 0 && m_times[0]->origin > m_times[0]->duration / 2 &&
                 m_times[0]->origin < m_recording->duration())
            own = m_times[0]->origin;
        if (!own && m_parts.size() < 2)
            return false;
        for (const auto& [clock, resolution] : {std::pair(byStream, 0.0), {byName, 1.5}, {byDate, 1.5}}) {
            const std::vector<std::optional<Seconds>> starts = startsBy(clock, resolution);
            if (starts.empty() || (m_recording && !m_parts[0].start && starts.size() > 1 &&
                                   starts[1] > m_recording->duration() + m_times[0]->duration))
                continue;
            for (std::size_t index = 0; index < starts.size(); ++index)
                if (starts[index])
                    m_placed[index].start = m_parts[0].start.value_or(own.value_or(0)) + *starts[index];
            if (!own && !m_parts[0].start && m_recording && !fitsRecording() &&
                (missingBefore(0) == 0 || !placeByUsualLength()))
                doubtLength();
            return true;
        }
        return false;
    }

    void placeInARow()
    {
        Seconds next = m_start; // NaN once it is unknown.
        for (std::size_t index = 0; index < m_placed.size(); ++index) {
            // Some recorders count on from the recording before, so the first number may be any.
            if (index > 0 && missingBefore(index) > 0)
                next = NAN;
            if (std::isnan(next))
                m_placed[index].doubt = Tr::tr("A video file before %1 is missing or cannot be read, so its time is "
                                               "unknown. Give it a start with Files.")
                                            .arg(QFileInfo(m_parts[index].path).fileName());
            else
                m_placed[index].start = next;
            next += m_times[index] ? m_times[index]->statedDuration : NAN;
        }
    }

    /// A camera that is paused with the amplifier starts a new file.
    bool placeAtSegments()
    {
        const auto fits = [](const std::optional<VideoTimes>& times, const Segment& segment) {
            return times && std::abs(times->statedDuration - segment.span.duration()) <= videoSlack;
        };
        if (m_parts.size() < 2 || !std::ranges::equal(m_times, m_recording->segments(), fits))
            return false;
        for (std::size_t index = 0; index < m_placed.size(); ++index)
            std::tie(m_placed[index].start, m_placed[index].doubt) =
                std::pair(m_recording->segments()[index].span.start, QString());
        return true;
    }

    /// Recorders cut their files to one length. That is trusted only where it makes the last one end with the
    /// recording.
    bool placeByUsualLength()
    {
        Seconds usual = 0;
        for (const std::optional<VideoTimes>& times : m_times)
            usual = std::max(usual, times ? times->statedDuration : 0);
        const std::vector<PlacedVideo> before = m_placed;
        for (std::size_t index = 0, slot = 0; index < m_placed.size(); ++index, ++slot) {
            slot += missingBefore(index);
            m_placed[index].start = static_cast<double>(slot) * usual;
            m_placed[index].doubt = before[index].start && std::abs(*before[index].start - *m_placed[index].start) < 0.1
                                        ? QString()
                                        : Tr::tr("An earlier file is missing or cut short. This one is placed by the "
                                                 "usual length of the files.");
        }
        if (fitsRecording())
            return true;
        m_placed = before;
        return false;
    }

    void doubtLength()
    {
        Seconds end = 0;
        for (const PlacedVideo& one : m_placed)
            end = std::max(end, one.start.value_or(end) + one.duration);
        for (PlacedVideo& one : m_placed)
            if (one.doubt.isEmpty())
                one.doubt = Tr::tr("The video lasts %1 and the recording %2, so the two may be out of step. Check it, "
                                   "and set its start with Files.")
                                .arg(durationText(end), durationText(m_recording->duration()));
    }

    std::span<const VideoPart> m_parts;
    std::span<const std::optional<VideoTimes>> m_times;
    const Recording* m_recording;
    Seconds m_start;
    std::vector<PlacedVideo> m_placed;
};

} // namespace

std::vector<PlacedVideo> placeVideos(const std::vector<VideoPart>& parts,
                                     const std::vector<std::optional<VideoTimes>>& times, const Recording* recording)
{
    std::vector<PlacedVideo> placed;
    for (std::size_t first = 0, end = 1; first < parts.size(); first = end++) {
        while (end < parts.size() && !parts[end].start)
            ++end;
        // Only files that are meant to cover the whole recording are held against its length.
        const Recording* whole = end == parts.size() ? recording : nullptr;
        std::ranges::move(
            VideoRow(std::span(parts).subspan(first, end - first), std::span(times).subspan(first, end - first), whole)
                .placed(),
            std::back_inserter(placed));
    }
    return placed;
}

} // namespace ictoscope
