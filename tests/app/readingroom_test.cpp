#include "app/panels.h"
#include "engine/marks/markfile.h"
#include "tests/app/savedfiles.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticeeg.h"
#include "widgets/panels/map/mappanel.h"
#include "widgets/panels/trends/trendspanel.h"
#include "widgets/report/reportpreview.h"

#include <QtWidgets>

using namespace ictoscope;
using namespace ictoscope::test;

class ReadingRoomTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    /// A left temporal seizure from 30 to 65 s, and an ECG.
    void openScalp(Driver& driver) const
    {
        EdfBuilder builder = syntheticScalpEeg(90, 1, [](int channel, Seconds time) {
            return (channel == 2 ? 1 : channel == 1 || channel == 3 ? 0.5 : 0) * dischargeAt({30, 65}, time);
        });
        builder.labels << "ECG";
        builder.signal = [eeg = builder.signal](int channel, Seconds time) {
            return channel < 19 ? eeg(channel, time) : 500 * sineAt(30, time);
        };
        builder.patient = "P-17 F 02-MAY-1951 Miller_Ann";
        builder.write(file("Miller.edf"));
        driver.open({file("Miller.edf")});
        driver.settle();
    }

    void openGrid(Driver& driver) const
    {
        syntheticEeg(
            96, 40, 1,
            [](int channel, Seconds time) {
                return channel == 9 || channel == 10 ? 3 * dischargeAt({channel == 9 ? 20.0 : 24.0, 35}, time) : 0;
            },
            256)
            .write(file("grid.edf"));
        writeMarksFile(file("grid.marks.json"), {{.id = "1", .onset = 20, .duration = 15}});
        driver.open({file("grid.edf")});
        driver.settle();
    }

    static const Topography::Point& pointOf(const MapPanel& panel, const QString& name)
    {
        const std::vector<Topography::Point>& points = panel.map().picture().values.points;
        const auto found = std::ranges::find(points, name, &Topography::Point::name);
        if (found == points.end())
            qFatal("The map has no %s.", qPrintable(name));
        return *found;
    }

