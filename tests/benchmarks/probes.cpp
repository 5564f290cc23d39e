// The measurements that need the engine or the window in the same process. measure.py runs them and makes the table.

#include "app/mainwindow.h"
#include "engine/core/files.h"
#include "engine/core/memory.h"
#include "engine/core/random.h"
#include "engine/core/vectors.h"
#include "engine/detection/methods.h"
#include "engine/features/featurestream.h"
#include "engine/features/glance.h"
#include "engine/jobs/parallel.h"
#include "engine/learning/svm/rbfkernel.h"
#include "engine/recording/recordreader.h"

#include <QApplication>
#include <QDir>
#include <QElapsedTimer>

#include <edflib.h>
#include <libsvm/svm.h>

#include <cstdio>

namespace ictoscope {
namespace {

void report(const QString& name, double value)
{
    std::printf("%s\t%.6g\n", qPrintable(name), value);
}

Seconds timeOf(const std::function<void()>& work)
{
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

void decode(const QString& path)
{
    report("seconds", timeOf([&] {
               const RecordingPtr recording = Recording::open(path);
               constexpr std::int64_t parts = 16;
               parallelFor(parts, [&](std::size_t part) {
                   RecordReader reader(*recording);
                   std::vector<float> samples;
                   const std::int64_t end = recording->recordCount() * static_cast<std::int64_t>(part + 1) / parts;
                   for (std::int64_t first = recording->recordCount() * static_cast<std::int64_t>(part) / parts;
                        first < end; first += reader.recordsPerLoad()) {
                       const std::int64_t count = std::min(reader.recordsPerLoad(), end - first);
                       reader.load({first, count});
                       for (int channel = 0; channel < std::ssize(recording->channels()); ++channel) {
                           samples.resize(count * recording->channels()[channel].samplesPerRecord);
                           reader.decode(channel, samples);
                       }
                   }
               });
           }));
}

/// It is asked for `seconds` of one channel after another.
void decodeWithEdflib(const QString& path, int seconds)
{
    report("seconds", timeOf([&] {
               const auto header = std::make_unique<edf_hdr_struct>();
               if (edfopen_file_readonly(qPrintable(path), header.get(), EDFLIB_DO_NOT_READ_ANNOTATIONS) != 0)
                   qFatal("EDFlib cannot open the file.");
               std::vector<double> samples(seconds * header->signalparam[0].smp_in_datarecord);
               for (int read = 1; read > 0;)
                   for (int channel = 0; channel < header->edfsignals; ++channel)
                       read = edfread_physical_samples(header->handle, channel, static_cast<int>(samples.size()),
                                                       samples.data());
               edfclose_file(header->handle);
           }));
}

void features(const QString& path, const QString& method)
{
    const RecordingPtr recording = Recording::open(path);
    const Settings settings = completed({method}).settings;
    report("seconds", timeOf([&] {
               extractFeatures(*recording, eegChannels(*recording), settings, allTime, {}, [](const auto&) {});
           }));
}

void rbf()
{
    constexpr int centreCount = 8000;
    constexpr int width = 15;
    constexpr int rowCount = 5688;
    Random random(1);
    std::vector<float> values((centreCount + rowCount) * width);
    std::vector<svm_node> nodes;
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] = static_cast<float>(random.normal());
        nodes.push_back({static_cast<int>(i % width) + 1, values[i]});
        if (i % width == width - 1)
            nodes.push_back({-1, 0});
    }
    std::vector<float> weights(centreCount);
    std::vector<svm_node*> centres(centreCount);
    for (int i = 0; i < centreCount; ++i) {
        weights[i] = static_cast<float>(random.uniform(-1, 1));
        centres[i] = &nodes[i * (width + 1)];
    }
    std::vector<double> coefficients(weights.begin(), weights.end());
    double* coefficientRows = coefficients.data();
    double offset = 0;
    std::array labels{1, -1};
    std::array counts{centreCount / 2, centreCount / 2};
    const svm_model model{.param = {.svm_type = C_SVC, .kernel_type = RBF, .gamma = 1.0 / width},
                          .nr_class = 2,
                          .l = centreCount,
                          .SV = centres.data(),
                          .sv_coef = &coefficientRows,
                          .rho = &offset,
                          .label = labels.data(),
                          .nSV = counts.data()};
    std::vector<double> theirs(rowCount);
    report("peer", timeOf([&] {
               for (int row = 0; row < rowCount; ++row)
                   svm_predict_values(&model, &nodes[(centreCount + row) * (width + 1)], &theirs[row]);
           }));
    setThreadLimit(1);
    const RbfExpansion expansion({width, {values.begin(), values.begin() + centreCount * width}}, weights, 1.0 / width);
    std::vector<float> ours(rowCount);
    report("seconds", timeOf([&] { expansion.evaluate(std::span(values).subspan(centreCount * width), ours); }));
    double difference = 0;
    for (int row = 0; row < rowCount; ++row)
        difference = std::max(difference, std::abs(ours[row] - theirs[row]));
    report("difference", difference);
}

void trends(const QString& path)
{
    QDir(userCacheFolder()).removeRecursively();
    const RecordingPtr recording = Recording::open(path);
    TrendRequest request{{{recording, 0, bipolarWherePossible(*recording, {})}}, {0, recording->duration()}, {{}, {}}};
    for (const Derivation& trace : request.sources.front().traces)
        if (trace.side != Side::None)
            request.groups[trace.side == Side::Left ? 0 : 1] << trace.name;
    for (const char* time : {"first", "again"})
        report(time, timeOf([&] { glanceTrend(request); }));
}

/// Runs `start` and waits until no job is left. Returns the longest that the GUI thread kept a millisecond timer
/// waiting. `meanwhile` is called about ten times a second.
double
longestStallMs(MainWindow& window, const std::function<void()>& start, const std::function<void()>& meanwhile = [] {})
{
    QEventLoop loop;
    QTimer tick;
    QElapsedTimer sinceTick;
    qint64 longestNs = 0;
    int ticks = 0;
    int idleTicks = 0;
    QObject::connect(&tick, &QTimer::timeout, [&] {
        longestNs = std::max(longestNs, sinceTick.nsecsElapsed());
        sinceTick.restart();
        if (ticks++ == 0)
            start();
        if (ticks % 100 == 0)
            meanwhile();
        idleTicks = window.workspace().activities().oldest() ? 0 : idleTicks + 1;
        if (idleTicks > 500)
            loop.quit();
    });
    sinceTick.start();
    tick.start(1);
    loop.exec();
    return static_cast<double>(longestNs) / 1e6;
}

void stalls(const QString& folder)
{
    MainWindow window;
    window.show();
    Workspace& workspace = window.workspace();
    const auto page = [&] { workspace.view().scrollBy(10); };
    const auto command = [&](const char* name) { return [&window, name] { window.command(name)->trigger(); }; };
    report("start", longestStallMs(window, [] {}));
    report("opening", longestStallMs(window, [&] { window.open({folder}); }));
    report("marking", longestStallMs(window, [] {}, [&] { window.markCommands().addHere("spike"); }));
    report("training and scanning", longestStallMs(window, [&] { window.trainer().retrain(); }, page));
    if (!workspace.results().isComplete() || workspace.events().size() < 10'000)
        qFatal("No model has scanned the study, or its marks are missing.");
    report("finding seizures", longestStallMs(window, [&] { window.trainer().findCandidates(); }, page));
    report("trends", longestStallMs(window, command("trendsPanel"), page));
    report("whole study", longestStallMs(window, command("wholeStudy")));
}

/// A window with every trace on the page, for measure.py to turn. With a model, also its overlay, a map and the trends.
void page(const QString& recording, const QString& model)
{
    MainWindow window;
    window.show();
    longestStallMs(window, [&] { window.open({recording}); });
    View& view = window.workspace().view();
    view.changeDisplay([&](Display& display) {
        display.tracesPerPage = static_cast<int>(view.traces().size());
        display.filter.lowPass = display.scalpLowPass.value_or(display.filter.lowPass);
    });
    if (!model.isEmpty()) {
        longestStallMs(window, [&] { window.trainer().importModel(model); });
        for (const char* panel : {"mapPanel", "trendsPanel"})
            longestStallMs(window, [&] { window.command(panel)->trigger(); });
        if (!window.workspace().results().isComplete())
            qFatal("The model has not scanned the recording.");
    }
    // Forty pages from here lead through the first seizure.
    view.scrollTo(1800);
    QApplication::exec();
}

} // namespace
} // namespace ictoscope

int main(int argc, char** argv)
{
    using namespace ictoscope;
    keepFreedMemory();
    chooseVectors();
    // A second thread, which a window system brings, would have EDFlib's stdio take a lock for every byte.
    const bool needsWindow = argc > 1 && QByteArrayList{"stalls", "page"}.contains(argv[1]);
    const std::unique_ptr<QCoreApplication> application =
        needsWindow ? std::make_unique<QApplication>(argc, argv) : std::make_unique<QCoreApplication>(argc, argv);
    const QStringList words = QCoreApplication::arguments();
    const QString path = words.value(2);
    const std::map<QString, std::function<void()>> probes{
        {"decode", [&] { decode(path); }},
        {"edflib", [&] { decodeWithEdflib(path, words.value(3).toInt()); }},
        {"features", [&] { features(path, words.value(3)); }},
        {"rbf", rbf},
        {"study",
         [&] {
             report("seconds",
                    timeOf([&] { report("files", static_cast<double>(openStudy({path}).readableCount())); }));
         }},
        {"trends", [&] { trends(path); }},
        {"page", [&] { page(path, words.value(3)); }},
        {"stalls", [&] { stalls(path); }}};
    probes.at(words.value(1))();
}
