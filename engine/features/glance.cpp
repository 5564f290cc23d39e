#include "engine/features/glance.h"

#include "engine/core/files.h"
#include "engine/features/suppression.h"
#include "engine/features/trendrecipes.h"
#include "engine/signal/page/heartbeats.h"
#include "engine/store/diskcache.h"

#include <Eigen/Core>
#include <QElapsedTimer>

#include <cstring>

namespace ictoscope {
namespace {

constexpr Hertz glanceRate = 64;
constexpr std::size_t binsPerHertz = 4;
constexpr std::size_t mostColumns = 1200;

/// Raised whenever a feature changes, so that no cache of the old one is used.
constexpr auto featureVersion = "glance 3";

float rhythmicityOf(std::span<const float> power)
{
    // A peak is 1.25 Hz wide behind the taper, and is held against the 1.25 Hz on its stronger side.
    constexpr std::size_t width = 5;
    constexpr std::size_t lowest = 2 * binsPerHertz - 2;
    constexpr std::size_t last = 20 * binsPerHertz;
    using Sums = Eigen::Array<float, last + width + 1, 1>;
    Sums sums = Sums::Map(power.data());
    for (std::size_t shift = 1; shift < width; ++shift)
        sums += Sums::Map(&power[shift]);
    const auto from = [&](std::size_t bin) { return sums.segment<last - lowest + 1>(static_cast<Eigen::Index>(bin)); };
    const float excess = std::max(0.0F, (from(lowest) - 3 * from(lowest - width).max(from(lowest + width))).maxCoeff());
    return std::sqrt(8 * excess);
}

Extractor makeGlanceExtractor(const Settings& settings, Hertz rate, std::size_t length)
{
    const Periodogram periodogram(length, rate, Taper::Hann, std::llround(rate) * binsPerHertz);
    return [=, aeeg = aeegRecipe().family.makeExtractor(settings, rate, length)](const TraceWindows& windows,
                                                                                 std::span<float> rows) {
        std::vector<float> amplitudes(windows.count());
        aeeg(windows, amplitudes);
        periodogram.forEach(windows, [&](std::size_t index, std::span<const float> power) {
            const std::span<float> row = rows.subspan(index * glance::AeegUpper, glance::AeegUpper);
            for (std::size_t hertz = 1; hertz <= glance::Rhythmicity; ++hertz) {
                const float* centre = &power[hertz * binsPerHertz];
                row[hertz - 1] = centre[-1] + centre[0] + centre[1] + (centre[-2] + centre[2]) / 2;
            }
            row[glance::Rhythmicity] = rhythmicityOf(power);
            row[glance::Suppression] = suppressedShare(windows[index], rate);
            row[glance::AeegLower] = amplitudes[index];
        });
    };
}

/// In the recording's own time.
Trend computeOne(const TrendSource& source, const std::vector<QStringList>& groups, const Progress& progress)
{
    const Recording& recording = *source.recording;
    const TrendRecipe recipe{
        .family = {.key = "glance",
                   .names = [](const Settings&) { return QStringList(glance::AeegUpper, "glance"); },
                   .lowestRate = [](const Settings&) { return 2 * glance::highest; },
                   .makeExtractor = makeGlanceExtractor},
        .settings = {{"rate", QString::number(glanceRate)}, {"window", "3"}, {"step", "1"}},
        .reduction = TrendRecipe::Reduction::Margins,
        .mostColumns = mostColumns};
    const double eegShare = ecgOf(recording) ? 0.8 : 1;
    const Trend eeg = computeTrend({{{source.recording, 0, source.traces}}, {0, recording.duration()}, groups}, recipe,
                                   progress.part(0, eegShare));
    const HeartRhythm heart = heartRhythmOf(recording, progress.part(eegShare, 1));
    Trend trend{eeg.columns, groups.size(), glance::FeatureCount};
    for (std::size_t column = 0; column < eeg.columns.size(); ++column) {
        Seconds longestPause = 0;
        for (auto pause = std::ranges::upper_bound(heart.pauses, eeg.columns[column].start, {}, &Span::end);
             pause != heart.pauses.end() && pause->overlaps(eeg.columns[column]); ++pause)
            longestPause = std::max(longestPause, pause->duration());
        const float heartRate =
            longestPause > 0 ? heartRateOfPause(longestPause) : heartRateIn(heart.beats, eeg.columns[column]);
        for (std::size_t group = 0; group < groups.size(); ++group) {
            for (std::size_t feature = 0; feature < glance::HeartRate; ++feature)
                trend.values.push_back(eeg.at(column, group, feature));
            trend.values.insert(trend.values.end(), {heartRate, static_cast<float>(longestPause)});
        }
    }
    return trend;
}

QString glanceNameOf(const TrendSource& source, const std::vector<QStringList>& groups)
{
    QString subject = featureVersion + source.recording->cacheKey();
    for (const QStringList& names : groups)
        subject += '\n' + names.join('\t');
    for (const Derivation& trace : source.traces) {
        subject += '\n' + trace.name;
        for (const int reference : trace.reference)
            subject += ' ' + QString::number(reference);
    }
    return digestOf(subject.toUtf8());
}

/// The entry holds the columns and then the values, as they lie in memory.
Trend cachedOrComputed(const TrendSource& source, const std::vector<QStringList>& groups, const Progress& progress)
{
    const DiskCache cache(Cached::Trends);
    const QString name = glanceNameOf(source, groups);
    const std::size_t columnBytes = sizeof(Span) + sizeof(float) * groups.size() * glance::FeatureCount;
    if (const QByteArray bytes = cache.read(name).value_or(QByteArray());
        !bytes.isEmpty() && bytes.size() % columnBytes == 0) {
        const std::size_t count = bytes.size() / columnBytes;
        Trend trend{std::vector<Span>(count), groups.size(), glance::FeatureCount,
                    std::vector<float>(count * groups.size() * glance::FeatureCount)};
        std::memcpy(static_cast<void*>(trend.columns.data()), bytes.data(), count * sizeof(Span));
        std::memcpy(trend.values.data(), bytes.data() + count * sizeof(Span), trend.values.size() * sizeof(float));
        return trend;
    }
    Trend trend = computeOne(source, groups, progress);
    const auto bytesOf = [](const auto& list) {
        return QByteArray(reinterpret_cast<const char*>(list.data()),
                          static_cast<qsizetype>(std::span(list).size_bytes()));
    };
    cache.write(name, bytesOf(trend.columns) + bytesOf(trend.values));
    return trend;
}

/// Adds `part` in columns of about `length`. A rhythm and a pause of the heart keep their highest value, so that they
/// still show in days.
void append(Trend& whole, const Trend& part, Seconds offset, Seconds length)
{
    const std::size_t stride = whole.groupCount * glance::FeatureCount;
    for (std::size_t first = 0, end = 1; first < part.columns.size(); first = end++) {
        while (end < part.columns.size() && !part.followsGap(end) &&
               part.columns[end].centre() - part.columns[first].start < length)
            ++end;
        whole.columns.push_back(Span{part.columns[first].start, part.columns[end - 1].end}.shifted(offset));
        for (std::size_t cell = 0; cell < stride; ++cell) {
            float sum = 0;
            float count = 0;
            float greatest = NAN;
            for (std::size_t column = first; column < end; ++column) {
                if (const float value = part.values[column * stride + cell]; !std::isnan(value)) {
                    sum += value;
                    ++count;
                    greatest = value < greatest ? greatest : value;
                }
            }
            const std::size_t feature = cell % glance::FeatureCount;
            whole.values.push_back(
                feature == glance::Rhythmicity || feature == glance::HeartPause || count == 0 ? greatest : sum / count);
            if (feature == glance::HeartPause && greatest > 0)
                whole.values.end()[-2] = heartRateOfPause(greatest);
        }
    }
}

} // namespace

float glance::powerIn(const Trend& trend, std::size_t column, std::size_t group, Band band)
{
    float sum = 0;
    for (auto hertz = static_cast<std::size_t>(band.low); hertz < static_cast<std::size_t>(band.high); ++hertz)
        sum += trend.at(column, group, FirstDensity + hertz - 1);
    return sum;
}

Trend glanceTrend(const TrendRequest& request, const Progress& progress, const PartialTrend& onPartial)
{
    Seconds total = 0;
    for (const TrendSource& source : request.sources)
        total += source.recording->signalDuration();
    Trend whole{{}, request.groups.size(), glance::FeatureCount};
    QElapsedTimer sincePartial;
    sincePartial.start();
    Seconds done = 0;
    for (const TrendSource& source : request.sources) {
        const Seconds before = std::exchange(done, done + source.recording->signalDuration());
        progress.check();
        append(whole, cachedOrComputed(source, request.groups, progress.part(before / total, done / total)),
               source.offset, total / mostColumns);
        if (onPartial && sincePartial.hasExpired(500)) {
            onPartial(whole);
            sincePartial.restart();
        }
    }
    return whole;
}

} // namespace ictoscope
