#include "app/panels.h"
#include "engine/detection/training/trainingspans.h"
#include "engine/marks/markfile.h"
#include "engine/study/trainingplan.h"
#include "tests/app/savedfiles.h"
#include "tests/engine/learning/reference.h"
#include "tests/support/syntheticeeg.h"
#include "widgets/common/preferences.h"
#include "widgets/dialogs/importdialog.h"
#include "widgets/panels/scores/readerspanel.h"

#include <QtWidgets>

using namespace ictoscope;
using namespace ictoscope::test;

class ReadersTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    void open(Driver& driver, const std::vector<Mark>& marks) const
    {
        syntheticEeg(2, 200, 1, {}, 64).write(file("a.edf"));
        writeMarksFile(file("a.marks.json"), marks);
        driver.open({file("a.edf")});
        showPanel(driver.window(), "readers");
        driver.settle();
    }

    QString seizures() const
    {
        QStringList parts;
        for (const Mark& mark : readMarksFile(onceSaved(file("a.marks.json"))))
            parts << QString("%1 %2").arg(mark.type).arg(mark.onset);
        return parts.join(", ");
    }

    static void settleAll(Driver& driver, const std::vector<const char*>& buttons)
    {
        auto& list = driver.find<QTreeWidget>("disagreements");
        QCOMPARE(list.topLevelItemCount(), buttons.size());
        list.setCurrentItem(list.topLevelItem(0));
        QVERIFY(driver.view().page().contains(10));
        for (const char* button : buttons) {
            driver.click(button);
            driver.settle();
        }
        for (int row = 0; row < list.topLevelItemCount(); ++row)
            QCOMPARE(list.topLevelItem(row)->text(4), QString("settled"));
    }

private slots:
    void init() { m_folder.emplace(); }

    void twoAuthorsAreComparedAndTheirDisputesSettled()
    {
        Driver driver;
        open(driver, {{.id = "1", .onset = 10, .duration = 30, .author = "A"},
                      {.id = "2", .onset = 100, .duration = 20, .author = "A"},
                      {.id = "3", .onset = 16, .duration = 28, .author = "B"},
                      {.id = "4", .onset = 150, .duration = 10, .author = "B"}});
        // They share 24 of their 50 and 38 seconds.
        const QString expected =
            QString("Seizures that both marked: 1. Only A: 1. Only B: 1. F1 is 0.50 by event and 0.55 by second. "
                    "Cohen's kappa is %1, over the 3 min 20 s of the recordings that either has marked. The onsets of "
                    "B are later by a median of 6 s (6 to 6).")
                .arg(learningReference("kappa")[0], 0, 'f', 2);
        QCOMPARE(driver.find<QLabel>("readersSummary").text(), expected);
        settleAll(driver, {"keepSecond", "keepFirst", "keepFirst"});
        QCOMPARE(seizures(), "overruled 10, sz 16, sz 100, overruled 150");
        QCOMPARE(driver.find<QLabel>("readersSummary").text(), expected);
        driver.trigger("undo");
        QCOMPARE(seizures(), "overruled 10, sz 16, sz 100, sz 150");
    }

    void aNamedReadersKeysLeaveOthersMarksAlone()
    {
        Driver driver;
        open(driver, {{.id = "1", .onset = 4, .duration = 30, .origin = Mark::Origin::Import}});
        preferences().setValue("author", "B");
        driver.workspace().setCurrentEvent(0, "1");
        driver.view().setCursor(2);
        driver.trigger("startSeizure");
        driver.view().setCursor(9);
        driver.trigger("endSeizure");
        driver.settle();
        QCOMPARE(seizures(), "sz 2, sz 4");
        QCOMPARE(readMarksFile(onceSaved(file("a.marks.json"))).back().duration, 30.0);
        const auto taught = trainingSpansOf(labelledOriginals(driver.workspace().patient()), {{"target", "seizure"}});
        QCOMPARE(taught[0].positives.at(1).seizure, taught[0].positives[0].seizure);
    }

    void aTableIsComparedWithoutBeingImported()
    {
        Driver driver;
        open(driver, {{.id = "1", .onset = 10, .duration = 30}});
        writeFileAtomically(file("log.csv"), "onset,duration\n20,20\n150,10\n");
        answerFileDialog(driver, file("log.csv"), [&] {
            driver.onDialog([](QWidget& dialog) {
                QTRY_VERIFY(!qobject_cast<ImportDialog*>(&dialog)->isBusy());
                acceptDialog(dialog);
            });
        });
        driver.click("compareWithTable");
        driver.settle();
        VERIFY_CONTAINS(driver.find<QLabel>("readersSummary").text(),
                        "Only log.csv: 1. F1 is 0.67 by event and 0.67 by second");
        QCOMPARE(seizures(), "sz 10");
        settleAll(driver, {"keepFirst", "keepSecond"});
        QCOMPARE(seizures(), "sz 10, overruled 20, sz 150");
    }
};

ICTOSCOPE_TEST(ReadersTest)
#include "readers_test.moc"
