#include "engine/marks/notes/contactnames.h"
#include "tests/support/harness.h"

using namespace ictoscope;
using namespace ictoscope::test;

class ContactRangesTest : public QObject {
    Q_OBJECT

private slots:
    void readsWhatAPersonTypes_data()
    {
        for (const char* name : {"names", "typed", "meant", "unknown"})
            QTest::addColumn<QString>(name);
        const QString contacts = "G1 G2 G3 G4 G5 G10 SB1 SB2 A'1 A'2 A1";
        QTest::newRow("range") << contacts << "G1-3, SB1" << "G1 G2 G3 SB1" << "";
        QTest::newRow("loosely") << contacts << " g2–G4;sb2 " << "G2 G3 G4 SB2" << "";
        QTest::newRow("bare numbers") << contacts << "G1, 4-5, 10" << "G1 G4 G5 G10" << "";
        QTest::newRow("whole electrode") << contacts << "sb" << "SB1 SB2" << "";
        QTest::newRow("the other hemisphere") << contacts << "A’1" << "A'1" << "";
        QTest::newRow("absent") << contacts << "G5-6, X1" << "G5" << "G6 X1";
        QTest::newRow("pair") << "G1-G2 G2-G3 G3-G4" << "G2-G3" << "G2-G3" << "";
        QTest::newRow("contact of pairs") << "G1-G2 G2-G3 G3-G4" << "G2" << "G1-G2 G2-G3" << "";
        QTest::newRow("scalp") << "Fp1-F7 F7-T3 T3-T5 T5-O1" << "T7" << "F7-T3 T3-T5" << "";
    }

    void readsWhatAPersonTypes()
    {
        QFETCH(QString, names);
        QFETCH(QString, typed);
        QStringList unknown;
        QTEST(channelsInRanges(typed, names.split(' '), unknown).join(' '), "meant");
        QTEST(unknown.join(' '), "unknown");
    }

    void writesRanges()
    {
        QCOMPARE(rangesText({"G3", "SB1", "G1", "G2", "G9", "G10"}), "G1-3, G9, G10, SB1");
        QCOMPARE(rangesText({"T3", "T4", "T5"}), "T3, T4, T5");
    }
};

ICTOSCOPE_TEST(ContactRangesTest)
#include "contactranges_test.moc"
