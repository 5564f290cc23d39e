#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/format.h"

#include <QRegularExpression>

namespace ictoscope {
namespace {

Description describeEpilepsiae(const QString& path, const Progress&)
{
    const QString headerPath = dataFileOf(path, "head");
    const IniText header(headerPath);
    const double sampleBytes = header.number({}, "sample_bytes", 2, 4, 2);
    const QStringList labels = header.text({}, "elec_names").remove(QRegularExpression("^\\[|\\]$")).split(',');
    if (sampleBytes != 2 && sampleBytes != 4)
        throw senselessEntry(headerPath, "sample_bytes");
    if (labels.size() != std::lround(header.number({}, "num_channels", 1, limits::signalCount)))
        throw senselessEntry(headerPath, "elec_names");
    Description description{
        .rate = header.number({}, "sample_freq", 1e-3, limits::rateHz),
        .samples = {.path = path,
                    .encoding = sampleBytes == 4 ? SampleFile::Encoding::Int32 : SampleFile::Encoding::Int16,
                    .sampleCount = std::llround(header.number({}, "num_samples", 0, 1e15, 0))},
        .start = wallClockOf(header.text({}, "start_ts")),
        .patient = header.text({}, "pat_id")};
    if (!description.start.isValid())
        description.warnings << Tr::tr(
            "The header gives no valid start date and time; times are shown as elapsed time.");
    description.statedDuration = header.number({}, "duration_in_sec", 0, limits::recordingSeconds, 0);
    const double gain = header.number({}, "conversion_factor", -1e9, 1e9);
    for (const QString& label : labels)
        description.channels.push_back({.label = label.trimmed(), .gain = gain});
    return description;
}

} // namespace

RecordingFormat epilepsiaeFormat()
{
    return {{"data"},
            {"head"},
            describeEpilepsiae,
            [](const QString& path) { return !companionOf(path, "head").isEmpty(); },
            {"head"}};
}

} // namespace ictoscope
