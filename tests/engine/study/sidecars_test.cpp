#include "engine/core/files.h"
#include "engine/marks/marksources.h"
#include "engine/study/inputs.h"
#include "tests/engine/marks/marktexts.h"
#include "tests/support/harness.h"

#include <QDir>
#include <QJsonDocument>
#include <QStringEncoder>

using namespace ictoscope;
using namespace ictoscope::test;

class SidecarsTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    RecordingPtr run(const QString& entities = "task-monitoring") const
    {
        const QString path = file("set/sub-01/ieeg/sub-01_" + entities + "_ieeg.edf");
        writeFileAtomically(
            path, EdfBuilder{.labels = {"A1", "A2", "A1"}, .samplesPerRecord = 2, .recordCount = 100}.bytes());
        return Recording::open(path);
    }

    void put(const QString& name, const QByteArray& bytes) const
    {
        writeFileAtomically(file("set/sub-01/" + name), bytes);
    }

private slots:
    void init() { m_folder.emplace(); }

    void areReadHoweverTheyWereSaved()
    {
        const QString channels = "name\ttype\tstatus\nA1\tSEEG\tgood\nA2\tECG\tn/a\nA1\tSEEG\tbad\n";
        const QString electrodes = "name\tx\ty\tz\nA1\t-21.5\t3.25\t4\nA2\tn/a\tn/a\tn/a\n";
        const std::array<std::function<QByteArray(QString)>, 5> ways{
            [](const QString& text) { return text.toUtf8(); },
            [](QString text) { return text.replace(QRegularExpression("([^\t\n]+)"), "\"\\1\"").toUtf8(); },
            [](QString text) {
                return QByteArray(QStringEncoder(QStringEncoder::Utf16LE,
                                                 QStringEncoder::Flag::WriteBom)(text.replace("\n", "\r\n")));
            },
            [](QString text) { return text.replace('.', ',').replace("n/a", "NA").toUtf8(); },
            [](QString text) {
                return "Exported on Monday\n\n" +
                       text.replace('.', ',').replace('\t', ';').replace("name", "Name").replace("bad", "BAD").toUtf8();
            }};
        for (const auto& saved : ways) {
            put("sub-01_channels.tsv", saved(channels));
            put("sub-01_electrodes.tsv", saved(electrodes));
            const RecordingPtr recording = run();
            const std::vector<Channel>& read = recording->channels();
            QCOMPARE(recording->warnings(), QStringList());
            QVERIFY(!read[0].isListedAsBad && read[2].isListedAsBad && read[1].kind == ChannelKind::Ecg);
            QVERIFY((read[0].position == std::array{-21.5, 3.25, 4.0}) && !read[1].position);
        }
    }

    void oneThatCannotBeUsedIsNamed()
    {
        for (const char* name :
             {"sub-01_channels.tsv", "sub-01_electrodes.tsv", "sub-01_scans.tsv", "sub-01_ieeg.json"}) {
            for (const char* content : {"", "/annex/objects/MD5E-s1--0\n", "something\telse\n1\t2\n"}) {
                put(name, content);
                VERIFY_CONTAINS(run()->warnings().join(' '), name + QString(" is not used"));
            }
            QVERIFY(QFile::remove(file("set/sub-01/") + name) && QFile::link("nowhere", file("set/sub-01/") + name));
            VERIFY_CONTAINS(run()->warnings().join(' '),
                            name + QString(" is not used, because it has not been fetched"));
            QVERIFY(QFile::remove(file("set/sub-01/") + name));
        }
    }

    void whatTheyStateIsHeldAgainstTheFile()
    {
        put("sub-01_ieeg.json", R"({"SamplingFrequency": 256, "RecordingDuration": 3600})");
        const QString warnings = run()->warnings().join(' ');
        VERIFY_CONTAINS(warnings, "a rate of 256 Hz");
        VERIFY_CONTAINS(warnings, "may have been cut short");
    }

    void eventsAreInheritedButNotFromAnotherRecording()
    {
        put("ieeg/sub-01_task-monitoring_events.tsv", "onset\tduration\ttrial_type\n10\t20\tseizure\n");
        const RecordingPtr heir = run("task-monitoring_acq-depth");
        QCOMPARE(summaryOf(loadMarks(*heir).marks), "sz 10-30");
        run();
        QVERIFY(loadMarks(*heir).marks.empty());
        VERIFY_CONTAINS(loadMarks(*heir).warnings.join(' '),
                        "sub-01_task-monitoring_events.tsv is another recording's");
    }

    void theTrialsOfATaskAreNoSeizures()
    {
        for (const auto& [task, marks] : {std::pair("task-memory", "note 10-30"), {"task-ictal", "sz 10-30"}}) {
            put(QString("ieeg/sub-01_%1_events.tsv").arg(task), "onset\tduration\n10\t20\n");
            QCOMPARE(summaryOf(loadMarks(*run(task)).marks), marks);
        }
    }

    void scoreCountsTheAlarmsOfARecordingWithoutATable()
    {
        run("task-ictal");
        run("task-rest");
        const QByteArray table = "onset\tduration\teventType\trecordingDuration\n10\t20\tsz\t100\n";
        put("ieeg/sub-01_task-ictal_events.tsv", table);
        put("func/sub-01_task-words_events.tsv", "onset\tduration\n1\t2\n");
        for (const char* task : {"ictal", "rest"})
            writeFileAtomically(file(QString("found/sub-01_task-%1_events.tsv").arg(task)), table);
        const QJsonValue scores =
            QJsonDocument::fromJson(runCli({"score", file("set"), file("found"), "--json"}).out.toUtf8())["event"];
        QCOMPARE(scores["found"].toInt(), 1);
        QCOMPARE(scores["false"].toInt(), 1);
    }

    void linkedFoldersAreFollowedOnceAndNeverUpwards()
    {
        run();
        writeFileAtomically(file("archive/night.edf"), EdfBuilder().bytes());
        writeFileAtomically(file("set/sub-02/other.edf"), EdfBuilder().bytes());
        for (const auto& [target, name] :
             {std::pair("archive", "ses-2"), {"set/sub-01/ieeg", "again"}, {"set", "up"}, {"gone", "ses-3"}})
            QVERIFY(QFile::link(file(target), file("set/sub-01/") + name));
        QCOMPARE(
            recordingsInFolder(file("set/sub-01")),
            QStringList({file("set/sub-01/ieeg/sub-01_task-monitoring_ieeg.edf"), file("set/sub-01/ses-2/night.edf")}));
        VERIFY_CONTAINS(omissionsInFolder(file("set/sub-01")).join(' '), "ses-3 is a link that leads nowhere");
    }
};

ICTOSCOPE_TEST(SidecarsTest)
#include "sidecars_test.moc"
