#include "engine/recording/formats/kaggle.h"

#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/converted.h"
#include "engine/recording/formats/matlab/matfile.h"

#include <QDir>
#include <QRegularExpression>

namespace ictoscope {
namespace {

constexpr auto seriesEnding = "_segments.clips";
constexpr Seconds longestJoinedClip = 10;
/// Stands for the time between two runs of clips, which the contests do not give.
constexpr Seconds unknownGap = 3600;

/// Captures the series, whether it is of seizures, and the clip's number.
QRegularExpressionMatch clipName(const QString& path)
{
    static const QRegularExpression name(R"(^(.*_(?:(ictal)|interictal|preictal|test))_segment_(\d+)\.mat$)",
                                         QRegularExpression::CaseInsensitiveOption);
    return name.match(path);
}

QStringList clipsOf(const QString& seriesPath)
{
    const QFileInfo series(seriesPath.chopped(qstrlen(seriesEnding)));
    QMap<qint64, QString> byNumber;
    for (const QString& name : series.dir().entryList({"*.mat"}, QDir::Files, QDir::Unsorted))
        if (const auto match = clipName(name); match.captured(1) == series.fileName())
            byNumber[match.captured(3).toLongLong()] = series.dir().filePath(name);
    return byNumber.values();
}

/// Returns how far the clip lies into its run: the seconds since a seizure's onset, or its place in an hour.
std::optional<double> addClip(const QString& path, Description& description, SampleWriter& writer,
                              const Progress& progress)
{
    const MatFile file(path, progress.part(0, 0.5));
    const MatValue& data = file.find("data");
    const Hertz rate = file.find("freq").number().value_or(file.find("sampling_frequency").number().value_or(0));
    if (!data.isMatrix() || data.rows > limits::signalCount)
        throw senselessEntry(path, "data");
    if (!isWithin(rate, 1e-3, limits::rateHz))
        throw senselessEntry(path, "freq");
    const std::size_t count = data.rows;
    if (description.channels.empty()) {
        description.rate = rate;
        QStringList labels = file.find("channels").texts();
        if (!labels.isEmpty() && std::cmp_not_equal(labels.size(), count))
            description.warnings << Tr::tr("It has %1 channels and names for %2, so they are only numbered.")
                                        .arg(count)
                                        .arg(std::exchange(labels, {}).size());
        while (description.channels.size() < count)
            description.channels.push_back(
                {labels.value(std::ssize(description.channels), QString("Ch%1").arg(description.channels.size() + 1))});
    }
    description.statedDuration += file.find("data_length_sec").number().value_or(0);
    const QStringList names = file.find("channels").texts();
    const bool isRenamed = std::cmp_equal(names.size(), count) &&
                           !std::ranges::equal(names, description.channels, {}, {}, &Description::Signal::label);
    if (isRenamed || count != description.channels.size() || std::abs(rate - description.rate) > 1e-3 * rate)
        throw damagedRecording(path, Tr::tr("its channels or its rate differ from those of the clips before it"));
    data.readNumbers(std::bind_front(&SampleWriter::add, &writer), progress.part(0.5, 1));
    return file.find("latency").number() ? file.find("latency").number() : file.find("sequence").number();
}

Description convertKaggle(const QStringList& clips, SampleWriter& writer, const Progress& progress)
{
    Description description{
        .warnings = {Tr::tr("The contest's clips state no unit, and are taken to be in microvolts.")}};
    const bool isIctal = clipName(clips[0]).hasCaptured(2);
    std::optional<double> lastPlace;
    qint64 lastNumber = 0;
    const auto sampleCount = [&] {
        return writer.valueCount() / std::max<std::int64_t>(1, std::ssize(description.channels));
    };
    for (std::size_t index = 0; const QString& clip : clips) {
        const std::int64_t first = sampleCount();
        const std::optional<double> place = addClip(clip, description, writer, progress.step(index++, clips.size()));
        const qint64 number = clipName(clip).captured(3).toLongLong();
        const bool startsRun = first == 0 || number - 1 != lastNumber || (place && place <= lastPlace);
        if (startsRun)
            description.stamps.push_back({first,
                                          static_cast<double>(first) / description.rate +
                                              unknownGap * static_cast<double>(description.stamps.size()),
                                          true});
        if (startsRun && isIctal)
            description.markers.push_back({static_cast<double>(first), 0, "seizure"});
        if (isIctal)
            description.markers.back().sampleCount += static_cast<double>(sampleCount() - first);
        std::tie(lastPlace, lastNumber) = std::pair(place, number);
    }
    description.samples.sampleCount = sampleCount();
    if (description.stamps.size() > 1)
        description.warnings << Tr::tr(
            "The time between its runs of clips is unknown, and is shown as a gap of an hour.");
    return description;
}

Description describeKaggle(const QString& path, const Progress& progress)
{
    const QStringList clips = path.endsWith(seriesEnding) ? clipsOf(path) : QStringList(path);
    return converted(clips, {}, [&](SampleWriter& writer) { return convertKaggle(clips, writer, progress); }, progress);
}

bool isShort(const QString& clip)
{
    try {
        const Description description = describeKaggle(clip, {});
        return static_cast<double>(description.samples.sampleCount) <= longestJoinedClip * description.rate;
    } catch (const Error&) {
        return false; // Opening it by itself says what is wrong.
    }
}

} // namespace

void joinClipSeries(QStringList& paths)
{
    QMap<QString, QStringList> series;
    // The clips that are to be classified come in no order.
    for (const QString& path : std::as_const(paths))
        if (const auto match = clipName(path);
            match.hasMatch() && !match.captured(1).endsWith("test", Qt::CaseInsensitive))
            series[match.captured(1)] << path;
    for (const auto& [name, clips] : series.asKeyValueRange()) {
        if (clips.size() < 2 || !isShort(clips[0]))
            continue;
        paths[paths.indexOf(clips[0])] = name + seriesEnding;
        const QSet<QString> joined(clips.begin(), clips.end());
        paths.removeIf([&](const QString& path) { return joined.contains(path); });
    }
}

bool isClipSeries(const QString& path)
{
    return path.endsWith(seriesEnding) && !clipsOf(path).isEmpty();
}

RecordingFormat kaggleFormat()
{
    return {{"mat", "clips"}, {}, describeKaggle, [](const QString& path) {
                return clipName(path).hasMatch() || isClipSeries(path);
            }};
}

} // namespace ictoscope
