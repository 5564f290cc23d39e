#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/converted.h"
#include "engine/recording/formats/matlab/matfile.h"

#include <QRegularExpression>

namespace ictoscope {
namespace {

/// A latency counts samples from 1.
void readEvents(const MatValue& events, Description& description)
{
    if (events.kind != MatValue::Kind::Structs && (events.kind != MatValue::Kind::Numbers || events.count > 0))
        description.warnings << Tr::tr(
            "Its list of events is missing or cannot be read, so it may have been cut short.");
    static const QRegularExpression onlyAKind("^(comment|note|annotation|marker|event)s?$",
                                              QRegularExpression::CaseInsensitiveOption);
    int nameless = 0;
    for (std::size_t index = 0; index * events.keys.size() < events.parts.size() && !events.keys.isEmpty(); ++index) {
        // Importers keep a marker's words in other fields, where its type is empty or only says that it is a comment.
        QString type;
        for (const char* key : {"type", "code", "value", "label", "description"})
            if (const QString text = events.field(key, index).text();
                !text.isEmpty() && (type.isEmpty() || type.contains(onlyAKind)))
                type = text;
        nameless += type.isEmpty() ? 1 : 0;
        const double sample = events.field("latency", index).number().value_or(NAN) - 1;
        const double length = events.field("duration", index).number().value_or(0);
        const bool isBoundary = type == "boundary" || type == "-99";
        if (isBoundary && sample > 0 && std::ceil(sample) < static_cast<double>(description.samples.sampleCount))
            description.warnings << Tr::tr(
                "Signal was cut out of it at its boundary events. The parts are shown joined, as in EEGLAB.");
        description.markers.push_back({sample, length > 1 && !isBoundary ? length : 0, type.isEmpty() ? "?" : type});
    }
    if (nameless > 0)
        description.warnings << Tr::tr(
                                    "Events whose type is empty or a MATLAB object, and that are shown as \"?\": %1. "
                                    "Save the types as characters if any of them is a seizure.")
                                    .arg(nameless);
    description.warnings.removeDuplicates();
}

void readLocations(const MatValue& locations, std::size_t count, Description& description)
{
    // Names that are one place out would put a trace on the wrong side.
    const bool fit = locations.count == count;
    if (!fit && locations.count > 0)
        description.warnings << Tr::tr("It has %1 channels and names for %2, so they are only numbered.")
                                    .arg(count)
                                    .arg(locations.count);
    for (std::size_t index = 0; index < count; ++index) {
        const auto text = [&](const char* key) { return fit ? locations.field(key, index).text() : QString(); };
        description.channels.push_back(
            {.label = text("labels").isEmpty() ? QString("EEG %1").arg(index, 3, 10, QChar('0')) : text("labels"),
             .reference = text("ref").replace(' ', '+'),
             .type = text("type")});
    }
    if (fit &&
        std::ranges::any_of(locations.parts, [](const MatValue& part) { return part.kind == MatValue::Kind::Other; }))
        description.warnings << Tr::tr("Some names or types of its channels are MATLAB objects, which cannot be read.");
}

Description convertEeglab(const QString& path, SampleWriter& writer, const Progress& progress)
{
    const MatFile file(path, progress.part(0, 0.5),
                       {"nbchan", "trials", "srate", "pnts", "xmin", "xmax", "subject", "data", "chanlocs", "labels",
                        "ref", "event", "type", "code", "value", "label", "description", "latency", "duration"});
    const auto number = [&](const char* key, double most) {
        const double value = file.find(key).number().value_or(0);
        if (!isWithin(value, 1e-3, most))
            throw senselessEntry(path, key);
        return value;
    };
    const auto channelCount = static_cast<std::size_t>(number("nbchan", limits::signalCount));
    const double epochCount = file.find("trials").number() > 1 ? number("trials", limits::segmentCount) : 1;
    Description description{.rate = number("srate", limits::rateHz), .patient = file.find("subject").text()};
    description.samples.sampleCount = std::llround(std::min(1e15, number("pnts", 1e12) * epochCount));
    if (const Seconds epoch = file.find("xmax").number().value_or(0) - file.find("xmin").number().value_or(0);
        epoch > 0)
        description.statedDuration = (epoch + 1 / description.rate) * epochCount;
    readLocations(file.find("chanlocs"), channelCount, description);
    if (epochCount > 1)
        description.warnings
            << Tr::tr("It holds %1 separate epochs, which are shown one after the other.").arg(epochCount);
    readEvents(file.find("event"), description);

    if (const MatValue& data = file.find("data"); data.kind == MatValue::Kind::Text)
        description.samples.path = data.text();
    else if (data.isMatrix() && data.rows == channelCount)
        data.readNumbers(std::bind_front(&SampleWriter::add, &writer), progress.part(0.5, 1));
    else
        throw senselessEntry(path, "data");
    return description;
}

Description describeEeglab(const QString& path, const Progress& progress)
{
    Description description =
        converted({path}, {}, [&](SampleWriter& writer) { return convertEeglab(path, writer, progress); }, progress);
    if (SampleFile& samples = description.samples; !samples.cacheHold) {
        samples.path = dataFileOf(path, samples.path, "fdt", description.warnings);
        samples.isByChannel = samples.path.endsWith(".dat", Qt::CaseInsensitive);
    }
    return description;
}

} // namespace

RecordingFormat eeglabFormat()
{
    return {{"set"}, {"fdt"}, describeEeglab};
}

} // namespace ictoscope
