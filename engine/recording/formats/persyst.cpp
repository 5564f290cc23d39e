#include "engine/recording/formats/persyst.h"

#include "engine/core/limits.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"

#include <QFileInfo>
#include <QLocale>
#include <QRegularExpression>

namespace ictoscope {
namespace {

QDate dateOf(const QString& text)
{
    for (const char* form :
         {"yyyy.M.d", "yyyy-M-d", "yyyy/M/d", "M/d/yyyy", "d-M-yyyy", "d.M.yyyy", "d-MMM-yyyy", "d/M/yyyy"})
        if (const QDate date = QLocale::c().toDate(text, form); date.isValid())
            return date;
    const QDate date = QDate::fromString(text, "M/d/yy");
    return date.year() < 1985 ? date.addYears(100) : date;
}

/// Each entry gives a sample's time in seconds: since midnight, since the recording's start, or since 1970.
void readClock(const IniText& layout, Description& description)
{
    std::optional<Seconds> first;
    description.clockKind = {.resolution = 1, .isTimeOfDay = true};
    for (const auto& [key, value] : layout.entries("sampletimes")) {
        const double sample = numberOrNan(key);
        const Seconds clock = numberOrNan(value);
        if (!isWithin(sample, 0, 1e15) || !isWithin(clock, -1e11, 1e11)) {
            description.warnings << Tr::tr("One of its sample times cannot be read, so a gap may be missing.");
            continue;
        }
        description.stamps.push_back({std::llround(sample), clock});
        description.clockKind.isTimeOfDay &= clock < 86'400;
        description.clockKind.resolution *= clock == std::round(clock) ? 1 : 0;
        first = first.value_or(clock - sample / description.rate);
    }
    description.warnings.removeDuplicates();

    const QString dateText = layout.text("patient", "TestDate");
    const QString timeText = layout.text("patient", "TestTime");
    const QDateTime midnight = dateOf(dateText).startOfDay(Qt::UTC);
    const std::optional<Seconds> stated = timeOfDayOf(timeText);
    const Seconds origin = first.value_or(0);
    const Seconds apart = std::abs(std::remainder(origin - stated.value_or(origin), 86'400));
    const bool isFrom1970 = origin > 1e8;
    const bool isElapsed = std::abs(origin) < 1e-6 || (origin < 60 && apart > 60);
    description.clockKind.isTimeOfDay &= !isElapsed || stated < 1;
    if (first && !isFrom1970 && !isElapsed && apart > 60)
        description.warnings << Tr::tr("It gives two start times, %1 and %2; the first is used.")
                                    .arg(elapsedText(origin), timeText.left(40));
    if (midnight.isValid() && stated && isElapsed)
        description.start = clockAt(midnight, *stated);
    else if (midnight.isValid() && stated && (isFrom1970 || (apart < 1 && origin == std::round(origin))))
        description.start = clockAt(midnight, *stated - origin);
    else if (isFrom1970)
        description.start = QDateTime::fromSecsSinceEpoch(0, Qt::UTC);
    else if (midnight.isValid() && first)
        description.start = midnight;
    else if (!(dateText + timeText).isEmpty())
        description.warnings << Tr::tr(
            "The header gives no valid start date and time; times are shown as elapsed time.");
}

void readChannelMap(const IniText& layout, Description& description)
{
    const double gain = layout.number("fileinfo", "Calibration", -1e9, 1e9);
    const auto count = static_cast<int>(layout.number("fileinfo", "WaveformCount", 1, limits::signalCount));
    // A map that several recordings share lies with Persyst's own settings, and the layout only names it.
    const QString named = layout.text("fileinfo", "ChannelMap");
    QMap<int, QString> labels;
    for (const QString& section : {named.toLower(), QString("channelmap")})
        for (const QString& line : section.isEmpty() ? QStringList() : layout.lines(section))
            if (const int place = line.section('=', -1).trimmed().toInt(); place >= 1 && place <= limits::signalCount)
                labels[place] = line.section('=', 0, -2).trimmed();
    int unnamed = 0;
    for (int place = 1; place <= count || labels.contains(place); ++place) {
        description.channels.push_back({.label = labels.value(place, QString("Ch%1").arg(place)), .gain = gain});
        unnamed += labels.contains(place) ? 0 : 1;
    }
    description.countedChannels = std::ssize(description.channels) > count ? count : 0;
    if (labels.isEmpty() && !named.isEmpty())
        description.warnings << Tr::tr("Its channels' names are in Persyst's channel map \"%1\", which is not in the "
                                       "file, so they are only numbered. Export it again with the map.")
                                    .arg(named.left(60));
    else if (unnamed > 0)
        description.warnings << Tr::tr("Channels that it gives no name, and that are only numbered: %1.").arg(unnamed);
}

bool holdsSamples(const IniText& layout)
{
    return layout.text("fileinfo", "FileType").compare("Interleaved", Qt::CaseInsensitive) == 0;
}

Description describePersyst(const QString& path, const Progress&)
{
    const IniText layout(path);
    const auto number = [&](const char* key, double least, double most, std::optional<double> fallback = {}) {
        return layout.number("fileinfo", key, least, most, fallback);
    };
    if (!holdsSamples(layout))
        throw damagedRecording(
            path,
            Tr::tr(
                "it only points to a recorder's own file, of the type \"%1\", and must be exported as Persyst or EDF")
                .arg(layout.text("fileinfo", "FileType").left(40)));
    // 0 is 16 bits, 4 the same with the high byte first, and 7 is 32 bits.
    const double dataType = number("DataType", 0, 7, 0);
    if (dataType != 0 && dataType != 4 && dataType != 7)
        throw senselessEntry(path, "DataType");
    Description description{
        .rate = number("SamplingRate", 1e-3, limits::rateHz),
        .samples = {.encoding = dataType == 7 ? SampleFile::Encoding::Int32 : SampleFile::Encoding::Int16,
                    .isBigEndian = dataType == 4,
                    .blocks = {{0, std::llround(number("HeaderLength", 0, 1e12, 0))}}}};
    description.samples.path = dataFileOf(path, layout.text("fileinfo", "File"), "dat", description.warnings);
    readChannelMap(layout, description);
    description.patient = QStringList{layout.text("patient", "ID"), layout.text("patient", "FullName"),
                                      layout.text("patient", "First"), layout.text("patient", "Last")}
                              .join(' ')
                              .simplified();
    readClock(layout, description);
    description.markers = commentsOf(layout, description.rate);
    return description;
}

} // namespace

bool isLayoutOfComments(const QString& path)
{
    try {
        if (!path.endsWith(".lay", Qt::CaseInsensitive))
            return false;
        const IniText layout(path);
        return !layout.text("fileinfo", "FileType").isEmpty() && !holdsSamples(layout);
    } catch (const Error&) {
        return false;
    }
}

std::vector<Description::Marker> commentsOf(const IniText& layout, Hertz rate)
{
    // Time, length, two codes and the text. The time counts the recorded signal only.
    static const QRegularExpression decimalCommas(R"(^(\d+),(\d{3}),(\d+),(\d{3})(,\d+,\d+,.*)$)");
    std::vector<Description::Marker> markers;
    for (QString line : layout.lines("comments")) {
        line.replace(decimalCommas, R"(\1.\2,\3.\4\5)");
        const bool isWhole = line.count(',') >= 4;
        markers.push_back({isWhole ? numberOrNan(line.section(',', 0, 0)) * rate : NAN,
                           numberOrNan(line.section(',', 1, 1)) * rate,
                           isWhole ? line.section(',', 4).trimmed() : line});
    }
    return markers;
}

RecordingFormat persystFormat()
{
    return {{"lay"}, {"dat"}, describePersyst, nullptr, {"lay"}};
}

} // namespace ictoscope