private slots:
    void init() { m_folder.emplace(); }

    void oneEventIsOneRowAndOneKeyHidesTheOverlay()
    {
        Driver driver;
        openScalp(driver);
        QCOMPARE(driver.workspace().study().montage.kind, Montage::Kind::Longitudinal);
        driver.trigger("findSeizures");
        driver.settle();
        const QAbstractItemModel& rows = *driver.find<QDockWidget>("eventsDock").findChild<QTableView*>()->model();
        QCOMPARE(rows.rowCount(), 1);
        for (const Qt::Key verdict : {Qt::Key_R, Qt::Key_A}) {
            driver.key(Qt::Key_Return);
            driver.key(verdict);
            QCOMPARE(driver.window().markCommands().unreviewedCount(), 0);
            QCOMPARE(rows.rowCount(), 1);
            driver.key(Qt::Key_Z, Qt::ControlModifier);
        }

        driver.workspace().setCurrentEvent(nullptr);
        driver.view().scrollTo(45);
        const auto tintedShare = [&](int row) {
            const QImage image = driver.traces().grab().toImage();
            const QPoint left = driver.pointAt(46, row);
            int tinted = 0;
            for (int x = 0; x < 400; ++x)
                if (const QColor colour = image.pixelColor(left.x() + x, left.y());
                    colour.green() > 225 && colour.red() > colour.blue() + 30)
                    ++tinted;
            return tinted / 400.0;
        };
        QCOMPARE(driver.view().traces()[1].name, "F7-T3");
        QVERIFY(tintedShare(1) > 0.3);
        QCOMPARE(tintedShare(6), 0.0);
        driver.key(Qt::Key_H);
        QCOMPARE(tintedShare(1), 0.0);
        QVERIFY(driver.traces().scene().events.empty());
    }

    void theToolbarStaysStillAndTheTracesKeepHalfTheHeight()
    {
        Driver driver;
        openScalp(driver);
        const QPoint place = driver.find<QWidget>("reportTool").pos();
        driver.trigger("average");
        driver.window().markCommands().setType(marktype::artefact);
        driver.onDialog([](QWidget& dialog) {
            dialog.findChild<QDoubleSpinBox*>()->setValue(0.53);
            qobject_cast<QDialog*>(&dialog)->accept();
        });
        driver.choose("highPass", "Other…");
        QCOMPARE(driver.view().display().filter.highPass, 0.53);
        QCOMPARE(driver.find<QComboBox>("highPass").currentText(), "HP 0.53 Hz");
        driver.click("nextPageTool");
        QCOMPARE(driver.view().page().start, 10.0);
        driver.workspace().notify("Two patients.", Gravity::Grave);
        driver.workspace().notify("A later and lesser matter.");
        QCOMPARE(driver.find<QLabel>("noticeText").text(), "Two patients.");
        for (const PanelEntry& entry : panelTable()) {
            showPanel(driver.window(), entry.id);
            driver.settle();
            QVERIFY2(driver.window().height() == 740 && driver.traces().height() >= 370, entry.id);
        }
        QCOMPARE(driver.find<QWidget>("reportTool").pos(), place);
    }

    void oneSwitchHidesIdentity()
    {
        Driver driver;
        openScalp(driver);
        const auto& button = driver.find<QToolButton>("patientButton");
        for (const char* part : {"Miller Ann", "2020-03-02", "Hz", "20 channels"})
            VERIFY_CONTAINS(button.text(), part);
        driver.workspace().notify("Miller.edf is odd.");
        driver.key(Qt::Key_H, Qt::ControlModifier);
        QString shown = driver.window().windowTitle() + button.text();
        driver.onDialog([&](QWidget&) {
            for (const QLabel* label : driver.window().findChildren<QLabel*>())
                shown += label->isVisible() ? label->text() : QString();
            for (const QTreeWidget* tree : driver.window().findChildren<QTreeWidget*>())
                for (int row = 0; row < tree->topLevelItemCount(); ++row)
                    shown += tree->topLevelItem(row)->text(0) + tree->topLevelItem(row)->toolTip(0);
        });
        driver.key(Qt::Key_I);
        VERIFY_CONTAINS(shown, "is odd");
        QVERIFY2(!shown.contains("Miller") && !shown.contains("2020"), qPrintable(shown));
    }

    void helpOpensTheManual()
    {
        Driver driver;
        driver.trigger("manual");
        auto& browser = *driver.find<QDialog>("manualWindow").findChild<QTextBrowser*>();
        VERIFY_CONTAINS(browser.toPlainText(), "manual");
        browser.setSource(QUrl("general.md#credit"));
        VERIFY_CONTAINS(browser.toPlainText(), "PhysioNet");
        QVERIFY(browser.verticalScrollBar()->value() > 0);
    }

    void theEcgHasItsOwnSensitivityAndFilter()
    {
        Driver driver;
        openScalp(driver);
        const auto swing = [&] { return driver.traces().scene().page->rows.back().typicalSwing(driver.view().page()); };
        driver.view().scrollTo(10);
        QVERIFY(swing() > 300);
        driver.onDialog([](QWidget& dialog) {
            QCOMPARE(Driver::child<QComboBox>(dialog, "trace").currentText(), "ECG");
            Driver::child<QDoubleSpinBox>(dialog, "ownSensitivity").setValue(100);
            Driver::child<QCheckBox>(dialog, "ownFilters").setChecked(true);
            Driver::child<QDoubleSpinBox>(dialog, "ownLowPass").setValue(10);
            acceptDialog(dialog);
        });
        driver.trigger("traceDisplay");
        driver.key(Qt::Key_Up);
        driver.settle();
        const PageScene& scene = driver.traces().scene();
        COMPARE_NEAR(scene.microvoltsPerPixel * driver.view().display().pixelsPerMm / scene.rows.back().gainFactor, 100,
                     1e-6);
        COMPARE_NEAR(swing(), 15, 10);
        QVERIFY(openStudy({onceSaved(file("Miller.edf"))}).traceDisplays == driver.workspace().study().traceDisplays);
    }

    void aClipTakesClockTimesAndMargins()
    {
        Driver driver;
        openScalp(driver);
        exportThroughWindow(driver, "exportClip", file("clip.edf"), [](QWidget& dialog) {
            for (const auto& [name, text] :
                 {std::pair{"from", "10:11:42"}, {"to", "10:12"}, {"before", "5"}, {"after", "7"}}) {
                auto& box = Driver::child<QDoubleSpinBox>(dialog, name);
                box.selectAll();
                QTest::keyClicks(&box, text);
            }
        });
        const RecordingPtr clip = Recording::open(file("clip.edf"));
        QCOMPARE(clip->start().time(), QTime(10, 11, 37));
        QCOMPARE(clip->duration(), 30.0);
        VERIFY_CONTAINS(driver.window().statusBar()->currentMessage(), "Saved");
        QVERIFY(!driver.notices().contains("Saved"));
    }

    void theUserPicksTheTrends()
    {
        Driver driver;
        openScalp(driver);
        const auto& panel = *qobject_cast<TrendsPanel*>(showPanel(driver.window(), "trendsPanel"));
        driver.settle();
        QCOMPARE(panel.rowNames().join(','), "Seizure score,Left spectrogram,Right spectrogram,Rhythmicity");
        for (QAction* row : driver.find<QMenu>("trendRows").actions())
            row->trigger();
        driver.settle();
        QCOMPARE(panel.rowNames().join(','), "Asymmetry,aEEG,Suppression ratio,Band energy,Heart rate");
        const std::vector<QStringList> table = panel.table();
        const auto rhythmicity = [&](std::size_t group) {
            return table[1 + 2 * static_cast<std::size_t>(panel.trend().positionOf(50)) + group]
                        [table[0].indexOf("rhythmicity_uV")]
                            .toDouble();
        };
        QVERIFY(rhythmicity(0) > 4 * rhythmicity(1));
    }

    void theHeadMapHasTheLeftOnTheLeft()
    {
        Driver driver;
        openScalp(driver);
        const auto& panel = *qobject_cast<MapPanel*>(showPanel(driver.window(), "mapPanel"));
        driver.view().scrollTo(30);
        driver.view().setCursor(30.03);
        driver.settle();
        QVERIFY(pointOf(panel, "T3").value > 60);
        const QPointF left = panel.map().pixelOf({"T7"}).value();
        QVERIFY(left.x() < panel.map().pixelOf({"CZ"}).value().x());
        const QColor colour = panel.findChild<MapView*>()->grab().toImage().pixelColor(left.toPoint() + QPoint(0, 5));
        QVERIFY(colour.red() > colour.blue() + 50);
        driver.view().setSelection(Span{40, 50});
        driver.choose("mapKind", "Power at 4–8 Hz");
        driver.settle();
        // 120 uV less the average, which holds two nineteenths of it.
        COMPARE_NEAR(pointOf(panel, "T3").value, 10 * std::log10(std::pow(120 * 17 / 19.0, 2) / 2), 0.5);
    }

    void aGridIsEditedAndItsOnsetFollowsTheCursor()
    {
        Driver driver;
        openGrid(driver);
        QVERIFY(driver.traces().scene().rows.size() < 60 && driver.traces().pageLayout().rowHeight > 9);
        driver.onDialog([](QWidget& dialog) {
            Driver::child<QComboBox>(dialog, "shapeOfE").setCurrentIndex(static_cast<int>(ElectrodeShape::Kind::Grid));
            Driver::child<QSpinBox>(dialog, "rowLengthOfE").setValue(12);
            acceptDialog(dialog);
        });
        driver.trigger("electrodes");
        driver.trigger("neighbours");
        QCOMPARE(driver.view().traces().size(), 8 * 11);
        const auto& panel = *qobject_cast<MapPanel*>(showPanel(driver.window(), "mapPanel"));
        driver.choose("mapKind", "Onset");
        driver.view().scrollTo(18);
        for (const Seconds time : {22, 27}) {
            driver.view().setCursor(time);
            driver.settle();
            QVERIFY(pointOf(panel, "E9-E10").isPickedOut);
            QCOMPARE(pointOf(panel, "E11-E12").isPickedOut, time > 24);
        }
        QCOMPARE(panel.map().pixelOf({"E13"}).value().x(), panel.map().pixelOf({"E1"}).value().x());
    }

    void aReportHoldsWhatTheReaderTyped()
    {
        Driver driver;
        openGrid(driver);
        driver.choose("sensitivity", "30 µV/mm");
        driver.trigger("reportPage");
        driver.onDialog([](QWidget& dialog) {
            Driver::child<QPlainTextEdit>(dialog, "impression")
                .setPlainText("<b>Focal</b> &amp; brief.\n\nA second thought.");
            Driver::child<QLineEdit>(dialog, "reader").setText("Reader One");
            Driver::child<QDateEdit>(dialog, "reportDate").setDate({2024, 5, 6});
            const auto& seizures = Driver::child<QTableWidget>(dialog, "seizureReadings");
            qobject_cast<QComboBox*>(seizures.cellWidget(0, 1))
                ->setCurrentIndex(static_cast<int>(SeizureReading::Side::Right));
            qobject_cast<QComboBox*>(seizures.cellWidget(0, 2))->setEditText("lateral convexity");
            Driver::child<QTabWidget>(dialog, "reportTabs").setCurrentIndex(2);
            QTRY_VERIFY_WITH_TIMEOUT(dialog.findChild<ReportPreview*>()->pageCount() > 4, 60'000);
        });
        driver.trigger("report");
        driver.trigger("closeStudy");
        driver.open({file("grid.edf")});
        exportThroughWindow(driver, "report", file("signed.pdf"));
        const QString text = pdfPages(file("signed.pdf")).join(' ');
        for (const char* part :
             {"<b>Focal</b> &amp; brief. A second thought.", "Reader One", "2024-05-06", "Signature",
              "right, lateral convexity", "30 \u03bcV/mm", "to 96 of 96", "E96", "A page that the reader chose"})
            VERIFY_CONTAINS(text, part);
        exportThroughWindow(driver, "report", file("blind.pdf"),
                            [](QWidget& dialog) { Driver::child<QCheckBox>(dialog, "deidentify").setChecked(true); });
        const QString blind = pdfPages(file("blind.pdf")).join(' ');
        VERIFY_CONTAINS(blind, "describes it: right.");
        QVERIFY(!blind.contains("Focal") && !blind.contains("Reader One") && !blind.contains("convexity"));
    }

    void formsHideWhatDoesNotApply()
    {
        Driver driver;
        openGrid(driver);
        driver.onDialog([](QWidget& dialog) {
            Driver::child<QAbstractButton>(dialog, "unfoldOptions").click();
            const auto& rate = Driver::child<QLineEdit>(dialog, "rate");
            QCOMPARE(rate.text() + rate.placeholderText(), "as recorded");
            QVERIFY(Driver::child<QWidget>(dialog, "filter-low").isHidden() &&
                    Driver::child<QWidget>(dialog, "stack-gap").isHidden());
            Driver::child<QLineEdit>(dialog, "stack").setText("3");
            QVERIFY(!Driver::child<QWidget>(dialog, "stack-gap").isHidden());
        });
        driver.trigger("train");
    }
};

ICTOSCOPE_TEST(ReadingRoomTest)
#include "readingroom_test.moc"
