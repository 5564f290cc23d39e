#include "engine/core/files.h"
#include "engine/marks/clip.h"
#include "engine/recording/formats/matrix.h"
#include "engine/recording/recordreader.h"
#include "tests/support/harness.h"
#include "tests/support/recordingfiles.h"

using namespace ictoscope;
using namespace ictoscope::test;

class MatrixTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    /// 400 rows, in which A and B stand for the two channels in uV, a for the first in mV, T and M for the time in
    /// seconds and milliseconds, K for a clock, and N for the row's number.
    static QByteArray rowsLike(const QString& form, QChar decimalMark = '.')
    {
        QString text;
        for (int sample = 0; sample < 400; ++sample) {
            const auto number = [&](double value) { return QString::number(value, 'f', 4).replace('.', decimalMark); };
            text += QString(form)
                        .replace('A', number(storedValue(0, sample) / 2.0))
                        .replace('B', number(storedValue(1, sample) / 2.0))
                        .replace('a', number(storedValue(0, sample) / 2e3))
                        .replace('T', number(sample / 200.0))
                        .replace('M', QString::number(5 * sample))
                        .replace('K', QTime(10, 0).addMSecs(5 * sample).toString("hh:mm:ss.zzz"))
                        .replace('N', QString::number(sample)) +
                    '\n';
        }
        return text.toUtf8();
    }

    RecordingPtr opened(const QByteArray& text, Hertz rate = 200) const
    {
        writeFileAtomically(file("m.csv"), text);
        return openMatrix(file("m.csv"), rate, {});
    }

    static std::vector<float> samplesOf(const Recording& recording, int channel)
    {
        return readChannels(recording, std::array{channel}, {0, recording.recordCount()})[0];
    }

