#include "engine/recording/timing.h"

#include "engine/core/limits.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"

#include <QRegularExpression>

namespace ictoscope {
namespace {

constexpr Seconds oneDay = 86'400;
/// As a share of the time between two stamps. Crystals and rounded rates are off by less.
constexpr double fastestDrift = 5e-4;
/// A time of day that falls further has passed midnight, and one that rises by nearly a day was set back across it.
constexpr Seconds longestSetBack = 3 * 3600;
/// Less than this is not worth telling a reader.
constexpr Seconds noticeableShift = 1;

class TimingBuilder {
public:
    TimingBuilder(ClockKind kind, Seconds recordDuration) : m_kind(kind), m_recordDuration(recordDuration) {}

    void take(ClockStamp stamp, const ClockStamp* next)
    {
        const Seconds time = timeAt(stamp.record);
        const bool isReadable = std::abs(stamp.clock) < 1e11;
        if (stamp.isJoin && stamp.record > 0 && (!isReadable || !m_last))
            m_blindJoins.push_back(time);
        if (!isReadable || (m_last && stamp.record == m_last->record))
            return;
        if (!m_last) {
            m_timing.firstClock = m_offset = stamp.clock - time;
            return keep(stamp, true);
        }
        stamp = unwrapped(stamp);
        if (fits(stamp))
            return keep(stamp, false);
        // One stamp out of line with both its neighbours is a slip of the writer.
        if (!stamp.isJoin && next && std::abs(lagOf(unwrapped(*next))) <= m_kind.resolution)
            return;
        // Removing the dates gives every part the same clock.
        if (stamp.clock == m_last->clock) {
            if (stamp.isJoin)
                m_blindJoins.push_back(time);
            return;
        }
        const Seconds lag = lagOf(stamp);
        if (lag > 0)
            jumpAhead(stamp, lag);
        else if (lag < -noticeableShift / 2)
            jumpBack(stamp, lag);
        keep(stamp, stamp.clock <= m_last->clock);
    }

    Timing finish(std::int64_t recordCount)
    {
        closeSegment(recordCount);
        if (!m_setBacks.empty())
            m_timing.warnings
                << Tr::tr("Its clock was set back by %1 at %2 from the start. The signal goes on without "
                          "a gap, and times are shown as if the clock had run on. Times it was set back: %3.")
                       .arg(durationText(m_setBacks[0].duration()), elapsedText(m_setBacks[0].start))
                       .arg(m_setBacks.size());
        if (!m_blindJoins.empty())
            m_timing.warnings
                << Tr::tr("Recording started anew at %1 from the start, and no clock says how much later. "
                          "The parts are shown joined, so times after that may be too early. Such joins: %2.")
                       .arg(elapsedText(m_blindJoins[0]))
                       .arg(m_blindJoins.size());
        if (m_largestDrift >= noticeableShift + m_kind.resolution)
            m_timing.warnings << Tr::tr("Its clock and its count of samples drift apart by up to %1. Times follow the "
                                        "samples, so those of a ward's log may be off by that much.")
                                     .arg(durationText(m_largestDrift));
        return std::move(m_timing);
    }

private:
    Seconds lengthOf(std::int64_t records) const { return static_cast<double>(records) * m_recordDuration; }
    Seconds timeAt(std::int64_t record) const { return m_start + lengthOf(record - m_first); }

    /// How much more time has passed by the clock since the last stamp than by the signal.
    Seconds lagOf(ClockStamp stamp) const
    {
        return stamp.clock - m_last->clock - lengthOf(stamp.record - m_last->record);
    }

    bool fits(ClockStamp stamp) const
    {
        const Seconds drift = stamp.isJoin ? 0 : fastestDrift * lengthOf(stamp.record - m_last->record);
        return std::abs(lagOf(stamp)) <= std::max(m_kind.resolution, drift);
    }

    ClockStamp unwrapped(ClockStamp stamp) const
    {
        if (m_kind.isTimeOfDay)
            stamp.clock += oneDay * std::ceil((-longestSetBack - lagOf(stamp)) / oneDay);
        return stamp;
    }

