#include "engine/study/demo.h"

#include "engine/core/files.h"
#include "engine/core/tr.h"
#include "engine/jobs/parallel.h"
#include "engine/marks/eventstable.h"
#include "engine/recording/edfwriter.h"
#include "engine/recording/stagedfiles.h"
#include "engine/study/demo/demosignal.h"

#include <QDir>

#include <span>

namespace ictoscope {
namespace {

using demo::Discharge;
using demo::Recruit;

constexpr std::uint64_t seed = 1020;
constexpr double stepsPerMicrovolt = 10;

struct DemoRecording {
    QString path;
    QTime start;
    int seconds = 0;
    std::vector<Discharge> seizures;

    bool isEcog() const { return path.startsWith("ecog"); }
    bool isMarked() const { return path.endsWith("-marked.edf"); }
};

/// From the left temporal electrodes over the left side, taking `pace` times as long as usual.
std::vector<Recruit> leftTemporal(double pace, double frontGain, bool crosses)
{
    std::vector<Recruit> recruits{
        {"T3", 0, 1},           {"F7", 0.3, frontGain}, {"T5", 3 * pace, 0.7},  {"Fp1", 6 * pace, 0.42},
        {"F3", 8 * pace, 0.45}, {"C3", 9 * pace, 0.5},  {"P3", 12 * pace, 0.36}};
    if (crosses)
        recruits.insert(recruits.end(), {{"Fz", 17 * pace, 0.3}, {"F8", 21 * pace, 0.4}, {"T4", 23 * pace, 0.45}});
    return recruits;
}

std::vector<Recruit> overTheGrid()
{
    return {{"G27", 0, 1},      {"G28", 0.2, 0.9}, {"G35", 0.4, 0.9}, {"G36", 4, 0.8},
            {"G26", 5, 0.7},    {"G19", 6, 0.7},   {"G20", 7.5, 0.6}, {"G34", 8, 0.65},
            {"G43", 9, 0.6},    {"G29", 11, 0.55}, {"G44", 12, 0.5},  {"G37", 13, 0.5},
            {"G18", 14.5, 0.5}, {"G42", 16, 0.45}, {"AT1", 18, 0.55}, {"AT2", 19, 0.45}};
}

std::vector<DemoRecording> demoRecordings()
{
    return {
        {"ecog/synthetic-grid-marked.edf", {14, 5, 0}, 120, {{{62, 100}, 16, 9, 2.5, 420, overTheGrid()}}},
        {"scalp/synthetic-1-marked.edf",
         {9, 0, 0},
         360,
         {{{152, 200}, 8, 5.5, 2.4, 105, leftTemporal(1, 0.85, false)}}},
        {"scalp/synthetic-2-marked.edf", {9, 9, 30}, 360, {{{95, 157}, 9, 6.2, 2, 125, leftTemporal(1.2, 0.7, true)}}},
        {"scalp/synthetic-3-marked.edf",
         {9, 18, 0},
         360,
         {{{221, 257}, 7, 4.8, 2.8, 90, leftTemporal(0.8, 1.05, false)}}},
        {"scalp/synthetic-4-unmarked.edf",
         {9, 28, 15},
         360,
         {{{178, 232}, 8.5, 5.2, 2.2, 110, leftTemporal(1.1, 0.9, true)}}},
        {"scalp/synthetic-5-unmarked.edf",
         {9, 37, 0},
         360,
         {{{64, 105}, 7.5, 5.8, 2.6, 95, leftTemporal(0.9, 0.75, false)},
          {{262, 308}, 8.2, 5, 2.1, 115, leftTemporal(1.3, 1, false)}}},
    };
}

DemoSeizure described(const DemoRecording& recording, const Discharge& discharge)
{
    DemoSeizure seizure{recording.path, discharge.span, {}, {}, recording.isMarked()};
    for (const Recruit& recruit : discharge.recruits) {
        seizure.channels << recruit.label;
        if (recruit.delay < 1)
            seizure.onsetChannels << recruit.label;
    }
    return seizure;
}

EdfPlan planOf(const DemoRecording& recording, const demo::Canvas& canvas)
{
    EdfPlan plan{.patientField = "SYNTHETIC X X Synthetic_demo_patient",
                 .recordingCodes = "X X Ictoscope Synthetic_signals_of_no_person",
                 .start = QDateTime(QDate(2020, 1, recording.isEcog() ? 20 : 6), recording.start, Qt::UTC),
                 .recordCount = recording.seconds};
    for (const QString& label : canvas.labels)
        plan.channels.push_back({.label = label,
                                 .transducer = "Synthetic",
                                 .samplesPerRecord = canvas.rate,
                                 .storedUnit = "uV",
                                 .physicalMinimum = -32767 / stepsPerMicrovolt,
                                 .physicalMaximum = 32767 / stepsPerMicrovolt,
                                 .digitalMinimum = -32767,
                                 .digitalMaximum = 32767});
    return plan;
}

void write(const QString& folder, const DemoRecording& recording, Random random, const Progress& progress)
{
    const demo::Canvas canvas = (recording.isEcog() ? demo::ecogRecording : demo::scalpRecording)(
        recording.seconds, recording.seizures, random, progress);
    const EdfPlan plan = planOf(recording, canvas);
    const auto samplesOf = [&canvas](std::int64_t record) {
        std::vector<std::int32_t> samples;
        samples.reserve(canvas.channels.size() * canvas.rate);
        for (const demo::Wave& wave : canvas.channels)
            for (const float value : std::span(wave).subspan(record * canvas.rate, canvas.rate))
                samples.push_back(static_cast<std::int32_t>(std::clamp(value * stepsPerMicrovolt, -32767.0, 32767.0)));
        return samples;
    };
    const QString path = QDir(folder).filePath(recording.path);
    StagedFiles files;
    writeEdf(files.stage(path), path, plan, samplesOf, progress);
    if (recording.isMarked()) {
        EventsTable table{.rows = {}, .start = plan.start, .recordingDuration = recording.seconds};
        for (const Discharge& discharge : recording.seizures)
            table.rows.push_back({.span = discharge.span, .channels = described(recording, discharge).channels});
        writeFileAtomically(QFileInfo(path).dir().filePath(eventsTableName(path)), eventsTableBytes(table));
    }
    files.commit();
}

} // namespace

void writeDemoPatient(const QString& folder, const Progress& progress)
{
    progress.describe(Tr::tr("Generating the synthetic demo patient"));
    const std::vector<DemoRecording> recordings = demoRecordings();
    std::atomic<double> done = 0;
    parallelFor(recordings.size(), [&](std::size_t index) {
        write(folder, recordings[index], Random(Random(seed + index).bits()), progress.silent());
        progress.report((done += 1) / static_cast<double>(recordings.size()));
    });
}

std::vector<DemoSeizure> demoSeizures()
{
    std::vector<DemoSeizure> seizures;
    for (const DemoRecording& recording : demoRecordings())
        for (const Discharge& discharge : recording.seizures)
            seizures.push_back(described(recording, discharge));
    std::ranges::stable_partition(seizures,
                                  [](const DemoSeizure& seizure) { return seizure.recording.startsWith("scalp"); });
    return seizures;
}

} // namespace ictoscope
