#include "app/cli/commands.h"
#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/recording/recordreader.h"

namespace ictoscope::cli {
namespace {

/// In double precision where the stored samples allow it.
std::vector<double> loadedValues(const RecordReader& reader, const Recording& recording, int index,
                                 std::int64_t recordCount)
{
    const Channel& channel = recording.channels()[index];
    std::vector<double> values;
    if (recording.header().bytesPerSample > 3) {
        std::vector<float> decoded(recordCount * channel.samplesPerRecord);
        reader.decode(index, decoded);
        values.assign(decoded.begin(), decoded.end());
        for (const SampleRange gap : reader.missing(index))
            std::fill(values.begin() + gap.first, values.begin() + gap.end, NAN);
    } else {
        std::ranges::transform(reader.digital(index), std::back_inserter(values),
                               [&](std::int32_t digital) { return channel.gain * digital + channel.offset; });
    }
    return values;
}

void runSamples(const Call& call)
{
    call.required("channel");
    const int index = call.integer("channel", 0, 0);
    const Span span = call.span();
    const RecordingPtr recording = Recording::open(call.arguments(1, 1)[0]);
    warn(recording->fileName(), recording->warnings());
    if (index >= std::ssize(recording->channels()))
        throw Error(Tr::tr("%1 has no channel %2. Channels count from 0; the command info lists them.")
                        .arg(recording->fileName(), QString::number(index)));
    const Channel& channel = recording->channels()[index];
    // A sample that lies on an end of the span must not change sides through rounding.
    const Span wanted = span.shifted(-1e-4 / channel.rate);

    RecordReader reader(*recording);
    QByteArray text;
    for (const Segment& part : recording->segmentsIn(span)) {
        for (std::int64_t first = part.records.first; first < part.records.end(); first += reader.recordsPerLoad()) {
            const std::int64_t count = std::min(reader.recordsPerLoad(), part.records.end() - first);
            reader.load({first, count});
            const Seconds start = recording->recordStart(first);
            double position = 0;
            for (const double value : loadedValues(reader, *recording, index, count))
                if (wanted.contains(start + position++ / channel.rate))
                    text += QByteArray::number(value, 'g', 10) + '\n';
            if (!call.has("out"))
                print(std::exchange(text, {}));
        }
    }
    call.writeResult(text);
}

} // namespace

Command samplesCommand()
{
    return {.name = "samples",
            .arguments = "FILE --channel INDEX [--from S --to S]",
            .summary = Tr::tr("Print one channel's values, one a line; voltages in microvolts."),
            .example = "night.edf --channel 0 --from 10 --to 12",
            .options = {{"channel", Tr::tr("The channel, counted from 0."), "INDEX"},
                        fromOption(),
                        toOption(),
                        outOption()},
            .run = runSamples};
}

} // namespace ictoscope::cli
