// Micromed's System98 format, with the header of type 4. A table in the header says where each of its areas lies.
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/binaryfile.h"
#include "engine/recording/formats/format.h"

#include <QDir>

namespace ictoscope {
namespace {

/// In the order of the table.
enum class Area { Order, Electrodes, Notes, Segments = 4, EventsA = 12, EventsB, Triggers };

/// The place of each entry of an area. Areas have a fixed size, and unused entries are all zeros or all ones.
std::vector<qint64> entriesOf(BinaryFile& file, Area area, qint64 entryBytes)
{
    const qint64 line = 176 + 16 * static_cast<qint64>(area);
    const qint64 start = file.number(line + 8, 4);
    std::vector<qint64> places(std::min<qint64>(file.number(line + 12, 4) / entryBytes, limits::markCount / 4));
    for (qint64 index = 0; index < std::ssize(places); ++index)
        places[index] = start + index * entryBytes;
    return places;
}

Description::Signal micromedSignalAt(BinaryFile& file, qint64 at, const SampleFile& samples)
{
    static const QMap<int, QString> units{{-1, "nV"}, {0, "uV"}, {1, "mV"}, {2, "V"}, {100, "%"}, {101, "bpm"}};
    const auto whole = [&](int index) {
        return static_cast<double>(static_cast<qint32>(file.number(at + 14 + 4L * index, 4)));
    };
    const double gain = (whole(4) - whole(3)) / (whole(1) - whole(0) + 1);
    const double zero = whole(2) - (samples.encoding == SampleFile::Encoding::Offset16 ? 32768 : 0);
    const QString label = file.text(at + 2, 6);
    const bool isMarker = (file.number(at + 1, 1) & 2) != 0;
    // An auxiliary input has a + and a - of its own, and the EEG's electrodes do not.
    const bool isAuxiliary = label.endsWith('+') && channelKindOf(label, {}) == ChannelKind::Eeg;
    return {.label = label,
            .unit = units.value(static_cast<qint16>(file.number(at + 34, 2))),
            .gain = gain,
            .offset = -zero * gain,
            .reference = file.text(at + 8, 6),
            .type = isMarker      ? "TRIG"
                    : isAuxiliary ? "MISC"
                                  : ""};
}

void readElectrodes(const QString& path, BinaryFile& file, Description& description)
{
    const std::vector<qint64> order = entriesOf(file, Area::Order, 2);
    const std::vector<qint64> electrodes = entriesOf(file, Area::Electrodes, 128);
    const qint64 count = file.number(142, 2);
    qint64 sharedFactor = 0;
    for (qint64 channel = 0; channel < count; ++channel) {
        if (channel >= std::ssize(order) || file.number(order[channel], 2) >= std::ssize(electrodes))
            throw senselessEntry(path, "ORDER");
        const qint64 at = electrodes[file.number(order[channel], 2)];
        description.channels.push_back(micromedSignalAt(file, at, description.samples));
        if (const qint64 factor = std::max<qint64>(1, file.number(at + 44, 2));
            std::exchange(sharedFactor, factor) != factor && channel > 0)
            throw Error(
                Tr::tr("%1 has channels at different rates. Export it as EDF+ from the recorder's own review program.")
                    .arg(QDir::toNativeSeparators(path)));
    }
    description.rate = static_cast<double>(file.number(146, 2) * sharedFactor);
    if (const qint64 frameBytes = file.number(144, 2); frameBytes != 0 && frameBytes != count * file.number(148, 2) &&
                                                       frameBytes != count * file.number(148, 2) * sharedFactor)
        throw damagedRecording(path, Tr::tr("its number of channels does not fit the size of its samples"));
}

/// Their places count the stored samples.
void readNotesAndTriggers(BinaryFile& file, Description& description)
{
    const auto add = [&](qint64 sample, qint64 end, const QString& text) {
        if (sample != 0xffff'ffff)
            description.markers.push_back(
                {static_cast<double>(sample), static_cast<double>(std::max<qint64>(0, end - sample)), text});
    };
    for (const qint64 at : entriesOf(file, Area::Notes, 44))
        if (file.number(at, 4) != 0)
            add(file.number(at, 4), 0, file.text(at + 4, 40));
    for (const qint64 at : entriesOf(file, Area::Triggers, 6))
        if (file.number(at, 4) != 0)
            add(file.number(at, 4), 0, QString("Trigger %1").arg(file.number(at + 4, 2)));
    for (const auto& [area, name] : {std::pair(Area::EventsA, "Event A"), {Area::EventsB, "Event B"}})
        for (const qint64 at : entriesOf(file, area, 12))
            if (file.number(at + 4, 4) != 0)
                add(file.number(at + 4, 4), file.number(at + 8, 4), name);
}

/// A file that was reduced to some stretches says for each how far it lay into the whole recording, and where it lies
/// now.
void readReducedStretches(BinaryFile& file, Description& description)
{
    for (const qint64 at : entriesOf(file, Area::Segments, 8)) {
        const qint64 original = file.number(at, 4);
        const qint64 stored = file.number(at + 4, 4);
        if (original == 0xffff'ffff || (original == 0 && stored == 0 && !description.stamps.empty()))
            break;
        description.stamps.push_back({stored, static_cast<double>(original) / description.rate, true});
    }
    if (!description.stamps.empty() && description.stamps[0].record > 0)
        description.stamps.insert(description.stamps.begin(), ClockStamp());
}

Description describeMicromed(const QString& path, const Progress&)
{
    using enum SampleFile::Encoding;
    BinaryFile file(path);
    if (file.number(175, 1) != 4 || file.number(150, 2) != 0 || file.text(176, 8) != "ORDER")
        throw Error(Tr::tr("%1 is damaged, or is a compressed or older kind of Micromed file, which Ictoscope does not "
                           "read. Export it as EDF+ from the recorder's own review program.")
                        .arg(QDir::toNativeSeparators(path)));
    const qint64 sampleBytes = file.number(148, 2);
    if (sampleBytes != 1 && sampleBytes != 2 && sampleBytes != 4)
        throw senselessEntry(path, "Bytes");
    const auto byte = [&](qint64 position) { return static_cast<int>(file.number(position, 1)); };
    const QDate date(1900 + byte(130), byte(129), byte(128));
    const QTime time(byte(131), byte(132), byte(133));
    Description description{.samples = {.path = path,
                                        .encoding = sampleBytes == 1   ? UInt8
                                                    : sampleBytes == 2 ? Offset16
                                                                       : UInt32,
                                        .blocks = {{0, file.number(138, 4)}}},
                            .start = date.isValid() && time.isValid() ? QDateTime(date, time, Qt::UTC) : QDateTime(),
                            .patient = (file.text(64, 22) + ' ' + file.text(86, 20)).trimmed()};
    if (!description.start.isValid())
        description.warnings << Tr::tr(
            "The header gives no valid start date and time; times are shown as elapsed time.");
    readElectrodes(path, file, description);
    readNotesAndTriggers(file, description);
    readReducedStretches(file, description);
    return description;
}

} // namespace

RecordingFormat micromedFormat()
{
    return {{"trc"}, {}, describeMicromed};
}

} // namespace ictoscope
