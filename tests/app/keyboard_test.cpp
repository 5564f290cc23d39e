#include "app/menus/menuletters.h"
#include "tests/app/driver.h"
#include "tests/support/syntheticpatient.h"
#include "widgets/panels/base/panel.h"

#include <QtWidgets>

using namespace ictoscope;
using namespace ictoscope::test;

/// No mouse event and no direct call: every key goes to whatever has the focus.
class KeyboardTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    static QWidget* focusInDialog() { return QApplication::activeModalWidget()->focusWidget(); }
    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::keyClick(focusInDialog(), key, modifiers);
    }

    static void type(const QByteArray& text) { QTest::keyClicks(focusInDialog(), text); }
    static QString focusName() { return QApplication::focusWidget()->objectName(); }

    static void inDialog(Driver& driver, const std::function<void()>& keys)
    {
        driver.onDialog([keys](QWidget& dialog) {
            // Without a window manager, an earlier request may still hand the focus to the main window.
            QTest::qWait(20);
            dialog.activateWindow();
            QTRY_VERIFY(QApplication::activeWindow() == &dialog && dialog.focusWidget());
            keys();
        });
    }

    static void goTo(Driver& driver, const QByteArray& time)
    {
        inDialog(driver, [time] {
            type(time);
            press(Qt::Key_Return);
        });
        driver.key(Qt::Key_G, Qt::ControlModifier);
    }

private slots:
    void init()
    {
        m_folder.emplace();
        seizureEeg(200, 1, {{40, 70}}).write(m_folder->filePath("a.edf"));
        seizureEeg(200, 2, {{120, 150}}).write(m_folder->filePath("b.edf"));
    }

    void marksTrainsAndReviews()
    {
        Driver driver;
        driver.open({m_folder->path()});
        inDialog(driver, [] {
            press(Qt::Key_Down, Qt::ShiftModifier);
            press(Qt::Key_Space);
            press(Qt::Key_Return);
        });
        driver.key(Qt::Key_C);
        goTo(driver, "40");
        driver.key(Qt::Key_S);
        goTo(driver, "1:10");
        driver.key(Qt::Key_E);
        inDialog(driver, [] {
            type("Typed");
            press(Qt::Key_Tab);
            press(Qt::Key_Return);
        });
        driver.key(Qt::Key_F2);
        const Mark mark = driver.workspace().marks().of(0)->at(0);
        QVERIFY((mark.span() == Span{40, 70}));
        QCOMPARE(mark.channels.join(' ') + ' ' + mark.note, "E1 E2 Typed");

        inDialog(driver, [] { press(Qt::Key_Return); });
        driver.key(Qt::Key_T, Qt::ControlModifier);
        driver.settle();
        QTRY_COMPARE(driver.window().markCommands().unreviewedCount(), 1);
        driver.key(Qt::Key_Return);
        driver.key(Qt::Key_F6, Qt::ShiftModifier);
        driver.key(Qt::Key_Escape);
        driver.key(Qt::Key_A);
        COMPARE_NEAR(driver.workspace().marks().of(1)->at(0).onset, 120, 3);
    }

    void setsParametersOfAnotherMethodAndTrainsWithReturn()
    {
        writeEventsBeside(labelled(seizureEeg(200, 3, {{40, 70}}), m_folder->filePath("c.edf"), {{40, 70}}));
        Driver driver;
        driver.open({m_folder->filePath("c.edf")});
        inDialog(driver, [&] {
            press(Qt::Key_Backtab);
            press(Qt::Key_Space);
            press(Qt::Key_Backtab);
            press(Qt::Key_Down);
            for (int step = 0; step < 5; ++step)
                press(Qt::Key_Tab);
            QCOMPARE(focusInDialog()->objectName(), "channels");
            inDialog(driver, [] {
                press(Qt::Key_Space);
                press(Qt::Key_Return);
            });
            press(Qt::Key_Down, Qt::AltModifier);
            press(Qt::Key_Return);
        });
        driver.key(Qt::Key_T, Qt::ControlModifier);
        driver.settle();
        QTRY_VERIFY(driver.workspace().results().model());
        const Recipe& recipe = driver.workspace().results().model()->recipe;
        QCOMPARE(recipe.method + ' ' + recipe.settings.text("channels"), "band-power E1");
    }

    void goesRoundThePartsOfTheWindow()
    {
        Driver driver;
        driver.open({m_folder->path()});
        driver.trigger("spectrumPanel");
        driver.settle();
        QStringList visited;
        for (int step = 0; step < 5; ++step) {
            driver.key(Qt::Key_F6);
            visited << focusName();
            QVERIFY(!QApplication::focusWidget()->visibleRegion().isEmpty());
        }
        QCOMPARE(visited.join(' '), "eventTable highest recordingList channelList montageButton");
        driver.key(Qt::Key_F6);
        QVERIFY(driver.traces().hasFocus());

        // In the list of recordings, Down and Return are the list's, and no longer the gain's and the review's.
        const double sensitivity = driver.view().display().microvoltsPerMm;
        for (int step = 0; step < 3; ++step)
            driver.key(Qt::Key_F6, Qt::ShiftModifier);
        driver.key(Qt::Key_Down);
        driver.key(Qt::Key_Return);
        QCOMPARE(driver.view().recordingIndex(), 1U);
        QCOMPARE(driver.view().display().microvoltsPerMm, sensitivity);
        driver.key(Qt::Key_Escape);
        driver.key(Qt::Key_Down);
        QVERIFY(driver.view().display().microvoltsPerMm > sensitivity);

        driver.workspace().notify("A notice");
        driver.key(Qt::Key_F6, Qt::ShiftModifier);
        driver.key(Qt::Key_Return);
        QTRY_COMPARE(driver.notices(), QString());
    }

    void menusGetLettersOfTheirOwn()
    {
        QMenu menu;
        for (const char* text : {"Save All", "&Save", "Ann && Al", "&Scan", "Ärger", "AS"})
            menu.addAction(QString::fromUtf8(text));
        for (int round = 0; round < 2; ++round) {
            giveLetters(menu);
            QStringList texts;
            for (const QAction* action : menu.actions())
                texts << action->text();
            QCOMPARE(texts.join('|'), QString("Save &All|&Save|A&nn && Al|S&can|Ä&rger|AS"));
        }
    }
};

ICTOSCOPE_TEST(KeyboardTest)
#include "keyboard_test.moc"
