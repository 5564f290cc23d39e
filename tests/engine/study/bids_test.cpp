#include "engine/core/files.h"
#include "engine/signal/electrodes/placement.h"
#include "engine/study/studyfile.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticpatient.h"

#include <QDir>

using namespace ictoscope;
using namespace ictoscope::test;

class BidsTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    QString run(const QString& subject, int number, EdfBuilder builder) const
    {
        QString path = file(QString("set/%1/ses-1/ieeg/%1_ses-1_run-%2_ieeg.edf").arg(subject).arg(number));
        QDir().mkpath(QFileInfo(path).path());
        builder.date = "01.01.00";
        builder.time = QByteArray("00.0%1.00").replace("%1", QByteArray::number(2 * number));
        writeEventsBeside(labelled(builder, path, {{70, 100}}));
        return path;
    }

    QString kindsOf(const QString& labels) const
    {
        QStringList kinds;
        const RecordingPtr recording = EdfBuilder{.labels = labels.split(',')}.write(file("kinds.edf"));
        for (const Channel& channel : recording->channels())
            kinds << channelKindKeys()[static_cast<int>(channel.kind)];
        return kinds.join(',');
    }

private slots:
    void init() { m_folder.emplace(); }

    void aRootIsSeveralPatients()
    {
        for (const int seed : {1, 2})
            run(QString("sub-0%1").arg(seed), 1, seizureEeg(110, seed, {{70, 100}}));
        QDir().mkpath(file("set/sub-03/ieeg"));
        QFile::link("nowhere", file("set/sub-03/ieeg/sub-03_ieeg.edf"));
        writeFileAtomically(file("set/sub-01/ses-1/ecg/sub-01_ecg.edf"), EdfBuilder{.labels = {"ECG SD"}}.bytes());
        writeFileAtomically(file("set/derivatives/sub-01/sub-01_ieeg.edf"), EdfBuilder().bytes());

        const CliResult trained = runCli({"train", "--out", file("model"), file("set")});
        for (const char* part : {"trained on 2 patients", "sub-03_ieeg.edf is a link that leads nowhere",
                                 "sub-01_ecg.edf holds no EEG", "Seizures: 2."})
            VERIFY_CONTAINS(trained.err, part);
        VERIFY_CONTAINS(runCli({"evaluate", "--folds", "patient", file("set")}).out, "2/2");
        VERIFY_CONTAINS(openStudy({file("set")}).warnings.join(' '), "holds 3 patients");

        for (const char* input : {"set", "set/sub-02"}) {
            QDir(file("out")).removeRecursively();
            QCOMPARE(
                runCli({"detect", "--model", file("model"), "--mirror", "--out", file("out"), file(input)}).exitCode,
                0);
            QVERIFY(QFile::exists(file("out/sub-02/ses-1/ieeg/sub-02_ses-1_run-1_events.tsv")));
        }
        runCli({"detect", "--model", file("model"), "--mirror", "--out", file("set/derivatives/ours"), file("set")});
        VERIFY_CONTAINS(runCli({"score", file("set"), file("set/derivatives/ours")}).out,
                        "Recordings: 2. Patients: 2.");
        QCOMPARE(runCli({"detect", "--model", file("model"), "--mirror", "--out", file("set"), file("set")}).exitCode,
                 1);
    }

    void sidecarsAreInherited()
    {
        const QString path = run("sub-01", 1, {.labels = {"DC1", "A1", "A2", "X1"}, .recordCount = 110});
        writeFileAtomically(file("set/ieeg.json"), "{\"PowerLineFrequency\": 60}");
        writeFileAtomically(file("set/sub-01/sub-01_channels.tsv"),
                            "name\ttype\tstatus\nDC1\tSEEG\tgood\nA1\tSEEG\tbad\nA2\tSEEG\tn/a\nX1\tECG\tgood\n");
        writeFileAtomically(file("set/sub-01/sub-01_run-2_channels.tsv"), "name\ttype\nA2\tEMG\n");
        writeFileAtomically(file("set/sub-01/ses-1/ieeg/sub-01_ses-1_space-MNI_electrodes.tsv"),
                            "name\tx\ty\tz\themisphere\nA2\t1\t2\t3\tR\n");
        writeFileAtomically(file("set/sub-01/ses-1/sub-01_ses-1_scans.tsv"),
                            "filename\tacq_time\nieeg/sub-01_ses-1_run-1_ieeg.edf\t1920-07-24T19:35:19.000000Z\n");
        const RecordingPtr recording = Recording::open(path);
        QCOMPARE(recording->mainsFrequency(), 60.0);
        QCOMPARE(recording->start(), QDateTime({1920, 7, 24}, {19, 35, 19}, Qt::UTC));
        QCOMPARE(badChannelsOf(*recording, {}), QStringList("A1"));
        QCOMPARE(eegChannels(*recording).size(), 2U);
        QVERIFY(recording->channels()[3].kind == ChannelKind::Ecg &&
                placementOf(*recording) == Placement::Intracranial);
        QVERIFY((recording->channels()[2].position == std::array{1.0, 2.0, 3.0} &&
                 recording->channels()[2].hemisphere == 'R'));
        VERIFY_CONTAINS(runCli({"info", path}).out, "ECG, by the data set's table of channels");
    }

    void surrogateDatesDoNotAdjoin()
    {
        for (const int number : {1, 2})
            run("sub-01", number, seizureEeg(120, number, {{70, 100}}));
        QStringList warnings;
        const std::vector<LabelledRecording> runs = openLabelled({file("set")}, warnings);
        QVERIFY(!startsLaterBy(*runs[0].recording, *runs[1].recording));
        QVERIFY(runs[1].timelineStart - runs[0].timelineStart > 86'400);
    }

    void aTableThatWasNotFetchedStopsTraining()
    {
        run("sub-01", 1, seizureEeg(110, 1, {{70, 100}}));
        const QString table = file("set/sub-01/ses-1/ieeg/sub-01_ses-1_run-1_events.tsv");
        QVERIFY(QFile::remove(table) && QFile::link("nowhere", table));
        VERIFY_CONTAINS(runCli({"train", "--out", file("model"), file("set")}).err, "datalad get");
    }

    void kindsGoByTheWholeList_data()
    {
        QTest::addColumn<QString>("kinds");
        QTest::newRow("LA1,LA2,LA3,DC1,DC2,DC3") << "eeg,eeg,eeg,eeg,eeg,eeg";
        QTest::newRow("A'1,A'2,A'3,HR'1,HR'2,HR'3") << "eeg,eeg,eeg,eeg,eeg,eeg";
        QTest::newRow("G1,G2,G3,PR1,PR2,PR3,LOC1,LOC2,LOC3") << "eeg,eeg,eeg,eeg,eeg,eeg,eeg,eeg,eeg";
        QTest::newRow("G1,G2,G3,POL DC01,POL DC02,POL DC03") << "eeg,eeg,eeg,other,other,other";
        QTest::newRow("C3,C4,DC1,DC2,DC3,HR") << "eeg,eeg,other,other,other,other";
        QTest::newRow("C3:M2,E1:M2,E2:M1,LOC-A2,VEOGo") << "eeg,eog,eog,eog,eog";
        QTest::newRow("E1,E2,E3,Cz") << "eeg,eeg,eeg,eeg";
        QTest::newRow("Cz,thor+-thor-,Abdomen,Chest Belt,Nasal Pressure,PULS+") << "eeg,other,other,other,other,other";
        QTest::newRow("Cz,MKR+,Mark1,Photic,Light,SpO2,Pleth") << "eeg,trigger,trigger,trigger,other,other,other";
        QTest::newRow("Cz,EKG2,ECGL,Chin1-Chin2,L Leg,EMG3") << "eeg,ecg,ecg,emg,emg,emg";
    }
    void kindsGoByTheWholeList()
    {
        QFETCH(QString, kinds);
        QCOMPARE(kindsOf(QTest::currentDataTag()), kinds);
    }

    void shaftsNamedLikeTheScalpAreNotChainedAcross()
    {
        QStringList labels;
        for (const char* shaft : {"F", "T", "P"})
            for (int contact = 1; contact <= 8; ++contact)
                labels << shaft + QString::number(contact);
        const RecordingPtr recording = EdfBuilder{.labels = labels}.write(file("depth.edf"));
        const std::vector<Derivation> pairs = derive(*recording, {Montage::Kind::Neighbours});
        QVERIFY(derive(*recording, {Montage::Kind::Longitudinal}).empty());
        QCOMPARE(pairs.size(), 21U);
        for (const Derivation& pair : pairs)
            QCOMPARE(pair.name[0], pair.name[3]);
    }

    void aStudyKeepsTheUsersKindsAndMeanings()
    {
        EdfBuilder{.annotations = {{1, 5, "odd"}}}.write(file("r.edf"));
        Study study = openStudy({m_folder->path()});
        const QString scanBefore = study.scanPath("m", study.recordings[0]);
        study.channelKinds["C4"] = ChannelKind::Emg;
        study.noteMeanings["odd"] = NoteMeaning::Seizure;
        saveStudy(study);
        VERIFY_CONTAINS(QString(readFile(study.path, 1 << 20)), "\"version\": 2");
        QStringList warnings;
        const LabelledRecording reopened = openLabelled({study.path}, warnings).at(0);
        QCOMPARE(kindText(reopened.recording->channels()[1]), "EMG, as you have set it");
        QVERIFY(reopened.marks.at(0).isSeizure());
        study = openStudy({study.path});
        QVERIFY(study.scanPath("m", study.recordings[0]) != scanBefore);
    }
};

ICTOSCOPE_TEST(BidsTest)
#include "bids_test.moc"
