#include "app/keyfocus.h"

#include "app/mainwindow.h"
#include "app/menus/menuletters.h"
#include "engine/core/tr.h"
#include "widgets/viewer/traceview.h"

#include <QApplication>
#include <QDockWidget>
#include <QKeyEvent>
#include <QMenu>
#include <QPushButton>

namespace ictoscope {
namespace {

bool operatesControls(const QKeyEvent& event)
{
    for (const Qt::Key key : {Qt::Key_Up, Qt::Key_Down, Qt::Key_Left, Qt::Key_Right, Qt::Key_Home, Qt::Key_End,
                              Qt::Key_Space, Qt::Key_Return, Qt::Key_Enter})
        if (event.key() == key && !event.modifiers().testFlag(Qt::AltModifier))
            return true;
    return false;
}

/// Qt lets Return press only a dialog's default button, even while another one has the focus.
bool pressesButton(const QObject& focused, const QKeyEvent& event)
{
    const auto* push = qobject_cast<const QPushButton*>(&focused);
    return (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter) &&
           (push ? !push->autoDefault() : focused.inherits("QToolButton"));
}

/// Return takes what has been typed into a panel's field, also where the mouse has chosen that.
bool confirmsField(const QObject& focused, const QKeyEvent& event)
{
    if ((event.key() != Qt::Key_Return && event.key() != Qt::Key_Enter) ||
        (!focused.inherits("QAbstractSpinBox") && !focused.inherits("QLineEdit")))
        return false;
    for (const QObject* holder = &focused; holder; holder = holder->parent())
        if (holder->property("isPanel").toBool())
            return true;
    return false;
}

bool isListOpen()
{
    const QWidget* popup = QApplication::activePopupWidget();
    return popup && !popup->inherits("QMenu");
}

class KeyFocus : public QObject {
public:
    explicit KeyFocus(MainWindow& window) : QObject(&window.traceView()), m_traceView(window.traceView())
    {
        setObjectName("keyFocus");
        QCoreApplication::instance()->installEventFilter(this);
    }

    bool isByKeyboard() const { return m_byKeyboard && !m_traceView.hasFocus(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::FocusIn && watched->isWidgetType()) {
            const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
            if (reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason)
                m_byKeyboard = m_keyCameLast && (reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason);
        } else if (auto* menu = event->type() == QEvent::Show ? qobject_cast<QMenu*>(watched) : nullptr) {
            giveLetters(*menu);
        } else if (event->type() == QEvent::MouseButtonPress) {
            m_byKeyboard = m_keyCameLast = false;
        } else if (event->type() == QEvent::KeyPress && m_keyIsForList && !isListOpen()) {
            return true;
        } else if (event->type() == QEvent::KeyRelease) {
            m_keyIsForList = false;
        } else if (event->type() == QEvent::ShortcutOverride && isListOpen()) {
            m_keyCameLast = m_keyIsForList = true;
            event->accept();
        } else if (event->type() == QEvent::KeyPress && pressesButton(*watched, *static_cast<QKeyEvent*>(event))) {
            static_cast<QAbstractButton*>(watched)->animateClick();
            return true;
        } else if (event->type() == QEvent::ShortcutOverride) {
            m_keyCameLast = true;
            m_keyIsForList = false;
            if (const QKeyEvent& key = *static_cast<QKeyEvent*>(event);
                watched == QApplication::focusWidget() &&
                ((isByKeyboard() && operatesControls(key)) || confirmsField(*watched, key))) {
                event->accept();
                return true;
            }
        }
        return false;
    }

private:
    const QWidget& m_traceView;
    bool m_byKeyboard = false;
    /// A clicked button that then vanishes passes the focus on as if by Tab.
    bool m_keyCameLast = false;
    /// A drop-down list closes on the announcement of Enter or Escape, and the key would then go on to the window.
    bool m_keyIsForList = false;
};

QList<QWidget*> partsOf(MainWindow& window)
{
    const auto named = [&](const char* name) { return window.findChild<QWidget*>(name); };
    QList<QWidget*> parts{&window.traceView(), named("eventsDock")};
    for (QDockWidget* dock : window.findChildren<QDockWidget*>())
        if (dock->property("isPanel").toBool())
            parts << dock;
    parts << named("studyDock") << named("channelsDock") << named("mainToolBar") << named("noticeBar");
    parts.removeIf([](const QWidget* part) { return !part->isVisible(); });
    return parts;
}

/// A list is what its dock is there for; elsewhere the first control.
QWidget* entranceOf(QWidget& part)
{
    QList<QWidget*> controls{&part};
    for (QWidget* next = part.nextInFocusChain(); next != &part; next = next->nextInFocusChain())
        if (part.isAncestorOf(next))
            controls << next;
    controls.removeIf([](const QWidget* control) {
        return (control->focusPolicy() & Qt::TabFocus) == 0 || !control->isVisible() || !control->isEnabled();
    });
    const auto list =
        std::ranges::find_if(controls, [](QWidget* control) { return control->inherits("QAbstractItemView"); });
    return list == controls.end() || part.property("isPanel").toBool() ? controls.value(0) : *list;
}

} // namespace

void focusNextPart(MainWindow& window, int direction)
{
    QList<QWidget*> parts = partsOf(window);
    parts.removeIf([](QWidget* part) { return !entranceOf(*part); });
    if (parts.isEmpty())
        return;
    const auto present = std::ranges::find_if(
        parts, [](const QWidget* part) { return part->hasFocus() || part->isAncestorOf(QApplication::focusWidget()); });
    QWidget& next =
        *parts[((present == parts.end() ? 0 : present - parts.begin()) + direction + parts.size()) % parts.size()];
    next.raise();
    next.activateWindow();
    // Without this, styles draw no frame round the control until Tab has been pressed.
    next.window()->setAttribute(Qt::WA_KeyboardFocusChange);
    entranceOf(next)->setFocus(Qt::TabFocusReason);
    window.workspace().hint(&next == &window.traceView()
                                ? QString()
                                : Tr::tr("%1: Tab goes through the controls, Escape back to the traces.")
                                      .arg(next.windowTitle().isEmpty() ? next.accessibleName() : next.windowTitle()));
}

bool isOperatingControl(const MainWindow& window)
{
    return static_cast<const KeyFocus*>(window.findChild<QObject*>("keyFocus"))->isByKeyboard();
}

void guardKeyFocus(MainWindow& window)
{
    new KeyFocus(window);
}

} // namespace ictoscope