private slots:
    void init() { m_folder.emplace(); }

    void readsEachWayOfSaving_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("names");
        const auto add = [](const char* title, const QByteArray& text, const char* names) {
            QTest::newRow(title) << text << QString(names);
        };
        add("plain", rowsLike("A B"), "Ch1 Ch2");
        add("one column with decimal commas", rowsLike("A", ','), "Ch1");
        add("blanks and decimal commas", rowsLike("A  B", ','), "Ch1 Ch2");
        add("quoted decimal commas", "C3,C4\n" + rowsLike(R"("A","B")", ','), "C3 C4");
        add("an index and a time", ",time,C3,C4\n" + rowsLike("N,T,A,B"), "C3 C4");
        add("the time last", "C3;C4;Zeit (ms)\n" + rowsLike("A;B;M", ','), "C3 C4");
        add("an unnamed time", rowsLike("A\tT\tB"), "Ch1 Ch2");
        add("a clock", "Timestamp,C3,C4\n" + rowsLike("K,A,B"), "C3 C4");
        add("a row of units", "time,C3,C4\ns,mV,uV\n" + rowsLike("T,a,B"), "C3 C4");
        add("units in the names", "C3 (mV),C4 [\xc2\xb5V]\n" + rowsLike("a,B"), "C3 C4");
        add("other units beside them", "Sample,C3,C4\n#,Millivolt,microvolts\n" + rowsLike("N,a,B"), "C3 C4");
        add("a unit in a remark", "# Unit: mV, shown at 7 uV/mm\nC3\n" + rowsLike("a"), "C3");
        add("units as R writes them", "C3..mV.,C4..uV.\n" + rowsLike("a,B"), "C3 C4");
        add("a name with rate in it", "Separate,C4\n" + rowsLike("A,B"), "Separate C4");
        add("titles and remarks", "Ward 4\nSampling rate: 200 Hz\n\n# C3,C4\n" + rowsLike("A,B"), "C3 C4");
        add("columns that pandas has numbered", "0,1\n" + rowsLike("A,B"), "Ch1 Ch2");
        add("row names as R writes them", "\"C3\" \"C4\"\n" + rowsLike(R"("N" A B)"), "C3 C4");
        add("a separator at each end of a line", "C3,C4,\n" + rowsLike("A,B,"), "C3 C4");
        add("a row for each channel",
            "C3," + rowsLike("A").replace('\n', ',') + "\nC4," + rowsLike("B").replace('\n', ','), "C3 C4");
    }

    void readsEachWayOfSaving()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, names);
        const RecordingPtr recording = opened(text);
        QCOMPARE(recording->recordCount(), 400);
        QCOMPARE(recording->duration(), 2.0);
        QCOMPARE(std::ssize(recording->channels()), names.split(' ').size());
        for (int channel = 0; channel < std::ssize(recording->channels()); ++channel) {
            QCOMPARE(recording->channels()[channel].name, names.section(' ', channel, channel));
            const std::vector<float> samples = samplesOf(*recording, channel);
            for (int sample = 0; sample < 400; ++sample)
                COMPARE_NEAR(samples[sample], storedValue(channel, sample) / 2.0, 1e-3);
        }
    }

    void aStatedRateIsNotOverruled()
    {
        for (const QByteArray& text :
             {"time,C3\n" + rowsLike("T,A"), "t (ms),C3\n" + rowsLike("M,A"), "clock time,C3\n" + rowsLike("K,A"),
              "# fs=200\n" + rowsLike("A"), "# sampled at 200 Hz\n" + rowsLike("A"),
              "Time\t" + rowsLike("M").replace('\n', '\t') + "\nC3\t" + rowsLike("A").replace('\n', '\t')}) {
            VERIFY_CONTAINS(errorOf([&] { opened(text, 250); }), "has 200 samples a second, and not 250");
            COMPARE_NEAR(previewMatrix(file("m.csv")).statedRate, 200, 1e-3);
        }
        VERIFY_CONTAINS(opened(rowsLike("T,A"), 250)->warnings().join(' '), "the rate is 200 Hz");
    }

    void aJumpInItsTimesIsAGap()
    {
        const RecordingPtr recording = opened("time,C3\n" + rowsLike("T,A") + rowsLike("6T,A"));
        QCOMPARE(recording->segments().size(), 2U);
        COMPARE_NEAR(recording->segments()[1].span.start, 60, 1e-6);
    }

    void aRowThatItsTimesSkipIsAMissingSample()
    {
        QByteArrayList rows = rowsLike("T,A,B").split('\n');
        rows.remove(100, 3);
        rows.remove(10);
        const RecordingPtr recording = opened("time,C3,C4\n" + rows.join('\n'));
        QCOMPARE(recording->recordCount(), 400);
        QCOMPARE(samplesOf(*recording, 1)[399], static_cast<float>(storedValue(1, 399)) / 2);
        VERIFY_CONTAINS(recording->warnings().join(' '), "first at 0:00:00.05, and for up to 0.02 s");
    }

    void aSpreadsheetsErrorIsAMissingValueAndKeepsItsRow()
    {
        for (const char* row :
             {"#N/A,5", "#N/D,5", "#¡DIV/0!,5", "#Н/Д,5", "########,5", "#DIV/0!,5", "#WERT!,5", ",5", "NaN,5"}) {
            const RecordingPtr recording = opened("C3,C4\n" + rowsLike("A,B") + row + '\n' + rowsLike("A,B"));
            QCOMPARE(recording->recordCount(), 801);
            QCOMPARE(samplesOf(*recording, 1)[400], 5.0F);
            VERIFY_CONTAINS(recording->warnings().join(' '), "missing (NaN) in C3, first at 0:00:02.00");
        }
    }

    void whatCouldBeOneChannelOrTwoIsAskedAbout()
    {
        VERIFY_CONTAINS(errorOf([&] { opened(QByteArray("512,498\n507,503\n").repeated(50)); }),
                        "one channel with decimal commas, or two");
        VERIFY_CONTAINS(errorOf([&] { opened("C3,C4\n" + rowsLike("A,B", ',')); }), "twice as many cells as names");
    }

    void oneOutlierCostsTheRestNoDigits()
    {
        const RecordingPtr matrix = opened(rowsLike("A") + "9.9e15\n" + rowsLike("A"));
        VERIFY_CONTAINS(exportClip(*matrix, {}, {.path = file("m.bdf")}).notices.join(' '), "clipped");
        const std::vector<float> samples = samplesOf(*Recording::open(file("m.bdf")), 0);
        for (int sample = 0; sample < 400; ++sample)
            COMPARE_NEAR(samples[sample], storedValue(0, sample) / 2.0, 1e-3);
        QVERIFY(samples[400] > 500);
    }
};

ICTOSCOPE_TEST(MatrixTest)
#include "matrix_test.moc"
