#pragma once

#include "app/mainwindow.h"
#include "tests/support/edfbuilder.h"
#include "tests/support/harness.h"
#include "widgets/viewer/traceview.h"

namespace ictoscope::test {

/// The real window, shown at 1366 x 740 with default settings and worked with mouse and key events.
class Driver {
public:
    Driver();
    ~Driver();

    MainWindow& window() { return m_window; }
    Workspace& workspace() { return m_window.workspace(); }
    View& view() { return m_window.workspace().view(); }
    TraceView& traces() { return m_window.traceView(); }

    /// Opens these and waits until they are in view with their marks.
    void open(const QStringList& paths);
    /// Waits until no job runs and no panel is out of date.
    void settle();
    /// Waits until each edit is on disk or has failed to get there. The keys, commands and clicks below do so too.
    void awaitSaves() { workspace().saver().waitForSaves(); }

    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void trigger(const char* command);
    void click(const char* objectName);
    /// Picks the entry of a toolbar's box.
    void choose(const char* objectName, const QString& text);

    /// Where a time of the timeline lies on a row of the page.
    QPoint pointAt(Seconds time, int row = 0);
    void hover(Seconds time, int row = 0);
    void drag(Seconds from, Seconds to, int row = 0);
    void clickLabel(int row);
    /// How far one pixel of the page is.
    Seconds pixel();

    /// Has `fill` work the next modal dialog, which it must close. The test fails where none opens.
    void onDialog(const std::function<void(QWidget& dialog)>& fill);
    /// The notices above the traces, a line each.
    QString notices();

    template <typename Kind>
    Kind& find(const char* objectName)
    {
        return child<Kind>(m_window, objectName);
    }

    template <typename Kind>
    static Kind& child(const QObject& parent, const char* objectName)
    {
        Kind* found = parent.findChild<Kind*>(objectName);
        if (!found)
            qFatal("There is no %s.", objectName);
        return *found;
    }

private:
    struct FreshPreferences {
        FreshPreferences();
    } m_fresh;
    MainWindow m_window;
    int m_dialogsAwaited = 0;
};

/// `path`, once no window has a save under way. For reading back what was edited in a dialog or by dragging.
QString onceSaved(const QString& path);

/// Presses a dialog's accepting button.
void acceptDialog(QWidget& dialog);

} // namespace ictoscope::test
