#include "tests/support/syntheticpatient.h"

#include "engine/core/files.h"
#include "engine/detection/methods.h"
#include "engine/marks/eventstable.h"

#include <QDir>

namespace ictoscope::test {

EdfBuilder seizureEeg(int seconds, int seed, const std::vector<Span>& seizures, int rate)
{
    const auto discharges = [seizures](int channel, Seconds time) {
        double sum = 0;
        for (const Span seizure : seizures)
            sum += channel < 2 ? dischargeAt(seizure, time) : 0;
        return sum;
    };
    return syntheticEeg(4, seconds, seed, discharges, rate);
}

LabelledRecording labelled(const EdfBuilder& builder, const QString& path, const std::vector<Span>& seizures,
                           const QStringList& channels)
{
    LabelledRecording result{builder.write(path)};
    for (const Span seizure : seizures)
        result.marks.push_back({.onset = seizure.start, .duration = seizure.duration(), .channels = channels});
    return result;
}

Recipe quickRecipe(const QString& method, Settings settings)
{
    const Settings whole = completed({method, settings}).settings;
    if (whole.has("tune") && whole.text("tune") != "none") {
        settings.set("tuning-rows", "150");
        settings.set("tuning-folds", "3");
        settings.set("background-rows", "800");
    }
    if (whole.has("steps")) {
        settings.set("steps", "150");
        settings.set("networks", "2");
    }
    return {method, settings};
}

QStringList detectionMethods()
{
    QStringList ids;
    for (const Method& method : methods())
        if (!predicts({method.id}))
            ids << method.id;
    return ids;
}

void writeEventsBeside(const LabelledRecording& recording)
{
    const QString path = recording.recording->path();
    writeFileAtomically(QFileInfo(path).dir().filePath(eventsTableName(path)),
                        eventsTableBytes(eventsTableOf(*recording.recording, recording.marks)));
}

} // namespace ictoscope::test