    void jumpAhead(ClockStamp stamp, Seconds lag)
    {
        const Seconds time = timeAt(stamp.record);
        // Stamps that come back to where they were have only been wrong for a while.
        if (!stamp.isJoin && std::abs(stamp.clock - m_timing.firstClock - time) <= m_kind.resolution) {
            m_offset = m_timing.firstClock;
            return;
        }
        if (stamp.clock - m_offset - time < m_kind.resolution / 2) {
            if (lag < noticeableShift)
                return;
            m_offset = stamp.clock - time - lag;
        }
        if (stamp.clock - m_offset > limits::recordingSeconds) {
            m_blindJoins.push_back(time);
            m_offset = stamp.clock - time;
            return;
        }
        closeSegment(stamp.record);
        m_start = stamp.clock - m_offset;
    }

    void jumpBack(ClockStamp stamp, Seconds lag)
    {
        m_setBacks.push_back(Span{0, -lag}.shifted(timeAt(stamp.record)));
        m_offset += lag;
    }

    void keep(ClockStamp stamp, bool startsRun)
    {
        const Seconds drift = stamp.clock - m_offset - timeAt(stamp.record);
        m_largestDrift = std::max(m_largestDrift, std::abs(drift));
        m_timing.clock.add(stamp.clock, m_offset + (std::abs(drift) > 1e-9 ? drift : 0), startsRun);
        m_last = stamp;
    }

    void closeSegment(std::int64_t end)
    {
        m_timing.segments.push_back({{m_start, timeAt(end)}, {m_first, end - m_first}});
        m_first = end;
    }

    ClockKind m_kind;
    Seconds m_recordDuration;
    Timing m_timing;
    std::optional<ClockStamp> m_last;
    /// The open segment.
    std::int64_t m_first = 0;
    Seconds m_start = 0;
    Seconds m_offset = 0; ///< The clock less the recording's time, but for drift.
    Seconds m_largestDrift = 0;
    std::vector<Span> m_setBacks; ///< Each from where it happened, as long as it was.
    std::vector<Seconds> m_blindJoins;
};

} // namespace

Timing timingOf(std::vector<ClockStamp> stamps, ClockKind kind, std::int64_t recordCount, Seconds recordDuration)
{
    std::erase_if(stamps, [&](ClockStamp stamp) { return stamp.record < 0 || stamp.record >= recordCount; });
    std::ranges::stable_sort(stamps, {}, &ClockStamp::record);
    TimingBuilder builder(kind, recordDuration);
    for (std::size_t index = 0; index < stamps.size(); ++index)
        builder.take(stamps[index], index + 1 < stamps.size() ? &stamps[index + 1] : nullptr);
    return builder.finish(recordCount);
}

std::optional<Seconds> timeOfDayOf(const QString& text)
{
    static const QRegularExpression form(
        R"(^(\d\d?)[:.](\d\d?)(?:[:.](\d\d?(?:[.,]\d+)?))? ?(?:([ap])\.? ?m\.?)? ?(?:z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$)");
    const QRegularExpressionMatch match = form.match(text.simplified().toLower());
    int hour = match.captured(1).toInt();
    const int minute = match.captured(2).toInt();
    const Seconds second = match.captured(3).replace(',', '.').toDouble();
    if (!match.hasMatch() || hour > 23 || minute > 59 || second >= 61)
        return std::nullopt;
    if (match.hasCaptured(4) && hour <= 12)
        hour = hour % 12 + (match.captured(4) == "p" ? 12 : 0);
    return 3600 * hour + 60 * minute + second;
}

QDateTime wallClockOf(const QString& text)
{
    static const QRegularExpression form(R"(^(\d{4})[-/.](\d\d?)[-/.](\d\d?)[T_ ](.*)$)");
    const QRegularExpressionMatch match = form.match(text.simplified());
    const QDate date(match.captured(1).toInt(), match.captured(2).toInt(), match.captured(3).toInt());
    const std::optional<Seconds> time = timeOfDayOf(match.captured(4));
    return date.isValid() && time ? clockAt(date.startOfDay(Qt::UTC), *time) : QDateTime();
}

} // namespace ictoscope
