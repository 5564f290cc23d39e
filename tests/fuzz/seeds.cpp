// Whole, valid inputs for the fuzzer to start from, which it could never find by chance.

#include "tests/fuzz/seeds.h"

#include "engine/core/files.h"
#include "engine/detection/scanfile.h"
#include "engine/evaluation/evaluation.h"
#include "engine/study/studyfile.h"
#include "tests/support/syntheticpatient.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace ictoscope::test {
namespace {

constexpr auto fileMark = "<file>";
constexpr auto workbookSeed =
    "<worksheet><sheetData><row r='1'><c r='A1' t='s'><v>0</v></c><c r='B1' t='s'><v>1</v></c>"
    "<c r='C1' t='inlineStr'><is><t>Type</t></is></c></row><row r='3' hidden='0'><c r='A3' s='1'><v>45365.99</v></c>"
    "<c r='B3' s='2'><f>1/2</f><v>0.0005</v></c><c r='C3' t='str'><v>seizure</v></c><c t='b'><v>1</v></c></row>"
    "<row><c t='d'><v>2024-03-14T23:50:00</v></c><c s='3'><v>30</v></c><c t='e'><v>#N/A</v></c></row></sheetData>"
    "<mergeCells><mergeCell ref='C3:C4'/></mergeCells></worksheet>\f"
    "<sst><si><r><t>Seizure </t></r><r><t>start_x000D_</t></r><rPh><t>x</t></rPh></si><si><t>Duration</t></si></sst>\f"
    "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd/mm/yyyy\\ hh:mm AM/PM'/></numFmts><cellXfs>"
    "<xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='46'/><xf numFmtId='2'/></cellXfs></styleSheet>\f"
    "<workbook xmlns:r='r'><workbookPr date1904='0'/><sheets><sheet name='A' state='visible' r:id='a'/></sheets>"
    "</workbook>\f"
    "<Relationships><Relationship Id='a' Type='x/worksheet' Target='sheet.xml'/><Relationship Id='s' "
    "Type='x/sharedStrings' Target='sharedStrings.xml'/><Relationship Id='t' Type='x/styles' Target='/xl/styles.xml'/>"
    "</Relationships>";

void writeSeeds(const QDir& corpus)
{
    for (const char* parser : {"workbook", "model", "stored", "formats"})
        corpus.mkpath(parser);
    writeFileAtomically(corpus.filePath("workbook/seed"), workbookSeed);
    const std::vector formats{brainVisionFiles(),
                              brainVisionFiles("IEEE_FLOAT_32", true),
                              brainVisionTextFiles(false),
                              micromedFiles(),
                              RecordingFiles{{"r.set", packedMatlab(eeglabFiles(true)["r.set"])}},
                              RecordingFiles{{"r.csv", "# fs=200\ntime,C3 (mV),C4\n0,1.5,2\n0.005,#N/A,3\n0.01,2,1\n"}},
                              persystFiles(),
                              nihonKohdenFiles(),
                              epilepsiaeFiles(),
                              eeglabFiles(true),
                              eeglabFiles(false),
                              physioNetFiles(),
                              kaggleFiles(),
                              matrixFiles(),
                              RecordingFiles{{"r.txt", "time;a;b\n0;1,5;2\n1;3;4\n2;5;6\n"}}};
    for (std::size_t index = 0; index < formats.size(); ++index) {
        QByteArray packed;
        for (const auto& [name, bytes] : formats[index].asKeyValueRange())
            packed += fileMark + name.toUtf8() + '\n' + bytes;
        writeFileAtomically(corpus.filePath(QString("formats/seed%1").arg(index)), packed);
    }
    const QTemporaryDir folder;
    std::vector<LabelledRecording> recordings;
    for (const int seed : {1, 2})
        recordings.push_back(labelled(seizureEeg(70, seed, {{30, 60}}), folder.filePath(QString("%1.edf").arg(seed)),
                                      {{30, 60}}, {"E1", "E2"}));
    std::vector<Recipe> recipes{quickRecipe("channel-dwt", {{"reduce", "pca+ica"}})};
    for (const QString& method : detectionMethods())
        recipes.push_back(quickRecipe(method));
    for (std::size_t index = 0; index < recipes.size(); ++index)
        saveModel(corpus.filePath(QString("model/seed%1").arg(index)), train(recipes[index], recordings));

    saveScan(corpus.filePath("stored/scan"), scan(train({"auto"}, recordings), *recordings[0].recording));
    Study study = openStudy({folder.path()});
    study.path = corpus.absoluteFilePath("stored/study");
    study.models = {{"0123456789ab", "auto 1", "auto", 0.5, evaluate({"auto"}, recordings, {}).toJson()}};
    saveStudy(study);
}

} // namespace

RecordingFiles unpackedFiles(const QByteArray& packed)
{
    static const QRegularExpression plainName(R"(^\w{1,40}\.\w{1,5}$)");
    RecordingFiles files;
    for (const QString& part : QString::fromLatin1(packed).split(fileMark).mid(0, 12))
        if (const QString name = part.left(part.indexOf('\n')); name.size() < part.size() && name.contains(plainName))
            files[name] = part.mid(name.size() + 1).toLatin1();
    return files;
}

QMap<QString, QByteArray> workbookParts(const QByteArray& joined)
{
    QByteArrayList contents = joined.split('\f');
    QMap<QString, QByteArray> parts;
    for (const char* path :
         {"xl/sheet.xml", "xl/sharedStrings.xml", "xl/styles.xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels"})
        if (!contents.isEmpty())
            parts[path] = contents.takeFirst();
    return parts;
}

} // namespace ictoscope::test

/// With ICTOSCOPE_FUZZ_SEEDS, the program only fills the corpora in that folder.
extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** /*arguments*/)
{
    if (const QString corpus = qEnvironmentVariable("ICTOSCOPE_FUZZ_SEEDS"); !corpus.isEmpty()) {
        ictoscope::test::writeSeeds(corpus);
        std::_Exit(0);
    }
    return 0;
}
