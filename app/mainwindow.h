#pragma once

#include "widgets/workspace/advisor.h"
#include "widgets/workspace/follower.h"
#include "widgets/workspace/markcommands.h"
#include "widgets/workspace/trainer.h"

#include <QMainWindow>

class QStackedWidget;

namespace ictoscope {

class ChannelList;
class EventList;
class NoticeBar;
class StudyList;
class TraceView;

/// Holds one workspace and its views. What the menus do is in menus.h.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Opens recordings, folders or a study in the background. A failure is shown and leaves the open study as it is.
    void open(const QStringList& paths);
    /// Asks for the rate and unit of a bare matrix, writes it as a recording, and opens that.
    void convertMatrix(const QString& path);
    /// Opens a part of the demo patient, "scalp" or "ecog", which is generated on first use.
    void openDemo(const QString& part = "scalp");
    void closeStudy();
    /// Whether a study is being opened, or its marks read.
    bool isOpening() const { return m_opening.isRunning() || m_workspace.marks().isLoading(); }
    void resetLayout();

    Workspace& workspace() { return m_workspace; }
    MarkCommands& markCommands() { return m_markCommands; }
    Trainer& trainer() { return m_trainer; }
    Advisor& advisor() { return m_advisor; }
    Follower& follower() { return m_follower; }
    TraceView& traceView() { return *m_traceView; }
    EventList& eventList() { return *m_eventList; }
    StudyList& studyList() { return *m_studyList; }
    ChannelList& channelList() { return *m_channelList; }

    /// Adds a command to a menu. It is enabled while `isEnabled` holds or, without one, while a recording is open.
    QAction* addCommand(QMenu* menu, const char* name, const QString& text, const QList<QKeySequence>& keys,
                        std::function<void()> run, std::function<bool()> isEnabled = {});
    /// The same for a command with a tick, which follows `isOn`.
    QAction* addSwitch(QMenu* menu, const char* name, const QString& text, const QList<QKeySequence>& keys,
                       std::function<bool()> isOn, std::function<void(bool)> set, std::function<bool()> isEnabled = {});
    QAction* command(const char* name) const { return findChild<QAction*>(name); }
    void updateCommands();

signals:
    /// Files that hold annotations and no signal were opened, by themselves or with the study.
    void annotationFilesOpened(const std::vector<RecordingPtr>& files);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void makeViews();
    void connectViews();
    void startOpening(std::function<QStringList(const Progress&)> paths, const QString& title);
    void adopt(Study study, const QStringList& paths);
    void showTitle();
    void followStudy();
    bool mayLeaveStudy();
    /// What was said about one patient must not stand beside the next one's traces.
    void clearMessages();
    void makeRoomForEventColumns();

    Workspace m_workspace;
    MarkCommands m_markCommands{m_workspace};
    Trainer m_trainer{m_workspace};
    Advisor m_advisor{m_workspace, m_markCommands, m_trainer};
    Follower m_follower{m_workspace};
    QStackedWidget* m_pages = nullptr;
    NoticeBar* m_notices = nullptr;
    TraceView* m_traceView = nullptr;
    EventList* m_eventList = nullptr;
    StudyList* m_studyList = nullptr;
    ChannelList* m_channelList = nullptr;
    std::vector<std::function<void()>> m_commandUpdates;
    QByteArray m_defaultLayout;
    /// The docks as they are with a study open, while the start screen hides them.
    std::optional<QByteArray> m_studyLayout;
    Job m_opening;
};

inline bool always()
{
    return true;
}

} // namespace ictoscope
