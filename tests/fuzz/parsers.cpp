// libFuzzer's entry to the parsers that we wrote. ICTOSCOPE_FUZZ names the one to run; see run.sh. Any input may be
// refused with an Error, and none may crash, hang or allocate without bound.

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/detection/detector.h"
#include "engine/detection/pipeline/inspection.h"
#include "engine/detection/scanfile.h"
#include "engine/evaluation/comparison.h"
#include "engine/marks/eventstable.h"
#include "engine/marks/markfile.h"
#include "engine/marks/marksources.h"
#include "engine/marks/tableimport.h"
#include "engine/recording/formats/matrix.h"
#include "engine/signal/page/page.h"
#include "engine/study/inputs.h"
#include "engine/study/runrecord.h"
#include "engine/study/studyfile.h"
#include "engine/study/validation.h"
#include "tests/fuzz/seeds.h"
#include "tests/support/syntheticpatient.h"
#include "tests/support/zip.h"

#include <QTemporaryDir>

#include <QDir>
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

/// The input is a recording's several files, each after its name.
void formats(const QString& path)
{
    QDir folder(scratch().filePath("formats"));
    folder.removeRecursively();
    QDir(userCacheFolder() + "/converted").removeRecursively();
    folder.mkpath(".");
    for (const auto& [name, bytes] : test::unpackedFiles(readFile(path, 1 << 20)).toStdMap())
        if (QFile file(folder.filePath(name)); !file.open(QIODevice::WriteOnly) || file.write(bytes) < 0)
            qFatal("The files cannot be written.");
    const QStringList found = recordingsInFolder(folder.path());
    if (found.isEmpty())
        openMatrix(folder.filePath(folder.entryList(QDir::Files).value(0, "none")), 200, "uV");
    else
        recording(found[0]);
}

void table(const QString& path)
{
    importMarks(readMarkTable(path), {&night()});
}

/// Some lists are known by their names alone.
void list(const QString& path)
{
    const QString named =
        scratch().filePath(QStringList{"list.annot", "list_a1.tsv", "list.txt"}[QFileInfo(path).size() % 3]);
    QFile::remove(named);
    QFile::copy(path, named);
    table(named);
}

/// Zip's checksums would turn away nearly every mutation, so the input is the parts, and they are packed here.
void workbook(const QString& path)
{
    const QString packed = scratch().filePath("packed.xlsx");
    QFile file(packed);
    if (!file.open(QIODevice::WriteOnly) || file.write(test::zipOf(test::workbookParts(readFile(path, 1 << 20)))) < 0)
        qFatal("The workbook cannot be written.");
    file.close();
    table(packed);
}

void model(const QString& path)
{
    static const RecordingPtr signal = test::seizureEeg(12, 1, {{4, 10}}).write(scratch().filePath("signal.edf"));
    const Model loaded = loadModel(path);
    if (profileOf(loaded).learntFrom != LearntFrom::Nobody)
        componentsOf(loaded);
    anovaMapOf(loaded);
    decide(loaded, scan(loaded, *signal));
}

void study(const QString& path)
{
    for (const StudyModel& entry : readStudyFile(path).models) {
        if (const std::optional<Evaluation> scores = validationOf(entry)) {
            scores->summary();
            comparisonRow(*scores);
        }
    }
}

void record(const QString& path)
{
    QStringList warnings;
    openRunRecord(path, warnings);
}

void stored(const QString& path)
{
    const std::function<void(const QString&)> readers[] = {readMarksFile, study, loadScan, record,
                                                           qOverload<const QString&>(readEventsTable)};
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
    static const auto parse =
        std::map<QString, void (*)(const QString&)>{{"recording", recording}, {"formats", formats}, {"table", list},
                                                    {"workbook", workbook},   {"model", model},     {"stored", stored}}
            .at(qEnvironmentVariable("ICTOSCOPE_FUZZ"));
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
