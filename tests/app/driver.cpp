#include "tests/app/driver.h"

#include "app/bars/noticebar.h"
#include "widgets/common/preferences.h"
#include "widgets/panels/base/panel.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDialog>

namespace ictoscope::test {
namespace {

constexpr int patienceMs = 300'000;

void moveMouse(QWidget& widget, QPoint to, Qt::MouseButtons held)
{
    QMouseEvent move(QEvent::MouseMove, to, widget.mapToGlobal(to), Qt::NoButton, held, {});
    QApplication::sendEvent(&widget, &move);
}

} // namespace

Driver::FreshPreferences::FreshPreferences()
{
    preferences().clear();
}

Driver::Driver()
{
    m_window.setWindowState(Qt::WindowNoState);
    m_window.resize(1366, 740);
    m_window.show();
    m_window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&m_window));
}

Driver::~Driver()
{
    if (!QTest::currentTestFailed())
        QVERIFY2(m_dialogsAwaited == 0, "A dialog that the test expected has not opened.");
}

void Driver::open(const QStringList& paths)
{
    m_window.open(paths);
    settle();
}

void Driver::settle()
{
    const auto isIdle = [this] {
        const auto panels = m_window.findChildren<Panel*>();
        if (workspace().isOpen())
            traces().scene();
        return !m_window.isOpening() && !workspace().activities().oldest() && !m_window.trainer().isBusy() &&
               !workspace().saver().isBusy() && !workspace().onsets().isBusy() &&
               std::ranges::none_of(panels, [](const Panel* panel) { return panel->isVisible() && panel->isBusy(); });
    };
    do {
        QVERIFY(QTest::qWaitFor(isIdle, patienceMs));
        QTest::qWait(20);
    } while (!isIdle());
}

void Driver::key(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    // Without a window manager, nothing hands the focus back after a dialog.
    m_window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&m_window));
    QTest::keyClick(m_window.windowHandle(), key, modifiers);
    awaitSaves();
}

void Driver::trigger(const char* command)
{
    QAction& action = find<QAction>(command);
    QVERIFY2(action.isEnabled(), command);
    action.trigger();
    awaitSaves();
}

void Driver::click(const char* objectName)
{
    auto& widget = find<QWidget>(objectName);
    QVERIFY2(widget.isVisible() && widget.isEnabled(), objectName);
    QTest::mouseClick(&widget, Qt::LeftButton, {}, {std::min(12, widget.width() / 2), widget.height() / 2});
    awaitSaves();
}

void Driver::choose(const char* objectName, const QString& text)
{
    auto& box = find<QComboBox>(objectName);
    const int index = box.findText(text);
    QVERIFY2(index >= 0, qPrintable(text));
    box.setCurrentIndex(index);
    emit box.activated(index);
    awaitSaves();
}

QPoint Driver::pointAt(Seconds time, int row)
{
    const PageLayout& layout = traces().pageLayout();
    return QPointF(layout.xOf(time), layout.rowCentres.at(row)).toPoint();
}

Seconds Driver::pixel()
{
    return view().page().duration() / traces().pageLayout().plot.width();
}

void Driver::hover(Seconds time, int row)
{
    moveMouse(traces(), pointAt(time, row), Qt::NoButton);
}

void Driver::drag(Seconds from, Seconds to, int row)
{
    QTest::mousePress(&traces(), Qt::LeftButton, {}, pointAt(from, row));
    moveMouse(traces(), pointAt((from + to) / 2, row), Qt::LeftButton);
    moveMouse(traces(), pointAt(to, row), Qt::LeftButton);
    QTest::mouseRelease(&traces(), Qt::LeftButton, {}, pointAt(to, row));
    awaitSaves();
}

void Driver::clickLabel(int row)
{
    QTest::mouseClick(&traces(), Qt::LeftButton, {}, {20, pointAt(0, row).y()});
}

void Driver::onDialog(const std::function<void(QWidget&)>& fill)
{
    ++m_dialogsAwaited;
    auto* watcher = new QTimer(&m_window);
    QObject::connect(watcher, &QTimer::timeout, watcher, [this, watcher, fill] {
        const QPointer<QDialog> dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (!dialog)
            return;
        watcher->stop();
        --m_dialogsAwaited;
        fill(*dialog);
        // A failed check leaves the dialog open, and must not hang the suite.
        if (dialog && dialog->isVisible())
            dialog->reject();
    });
    watcher->start(5);
}

QString Driver::notices()
{
    return m_window.findChild<NoticeBar*>()->notices().join('\n');
}

QString onceSaved(const QString& path)
{
    for (QWidget* widget : QApplication::topLevelWidgets())
        if (auto* window = dynamic_cast<MainWindow*>(widget))
            window->workspace().saver().waitForSaves();
    return path;
}

void acceptDialog(QWidget& dialog)
{
    auto& button = Driver::child<QAbstractButton>(dialog, "acceptDialog");
    QVERIFY(button.isEnabled());
    QTest::mouseClick(&button, Qt::LeftButton);
}

} // namespace ictoscope::test
