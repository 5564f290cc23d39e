#include "engine/core/files.h"
#include "engine/marks/clip.h"
#include "engine/marks/eventstable.h"
#include "engine/study/studyfile.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticpatient.h"
#include "tests/support/ward.h"
#include <QProcess>
#include <QtEndian>

using namespace ictoscope;
using namespace ictoscope::test;

/// A patient's results are the same whoever else is given.
class PatientsTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    static QStringList rowsOf(const QStringList& arguments)
    {
        const CliResult result = runCli(arguments);
        return result.exitCode == 0 ? result.out.split('\n', Qt::SkipEmptyParts).mid(1) : QStringList(result.err);
    }

    /// The rows that name this patient, without that cell.
    QStringList rowsOfPatient(const QStringList& arguments, const QString& patient) const
    {
        const QString cell = '\t' + QFileInfo(file(patient)).canonicalFilePath();
        return rowsOf(arguments).filter(cell).replaceInStrings(cell, QString());
    }

    QString study(const QString& patient) const { return file(patient + "/study.ictoscope"); }

private slots:
    /// A's seizure channels are bad, and B's signal is four times as large.
    void init()
    {
        m_folder.emplace();
        seizureEeg(120, 1, {{60, 90}}).write(file("A/a.edf"));
        EdfBuilder loud = seizureEeg(120, 2, {{0, 30}});
        loud.signal = [own = loud.signal](int channel, Seconds time) { return 4 * own(channel, time); };
        loud.write(file("B/b1.edf"));
        seizureEeg(120, 3, {{60, 90}}).write(file("B/b2.edf"));
        writeMarksOf(file("A/a.edf"), {seizureMark({60, 90})});
        writeMarksOf(file("B/b1.edf"), {seizureMark({0, 30})});
        writeMarksOf(file("B/b2.edf"), {seizureMark({60, 90})});
        for (const QString patient : {"A", "B"}) {
            Study opened = openStudy({file(patient)});
            opened.badChannels = patient == "A" ? QStringList{"E1", "E2"} : QStringList();
            saveStudy(opened);
        }
    }

    void detectKeepsBadChannelsToTheirStudy()
    {
        QCOMPARE(runCli({"train", "--out", file("model"), file("B/b2.edf")}).exitCode, 0);
        QCOMPARE(runCli({"detect", "--model", file("model"), "--out", file("found"), study("A"), study("B")}).exitCode,
                 0);
        QCOMPARE(readEventsTable(file("found/b2_events.tsv")).rows.size(), 1U);
        QCOMPARE(readEventsTable(file("found/a_events.tsv")).rows.size(), 0U);
    }

    void candidatesAreEachPatientsOwn()
    {
        const QStringList alone = rowsOf({"candidates", study("B")});
        VERIFY_CONTAINS(alone.join(' '), "E1");
        QCOMPARE(rowsOf({"candidates", study("A"), study("B")}).filter("/B/"), alone);
    }

    void aStudyKeepsItsSetUpBesideOtherInputs()
    {
        Study own = openStudy({file("B")});
        own.channelKinds = {{"E1", ChannelKind::Ecg}};
        saveStudy(own);
        const QStringList alone = rowsOf({"candidates", study("B")});
        QVERIFY(!alone.filter("b2.edf").isEmpty() && alone.filter(QRegularExpression("\\bE1\\b")).isEmpty());
        QCOMPARE(rowsOf({"candidates", file("A/a.edf"), study("B"), file("B/b1.edf")}).filter("/B/"), alone);
        QCOMPARE(openStudy({study("B"), file("A/a.edf")}).channelKinds, own.channelKinds);
    }

    void onsetsTakeEachPatientsOwnBaseline()
    {
        for (const QStringList& command : {QStringList{"onsets"}, QStringList{"onsets", "--agreement"}}) {
            const QStringList alone = rowsOf(command + QStringList{file("B")});
            QVERIFY(alone.size() >= 3);
            QCOMPARE(rowsOfPatient(command + QStringList{file("A"), file("B")}, "B"), alone);
        }
        QCOMPARE(runCli({"onsets", file("A"), file("B"), "--baseline", file("A/a.edf")}).exitCode, 2);
    }

    void twoReadersAndAClipAreOneSeizure()
    {
        const std::vector<Mark> marks{seizureMark({60, 90}, "AB"), seizureMark({62, 95}, "CD")};
        writeMarksOf(file("A/a.edf"), marks);
        exportClip(*Recording::open(file("A/a.edf")), marks, {{50, 100}, file("A/clip.edf"), true});
        QCOMPARE(rowsOf({"onsets", file("A"), "--sides"}).size(), 1);
        QCOMPARE(rowsOf({"marks", file("A/a.edf")}).size(), 1);
        VERIFY_CONTAINS(runCli({"train", "--out", file("model"), file("A")}).err, "Seizures: 1.");
    }

    void aStudysTestSetStaysOutOfTraining()
    {
        Study own = openStudy({file("B")});
        own.heldOut << own.recordings[0].identity;
        saveStudy(own);
        const QString told = runCli({"train", "--out", file("model"), study("B")}).err;
        VERIFY_CONTAINS(told, "b1.edf is left out");
        VERIFY_CONTAINS(told, "Seizures: 1.");
    }

    void followsBrainVisionWithAModel()
    {
        QCOMPARE(runCli({"train", "--out", file("model"), file("B/b2.edf")}).exitCode, 0);
        const EdfBuilder eeg = seizureEeg(120, 4, {{60, 90}});
        QByteArray samples;
        for (int frame = 0; frame < 120 * 256; ++frame) {
            for (int channel = 0; channel < 4; ++channel) {
                const auto value = qToLittleEndian(static_cast<qint16>(10 * eeg.signal(channel, frame / 256.0)));
                samples.append(reinterpret_cast<const char*>(&value), 2);
            }
        }
        writeFileAtomically(
            file("live.vhdr"),
            "Brain Vision Data Exchange Header File Version 1.0\n[Common Infos]\nDataFile=live.eeg\n"
            "DataFormat=BINARY\nDataOrientation=MULTIPLEXED\nNumberOfChannels=4\nSamplingInterval=3906.25\n"
            "[Binary Infos]\nBinaryFormat=INT_16\n[Channel Infos]\nCh1=E1,,0.1,uV\nCh2=E2,,0.1,uV\n"
            "Ch3=E3,,0.1,uV\nCh4=E4,,0.1,uV\n");
        QFile growing(file("live.eeg"));
        QVERIFY(growing.open(QIODevice::Append | QIODevice::Unbuffered));
        const qsizetype second = samples.size() / 120;
        growing.write(samples.left(20 * second));
        QProcess following;
        following.start(QCoreApplication::applicationDirPath() + "/ictoscope-cli",
                        {"detect", "--model", file("model"), "--follow", "--idle", "3", file("live.vhdr")});
        for (qsizetype written = 20; written < 120; written += 2) {
            QTest::qSleep(40);
            growing.write(samples.mid(written * second, 2 * second));
        }
        QVERIFY(following.waitForFinished(120'000));
        const QString told = following.readAllStandardError();
        VERIFY_CONTAINS(told, "Alert");
        VERIFY_CONTAINS(told, "Following has stopped after 2 min");
    }
};

ICTOSCOPE_TEST(PatientsTest)

#include "patients_test.moc"
