#include "app/keyfocus.h"

#include "app/mainwindow.h"
#include "widgets/viewer/traceview.h"

#include <QApplication>
#include <QKeyEvent>

namespace ictoscope {
namespace {

bool operatesControls(const QKeyEvent& event)
{
    for (const Qt::Key key : {Qt::Key_Up, Qt::Key_Down, Qt::Key_Left, Qt::Key_Right, Qt::Key_Home, Qt::Key_End,
                              Qt::Key_Space, Qt::Key_Return, Qt::Key_Enter})
        if (event.key() == key)
            return true;
    return false;
}

class KeyFocus : public QObject {
public:
    explicit KeyFocus(MainWindow& window) : QObject(&window.traceView()), m_traceView(window.traceView())
    {
        QCoreApplication::instance()->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::FocusIn && watched->isWidgetType()) {
            const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
            if (reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason)
                m_byKeyboard = reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason;
        } else if (event->type() == QEvent::MouseButtonPress) {
            m_byKeyboard = false;
        } else if (event->type() == QEvent::ShortcutOverride && m_byKeyboard &&
                   watched == QApplication::focusWidget() && watched != &m_traceView &&
                   operatesControls(*static_cast<QKeyEvent*>(event))) {
            event->accept();
            return true;
        }
        return false;
    }

private:
    const QWidget& m_traceView;
    bool m_byKeyboard = false;
};

} // namespace

void guardKeyFocus(MainWindow& window)
{
    new KeyFocus(window);
}

} // namespace ictoscope
