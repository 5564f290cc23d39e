#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/format.h"

namespace ictoscope {
namespace {

constexpr Seconds secondsPerDay = 86'400;

QDate dateOf(const QString& text)
{
    for (const char* form : {"yyyy.M.d", "yyyy-M-d", "yyyy/M/d", "M/d/yyyy", "d-M-yyyy", "d.M.yyyy", "d-MMM-yyyy"})
        if (const QDate date = QLocale::c().toDate(text, form); date.isValid())
            return date;
    const QDate date = QDate::fromString(text, "M/d/yy");
    return date.year() < 1985 ? date.addYears(100) : date;
}

/// Each entry gives a sample's time of day, in seconds.
void readClock(const IniText& layout, Description& description)
{
    const QTime stated = QTime::fromString(layout.text("patient", "TestTime").replace('.', ':'), "h:m:s");
    std::optional<Seconds> first;
    for (const auto& [key, value] : layout.entries("sampletimes")) {
        const double sample = key.toDouble();
        if (!isWithin(sample, 0, 1e15) ||
            !isWithin(value.toDouble(), -limits::recordingSeconds, limits::recordingSeconds))
            continue;
        if (!first)
            first = value.toDouble() - sample / description.rate;
        // Some writers start again from zero at midnight.
        const Seconds time = value.toDouble() - *first;
        const double days = std::max(0.0, std::ceil((description.timeOf(sample) - time - 60) / secondsPerDay));
        description.resumeAt(std::llround(sample), time + days * secondsPerDay);
    }
    // Others count from the start of the recording instead.
    if (stated.isValid() && first.value_or(0) == 0)
        first = stated.msecsSinceStartOfDay() / 1000.0;
    if (const QDate date = dateOf(layout.text("patient", "TestDate"));
        date.isValid() && first && std::abs(*first) < limits::recordingSeconds)
        description.start = QDateTime(date, QTime(0, 0), Qt::UTC).addMSecs(std::llround(*first * 1000));
}

Description describePersyst(const QString& path, const Progress&)
{
    const IniText layout(path);
    const auto number = [&](const char* key, double least, double most, std::optional<double> fallback = {}) {
        return layout.number("fileinfo", key, least, most, fallback);
    };
    if (const QString type = layout.text("fileinfo", "FileType"); type.compare("Interleaved", Qt::CaseInsensitive) != 0)
        throw damagedRecording(
            path,
            Tr::tr(
                "it only points to a recorder's own file, of the type \"%1\", and must be exported as Persyst or EDF")
                .arg(type.left(40)));
    const double dataType = number("DataType", 0, 7, 0);
    if (dataType != 0 && dataType != 7)
        throw senselessEntry(path, "DataType");
    Description description{
        .rate = number("SamplingRate", 1e-3, limits::rateHz),
        .samples = {.path = dataFileOf(path, layout.text("fileinfo", "File"), "dat"),
                    .encoding = dataType == 7 ? SampleFile::Encoding::Int32 : SampleFile::Encoding::Int16,
                    .blocks = {{0, std::llround(number("HeaderLength", 0, 1e12, 0))}}}};
    const double gain = number("Calibration", -1e9, 1e9);
    for (long place = 1; place <= std::lround(number("WaveformCount", 1, limits::signalCount)); ++place)
        description.channels.push_back({.label = QString("Ch%1").arg(place), .gain = gain});
    for (const auto& [label, place] : layout.entries("channelmap"))
        if (const int index = place.toInt(); index >= 1 && index <= std::ssize(description.channels))
            description.channels[index - 1].label = label;
    description.patient = QStringList{layout.text("patient", "ID"), layout.text("patient", "FullName"),
                                      layout.text("patient", "First"), layout.text("patient", "Last")}
                              .join(' ')
                              .simplified();
    readClock(layout, description);
    // A comment's time counts the recorded signal only.
    for (const QString& line : layout.lines("comments"))
        if (line.count(',') >= 4)
            description.annotations.push_back(
                {description.timeOf(line.section(',', 0, 0).toDouble() * description.rate),
                 line.section(',', 1, 1).toDouble(), line.section(',', 4).trimmed()});
    return description;
}

} // namespace

RecordingFormat persystFormat()
{
    return {{"lay"}, {"dat"}, describePersyst};
}

} // namespace ictoscope
