// libFuzzer's entry to the parsers that we wrote. ICTOSCOPE_FUZZ names the one to run; see run.sh. Any input may be
// refused with an Error, and none may crash, hang or allocate without bound.

#include "engine/core/error.h"
#include "engine/detection/scanfile.h"
#include "engine/marks/eventstable.h"
#include "engine/marks/markfile.h"
#include "engine/marks/marksources.h"
#include "engine/marks/tableimport.h"
#include "engine/signal/page.h"
#include "engine/study/studyfile.h"
#include "tests/support/syntheticeeg.h"

#include <QTemporaryDir>

#include <map>

namespace ictoscope {
namespace {

const QTemporaryDir& scratch()
{
    static const QTemporaryDir folder;
    return folder;
}

const Recording& night()
{
    static const RecordingPtr recording =
        test::EdfBuilder{.samplesPerRecord = 1, .recordCount = 7200, .date = "14.03.24", .time = "23.30.00"}.write(
            scratch().filePath("night.edf"));
    return *recording;
}

void recording(const QString& path)
{
    const RecordingPtr opened = Recording::open(path);
    loadMarks(*opened);
    for (const Segment& part : opened->segmentsIn({0, 2}))
        readFiltered(*opened, bipolarWherePossible(*opened), part, {1, 70, 50});
}

void table(const QString& path)
{
    importMarks(readMarkTable(path), {&night()});
}

void model(const QString& path)
{
    static const RecordingPtr signal = test::syntheticEeg(2, 12, 1).write(scratch().filePath("signal.edf"));
    const Model loaded = loadModel(path);
    decide(loaded, scan(loaded, *signal));
}

void stored(const QString& path)
{
    const std::function<void(const QString&)> readers[] = {readMarksFile, readStudyFile, loadScan, readEventsTable};
    for (const auto& read : readers) {
        try {
            read(path);
        } catch (const Error&) {
            continue;
        }
    }
}

} // namespace
} // namespace ictoscope

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    using namespace ictoscope;
    static const auto parse = std::map<QString, void (*)(const QString&)>{
        {"recording", recording},
        {"table", table},
        {"model", model},
        {"stored", stored}}.at(qEnvironmentVariable("ICTOSCOPE_FUZZ"));
    QFile file(scratch().filePath("input"));
    if (!file.open(QIODevice::WriteOnly) || file.write(data, static_cast<qint64>(size)) < 0)
        qFatal("The input cannot be written.");
    file.close();
    try {
        parse(file.fileName());
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
