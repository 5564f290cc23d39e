#include "tests/app/audit.h"
#include "tests/app/driver.h"
#include "tests/support/syntheticpatient.h"

#include <QtWidgets>

using namespace ictoscope;
using namespace ictoscope::test;

/// What the window does by itself: the built-in detector, and its advice on poor channels and unknown states.
class AdviceTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

private slots:
    void init() { m_folder.emplace(); }

    void theBuiltInDetectorScansAnUnmarkedRecordingAndWritesNothing()
    {
        syntheticScalpEeg(90, 1, [](int channel, Seconds time) {
            return (channel == 2 ? 1 : channel == 1 || channel == 3 ? 0.5 : 0) * dischargeAt({30, 65}, time);
        }).write(file("night.edf"));
        {
            Driver driver;
            driver.open({m_folder->path()});
            QTRY_COMPARE(driver.window().markCommands().unreviewedCount(), 1);
            driver.key(Qt::Key_Return);
            QVERIFY(driver.workspace().currentEvent()->span.contains(45));
            QCOMPARE(QDir(m_folder->path()).entryList(QDir::Files | QDir::Dirs | QDir::NoDotAndDotDot),
                     QStringList("night.edf"));
            driver.workspace().results().setSensitivity(0.7);
            driver.workspace().results().storeSensitivity();
        }
        Driver driver;
        driver.open({m_folder->path()});
        QCOMPARE(driver.workspace().results().sensitivity(), 0.7);
        driver.workspace().editStudy([](Study& study) { study.activeModelId = noModelId; });
        driver.trigger("closeStudy");
        driver.open({m_folder->path()});
        QVERIFY(!driver.workspace().results().model());
    }

    void aPoorChannelIsShownAndMarkedAsBadWithOneClick()
    {
        syntheticScalpEeg(60, 1, [](int channel, Seconds time) {
            return channel == 2 ? 300 * sineAt(50, time) : 0;
        }).write(file("night.edf"));
        Driver driver;
        driver.open({m_folder->path()});
        auto& bar = driver.find<QWidget>("adviceBar");
        QTRY_VERIFY(bar.isVisible());
        VERIFY_CONTAINS(driver.find<QLabel>("adviceText").text(), "T3 (mains hum, 100% of the time)");
        QCOMPARE((clippedParts(bar) + unexplainedControls(bar) + mouseOnlyControls(bar)).join('\n'), "");

        driver.settle();
        const QImage before = driver.traces().grab().toImage();
        driver.key(Qt::Key_Q);
        QTRY_VERIFY(driver.traces().grab().toImage() != before);

        driver.click("followAdvice");
        QCOMPARE(driver.workspace().study().badChannels, QStringList("T3"));
        QVERIFY(!bar.isVisible());
    }

    void anUnknownStateIsTaughtAsBackground()
    {
        writeEventsBeside(labelled(seizureEeg(110, 1, {{70, 100}}), file("day.edf"), {{70, 100}}));
        EdfBuilder asleep = syntheticEeg(4, 200, 2, slowWavesAt);
        asleep.time = "23.00.00";
        asleep.write(file("night.edf"));
        Driver driver;
        driver.open({m_folder->path()});
        driver.window().trainer().train({{"auto", {{"guard", "no"}}}, {0}, std::nullopt});
        driver.settle();
        QTRY_VERIFY(driver.find<QWidget>("adviceBar").isVisible());
        VERIFY_CONTAINS(driver.find<QLabel>("adviceText").text(), "does not know this state");

        // The first click only shows the stretch.
        driver.click("followAdvice");
        QVERIFY(driver.workspace().marks().of(1)->empty());
        QCOMPARE(driver.view().recordingIndex(), 1U);
        driver.click("followAdvice");
        driver.settle();
        QCOMPARE(driver.workspace().marks().of(1)->at(0).type, marktype::rejected);
        QCOMPARE(driver.workspace().study().models.size(), 3U);
        QVERIFY(driver.workspace().results().detections(1).empty());
        QCOMPARE(driver.workspace().results().detections(0).size(), 1U);
        QTRY_VERIFY(!driver.find<QWidget>("adviceBar").isVisible());
    }
};

ICTOSCOPE_TEST(AdviceTest)
#include "advice_test.moc"
