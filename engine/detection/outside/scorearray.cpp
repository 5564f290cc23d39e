#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/detection/outside/outsidescores.h"

#include <QDir>
#include <QFloat16>
#include <QRegularExpression>
#include <QtEndian>

#include <bit>
#include <cmath>

namespace ictoscope {
namespace {

/// A .npy file of one or two dimensions: a magic word, the length of a Python dictionary, that, and the numbers.
class NumpyArray {
public:
    explicit NumpyArray(const QString& path) : m_bytes(readFile(path, limits::scoreFileBytes))
    {
        const auto refuse = [&](const QString& cause) {
            return Error(
                Tr::tr("%1 cannot be used, because %2. Save the scores with numpy.save() as an array of floats.")
                    .arg(QDir::toNativeSeparators(path), cause));
        };
        if (!m_bytes.startsWith("\x93NUMPY") || m_bytes.size() < 12)
            throw refuse(Tr::tr("it is no NumPy array"));
        const bool isFirstVersion = m_bytes[6] == 1;
        m_start = isFirstVersion ? 10 + qsizetype{qFromLittleEndian<quint16>(&m_bytes[8])}
                                 : 12 + qsizetype{qFromLittleEndian<quint32>(&m_bytes[8])};
        const QString header = QString::fromLatin1(m_bytes.left(std::min<qsizetype>(m_start, 4096)));
        const auto type = QRegularExpression(R"('descr':\s*'([<>|=])(f[248]|[biu]1|[iu][48])')").match(header);
        const auto shape = QRegularExpression(R"('shape':\s*\((\d{1,9}),\s*(\d{1,9})?,?\s*\))").match(header);
        if (!type.hasMatch() || !shape.hasMatch())
            throw refuse(Tr::tr("it is no array of numbers in one or two dimensions"));
        m_isBigEndian = type.captured(1) == ">";
        m_isFloat = type.captured(2).startsWith('f');
        m_width = type.captured(2).right(1).toInt();
        m_isByColumn = header.contains(QRegularExpression(R"('fortran_order':\s*True)"));
        sizes = {shape.captured(1).toLongLong(), shape.hasCaptured(2) ? shape.captured(2).toLongLong() : 1};
        if ((m_bytes.size() - m_start) / m_width < sizes[0] * sizes[1])
            throw refuse(Tr::tr("it has been cut short"));
    }

    double at(std::array<qsizetype, 2> place) const
    {
        const char* first = m_bytes.constData() + m_start +
                            m_width * (m_isByColumn ? place[1] * sizes[0] + place[0] : place[0] * sizes[1] + place[1]);
        std::uint64_t bits = 0;
        for (int index = 0; index < m_width; ++index)
            bits = bits << 8 | static_cast<std::uint8_t>(first[m_isBigEndian ? index : m_width - 1 - index]);
        if (!m_isFloat)
            return static_cast<double>(bits);
        if (m_width == 2)
            return static_cast<float>(std::bit_cast<qfloat16>(static_cast<std::uint16_t>(bits)));
        return m_width == 4 ? std::bit_cast<float>(static_cast<std::uint32_t>(bits)) : std::bit_cast<double>(bits);
    }

    std::array<qsizetype, 2> sizes{};

private:
    QByteArray m_bytes;
    qsizetype m_start = 0;
    int m_width = 1;
    bool m_isFloat = false;
    bool m_isBigEndian = false;
    bool m_isByColumn = false;
};

/// The length of each of `count` steps that fill a recording, but for what a last window leaves over.
std::optional<Seconds> stepFilling(const Recording& recording, qsizetype count)
{
    for (const Seconds step : {1.0, 0.5, 0.25, 2.0, 0.125, 0.1, 0.2, 4.0, 5.0, 10.0, 1 / recording.channels()[0].rate})
        if (isWithin(recording.duration() - static_cast<double>(count) * step, -step,
                     std::max(step, std::min(4.0, recording.duration() / 8))))
            return step;
    return std::nullopt;
}

} // namespace

OutsideScores readScoreArray(const QString& path, const Recording& recording,
                             const std::vector<QStringList>& channelLists, QStringList& notices)
{
    const NumpyArray array(path);
    if (recording.segments().size() > 1)
        throw Error(Tr::tr("%1 has gaps, so the times of the scores in %2 are unknown. Give them as a table, with "
                           "names and times.")
                        .arg(recording.fileName(), QDir::toNativeSeparators(path)));
    struct Reading {
        std::size_t timeAxis = 0;
        Seconds step = 0;
        QStringList channels;
    };
    std::vector<Reading> readings;
    for (const std::size_t timeAxis : {0, 1}) {
        const qsizetype count = array.sizes[1 - timeAxis];
        const auto list = std::ranges::find(channelLists, count, [](const QStringList& names) { return names.size(); });
        if (const auto step = stepFilling(recording, array.sizes[timeAxis]);
            step && (list != channelLists.end() || count == 1))
            readings.push_back({timeAxis, *step, list == channelLists.end() ? QStringList() : *list});
    }
    if (readings.size() != 1)
        throw Error((readings.empty() ? Tr::tr("%1 holds %2 by %3 scores, which do not fit the %4 EEG channels and the "
                                               "%5 of %6. Give them as a table, with names and times.")
                                      : Tr::tr("%1 holds %2 by %3 scores, which fit the %4 EEG channels and the %5 of "
                                               "%6 either way round. Give them as a table, with names and times."))
                        .arg(QDir::toNativeSeparators(path), QString::number(array.sizes[0]),
                             QString::number(array.sizes[1]), QString::number(channelLists.front().size()),
                             durationText(recording.duration()), recording.fileName()));
    const auto& [timeAxis, step, channels] = readings[0];
    const Seconds kept = std::max(step, 0.1);
    // Whole steps that are left over come from windows longer than a step, whose scores belong to their middles.
    const Seconds origin =
        std::max(0.0, std::floor(recording.duration() / step + 1e-6) - static_cast<double>(array.sizes[timeAxis])) *
        step / 2;
    ScoreGrid grid(path, origin, kept);
    for (qsizetype time = 0; time < array.sizes[timeAxis]; ++time)
        for (qsizetype channel = 0; channel < array.sizes[1 - timeAxis]; ++channel)
            grid.add(static_cast<std::int64_t>((static_cast<double>(time) + 0.5) * step / kept),
                     channels.isEmpty() ? ScoreGrid::allChannels : channel,
                     array.at(timeAxis == 0 ? std::array{time, channel} : std::array{channel, time}));
    notices
        << Tr::tr(
               "An array has no names and no times. It is taken to hold a score for every %1 s from %3 s on, for %2.")
               .arg(QLocale().toString(step),
                    channels.isEmpty() ? Tr::tr("all channels")
                                       : Tr::tr("%1 to %2").arg(channels.first(), channels.last()),
                    QLocale().toString(origin));
    return {grid.scan(channels)};
}

} // namespace ictoscope
