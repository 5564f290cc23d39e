#include "engine/core/files.h"
#include "engine/signal/page/page.h"
#include "tests/app/driver.h"
#include "widgets/viewer/overview.h"

#include <QtWidgets>

using namespace ictoscope;
using namespace ictoscope::test;

/// Reading: opening, paging, gain, montages, filters, channels, the ruler and page export.
class ViewerTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    /// Each channel is a 10 Hz sine of 10 uV times its number.
    static EdfBuilder scalp()
    {
        return {.labels = {"EEG Fp1-REF", "EEG F7-REF", "EEG T3-REF", "EEG Fp2-REF", "EEG F8-REF", "EEG T4-REF", "ECG"},
                .samplesPerRecord = 200,
                .recordCount = 60,
                .signal = [](int channel, Seconds time) { return 10 * (channel + 1) * sineAt(10, time); }};
    }

    static QStringList shown(Driver& driver)
    {
        QStringList names;
        for (const SceneRow& row : driver.traces().scene().rows)
            names << row.trace.name;
        return names;
    }

    static float amplitude(Driver& driver, int row)
    {
        return measure(driver.traces().scene().page->rows.at(row), driver.view().page().widened(-2))->peakToPeak / 2;
    }

    /// The highest and lowest pixel of a colour within a stretch of the page.
    static std::pair<int, int> inkRange(Driver& driver, Span span, const QColor& colour)
    {
        const QImage image = driver.traces().grab().toImage();
        const QRect area = driver.traces().pageLayout().columnRect(span).toRect();
        std::pair range{area.bottom(), area.top()};
        for (int y = area.top(); y < area.bottom(); ++y)
            for (int x = area.left(); x <= area.right(); ++x)
                if (image.pixelColor(x, y) == colour)
                    range = {std::min(range.first, y), y};
        return range;
    }

private slots:
    void init() { m_folder.emplace(); }

    void opensADroppedFileAndRemembersIt()
    {
        scalp().write(file("a & <b>.edf"));
        Driver driver;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(file("a & <b>.edf"))});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&driver.window(), &enter);
        QApplication::sendEvent(&driver.window(), &drop);
        driver.settle();
        QCOMPARE(shown(driver).join(' '), "Fp1-F7 F7-T3 Fp2-F8 F8-T4 ECG");
        QVERIFY(driver.view().display().microvoltsPerMm > 0);

        driver.key(Qt::Key_W, Qt::ControlModifier);
        QVERIFY(!driver.workspace().isOpen());
        auto& recent = driver.find<QListWidget>("recentList");
        QTest::mouseClick(recent.viewport(), Qt::LeftButton, {}, recent.visualItemRect(recent.item(0)).center());
        driver.settle();
        QCOMPARE(driver.workspace().study().title(), "a & <b>.edf");
        QCOMPARE(QDir(m_folder->path()).entryList(QDir::Files).size(), 1);
    }

    void warnsWithoutBlockingAndRefusesWithTheCause()
    {
        writeFileAtomically(file("cut.edf"), scalp().bytes().chopped(9));
        writeFileAtomically(file("text.edf"), QByteArray(999, 't'));
        Driver driver;
        driver.open({file("cut.edf")});
        VERIFY_CONTAINS(driver.notices(), "holds 59");
        driver.open({file("text.edf")});
        VERIFY_CONTAINS(driver.notices(), "text.edf is not a readable EDF");
        QCOMPARE(driver.workspace().study().title(), "cut.edf");
    }

    void pagesOnThroughGapsIntoTheNextFile()
    {
        EdfBuilder edf = scalp();
        edf.recordCount = 15;
        edf.write(file("b.edf"));
        edf.time = "11.11.12";
        edf.write(file("a.edf"));
        Driver driver;
        driver.open({m_folder->path()});
        driver.find<QTableView>("eventTable").setFocus(Qt::MouseFocusReason);
        driver.key(Qt::Key_PageDown);
        QCOMPARE(driver.view().page(), (Span{10, 20}));
        QCOMPARE(driver.traces().grab().toImage().pixelColor(driver.pointAt(19.5)), Theme::light().gap);
        driver.key(Qt::Key_PageDown);
        QCOMPARE(driver.view().page().start, 3600.0);
        QCOMPARE(driver.view().recording()->recording->name(), "a");
        driver.key(Qt::Key_Right);
        QCOMPARE(driver.workspace().clockAt(driver.view().page().start), "11:11:13");
        driver.key(Qt::Key_Home);
        driver.key(Qt::Key_End);
        QCOMPARE(driver.view().page().end, 3615.0);

        auto* overview = driver.window().findChild<Overview*>();
        QTest::mouseClick(overview, Qt::LeftButton, {}, {qRound(overview->xOf(8)), overview->height() - 6});
        QVERIFY(driver.view().page().contains(8));
        driver.onDialog([](QWidget& dialog) {
            Driver::child<QDateTimeEdit>(dialog, "clockTime").setTime({11, 11, 20});
            acceptDialog(dialog);
        });
        driver.key(Qt::Key_G, Qt::ControlModifier);
        QCOMPARE(driver.view().cursor(), 3608.0);

        driver.key(Qt::Key_Home);
        driver.key(Qt::Key_Space);
        QTRY_COMPARE_WITH_TIMEOUT(driver.view().page().start, 10.0, 20000);
    }

    void drawsMicrovoltsAndMillimetresTrue()
    {
        // A single sample of -100 uV among a million.
        EdfBuilder{.labels = {"Cz"},
                   .samplesPerRecord = 2000,
                   .recordCount = 600,
                   .signal = [](int, Seconds time) { return std::abs(time - 5) < 1e-5 ? -100 : 0; }}
            .write(file("spike.edf"));
        Driver driver;
        driver.open({file("spike.edf")});
        driver.choose("highPass", "HP off");
        driver.choose("lowPass", "LP off");
        driver.choose("sensitivity", "5 µV/mm");
        driver.onDialog([](QWidget& dialog) {
            Driver::child<QDoubleSpinBox>(dialog, "barLength").setValue(80);
            acceptDialog(dialog);
        });
        driver.trigger("calibrate");
        const int centre = driver.pointAt(0).y();
        const QColor ink = Theme::light().trace;
        // 400 pixels are 80 mm, so 100 uV at 5 uV/mm are 100 pixels; negative is up.
        for (const char* length : {"10 s", "60 s", "10 min"}) {
            driver.choose("pageLength", length);
            driver.settle();
            COMPARE_NEAR(inkRange(driver, {4, 7}, ink).first, centre - 100, 1);
        }
        driver.trigger("negativeUp");
        driver.key(Qt::Key_Down);
        COMPARE_NEAR(inkRange(driver, {4, 7}, ink).second, centre + 100 * 5 / 7.0, 1.5);
        driver.choose("pageLength", "30 mm/s");
        COMPARE_NEAR(1 / driver.pixel(), 150, 1e-6);
        driver.choose("pageLength", "10 s");
        driver.key(Qt::Key_Minus, Qt::ControlModifier);
        QCOMPARE(driver.view().page().duration(), 15.0);
    }

    void switchesMontagesAndFilters()
    {
        scalp().write(file("a.edf"));
        Driver driver;
        driver.open({file("a.edf")});
        driver.choose("highPass", "HP off");
        driver.choose("lowPass", "LP off");
        driver.key(Qt::Key_2, Qt::ControlModifier);
        QCOMPARE(shown(driver), (QStringList{"Fp1-F7", "F7-T3", "Fp2-F8", "F8-T4", "ECG"}));
        COMPARE_NEAR(amplitude(driver, 0), 10, 0.15);
        QVERIFY(!driver.find<QAction>("neighbours").isEnabled());

        driver.trigger("average");
        COMPARE_NEAR(amplitude(driver, 0), 35 - 10, 0.15);
        driver.onDialog([](QWidget& dialog) {
            dialog.findChild<QListWidget*>()->item(5)->setCheckState(Qt::Checked);
            acceptDialog(dialog);
        });
        driver.trigger("badChannels");
        COMPARE_NEAR(amplitude(driver, 0), 30 - 10, 0.15);
        QVERIFY(driver.traces().scene().rows[5].bad);
        driver.choose("highPass", "HP 10 Hz");
        COMPARE_NEAR(amplitude(driver, 0), 20 / std::sqrt(2), 0.15);

        driver.onDialog([](QWidget& dialog) {
            dialog.findChild<QListWidget*>()->item(2)->setCheckState(Qt::Checked);
            acceptDialog(dialog);
        });
        driver.trigger("reference");
        QCOMPARE(shown(driver).first(), "Fp1-T3");

        driver.onDialog([](QWidget& dialog) {
            Driver::child<QPushButton>(dialog, "montageClear").click();
            Driver::child<QListWidget>(dialog, "montageChannels").setCurrentRow(1);
            Driver::child<QListWidget>(dialog, "montageReferences").setCurrentRow(5);
            Driver::child<QPushButton>(dialog, "montageAdd").click();
            acceptDialog(dialog);
        });
        driver.trigger("editMontage");
        driver.trigger("closeStudy");
        driver.open({file("a.edf")});
        QCOMPARE(shown(driver), QStringList{"F7-F8"});
    }

    void hidesReordersSearchesGroupsAndScrollsChannels()
    {
        EdfBuilder edf{.labels = {}, .samplesPerRecord = 50};
        for (int contact = 1; contact <= 150; ++contact)
            edf.labels << QString("A%1").arg(contact) << QString("B%1").arg(contact);
        edf.write(file("many.edf"));
        Driver driver;
        driver.open({file("many.edf")});
        driver.trigger("channelsPerPage96");
        QCOMPARE(shown(driver).size(), 96);
        for (int page = 0; page < 3; ++page)
            driver.key(Qt::Key_Down, Qt::ControlModifier);
        QCOMPARE(shown(driver).last(), "B150");

        driver.key(Qt::Key_F, Qt::ControlModifier);
        QTest::keyClicks(&driver.find<QLineEdit>("channelSearch"), "15");
        QCOMPARE(shown(driver), (QStringList{"A15", "B15", "A115", "B115", "A150", "B150"}));
        driver.click("groupByElectrode");
        QCOMPARE(shown(driver).mid(0, 3), (QStringList{"A15", "A115", "A150"}));
        driver.click("channelsReset");
        auto& list = driver.find<QListWidget>("channelList");
        list.item(0)->setCheckState(Qt::Unchecked);
        list.setCurrentRow(2);
        driver.click("channelUp");
        QCOMPARE(shown(driver).mid(0, 2), (QStringList{"A3", "A2"}));
    }

    void measuresDurationAmplitudeAndFrequency()
    {
        scalp().write(file("a.edf"));
        Driver driver;
        driver.open({file("a.edf")});
        driver.trigger("asRecorded");
        driver.choose("highPass", "HP off");
        driver.choose("lowPass", "LP off");
        driver.click("measureModeTool");
        driver.drag(2, 5, 2);
        // The reading stands in a dark box above the stretch.
        const QPoint inCaption = driver.traces().pageLayout().rowRect(2, {2, 5}).topLeft().toPoint() + QPoint(2, -6);
        QCOMPARE(driver.traces().grab().toImage().pixelColor(inCaption), Theme::light().text);
        QCOMPARE(readingOf(driver.workspace(), driver.traces().scene(), 2, {2, 5}),
                 "EEG T3-REF   3 s   60.0 µV peak to peak   rhythm 10.0 Hz");
        driver.hover(4, 1);
        VERIFY_CONTAINS(driver.find<QLabel>("readout").text(), "EEG F7-REF: ");
        QVERIFY(driver.workspace().events().empty());
    }

    void exportsThePageAsPictureAndDrawing()
    {
        scalp().write(file("a.edf"));
        Driver driver;
        driver.open({file("a.edf")});
        saveFigure(file("page.png"), driver.traces().figure());
        QCOMPARE(QImage(file("page.png")).width(), 2 * driver.traces().width());
        saveFigure(file("page.pdf"), driver.traces().figure());
        QVERIFY(!readFile(file("page.pdf"), 1 << 26).contains("/Subtype /Image"));
        QProcess text;
        text.start("pdftotext", {file("page.pdf"), "-"});
        QVERIFY(text.waitForFinished());
        VERIFY_CONTAINS(QString::fromUtf8(text.readAll()).remove(QRegularExpression("\\s")), "F8-T4");
    }

    void keepsSettingsUntilTheyAreReset()
    {
        scalp().write(file("a.edf"));
        Driver driver;
        driver.open({file("a.edf")});
        driver.choose("notch", "Notch 60");
        driver.choose("sensitivity", "70 µV/mm");
        driver.key(Qt::Key_Right);
        driver.trigger("eventsDockShown");
        driver.window().close();
        MainWindow next;
        next.show();
        next.open({file("a.edf")});
        QTRY_VERIFY(next.workspace().isOpen());
        QCOMPARE(next.workspace().view().display().filter.notch, 60.0);
        QCOMPARE(next.workspace().view().display().microvoltsPerMm, 70.0);
        QCOMPARE(next.workspace().view().page().start, 1.0);
        QVERIFY(Driver::child<QDockWidget>(next, "eventsDock").isHidden());
        driver.onDialog([](QWidget& dialog) {
            for (QAbstractButton* button : qobject_cast<QMessageBox*>(&dialog)->buttons())
                if (button->text() == "Reset")
                    button->click();
        });
        next.command("resetSettings")->trigger();
        QCOMPARE(next.workspace().view().display().filter.notch, 0.0);
        QVERIFY(!Driver::child<QDockWidget>(next, "eventsDock").isHidden());
    }

    void namesEveryControlAndGivesNoKeyTwoMeanings()
    {
        scalp().write(file("a.edf"));
        Driver driver;
        driver.open({file("a.edf")});
        for (const QAction* action : driver.find<QMenu>("panelsMenu").actions()) {
            driver.trigger(qPrintable(action->objectName()));
            driver.settle();
            QVERIFY2(driver.window().minimumSizeHint().width() <= 1366 &&
                         driver.window().minimumSizeHint().height() <= 700,
                     qPrintable(action->objectName()));
        }
        for (const QWidget* widget : driver.window().findChildren<QWidget*>()) {
            const bool isPart = widget->parentWidget()->inherits("QAbstractSpinBox") ||
                                widget->window()->inherits("QComboBoxPrivateContainer") ||
                                widget->inherits("QHeaderView");
            const bool needsName = widget->inherits("QComboBox") || widget->inherits("QAbstractItemView") ||
                                   widget->inherits("QLineEdit") || widget->inherits("QSlider") ||
                                   widget->inherits("QAbstractSpinBox");
            QVERIFY2(isPart || !needsName || !widget->accessibleName().isEmpty(), widget->metaObject()->className());
        }
        QSet<QString> keys;
        for (const QAction* action : driver.window().findChildren<QAction*>()) {
            for (const QKeySequence& key : action->shortcuts()) {
                QVERIFY2(!keys.contains(key.toString()), qPrintable(key.toString()));
                keys << key.toString();
            }
        }
    }
};

ICTOSCOPE_TEST(ViewerTest)
#include "viewer_test.moc"
