#pragma once

#include "widgets/docks/eventmodel.h"
#include "widgets/workspace/markcommands.h"

#include <QWidget>

class QLabel;
class QMenu;
class QPushButton;
class QTableView;

namespace ictoscope {

/// Marks, detections and candidates in a list to jump from, with the review buttons and their counter.
class EventList : public QWidget {
    Q_OBJECT

public:
    EventList(Workspace& workspace, MarkCommands& markCommands);

    /// Turns to the next or previous event that the list shows, from the picked one or else from the page.
    void step(int direction);
    /// The selected rows, or else the picked event.
    std::vector<StudyEvent> selectedEvents() const;
    /// The width that shows the columns up to the confidence.
    int usefulWidth() const;
    void addSortMenu(QMenu& menu);

signals:
    void eventActivated();
    void menuRequested(const QPoint& globalPosition);

private:
    QLayout* makeFilterRow();
    QLayout* makeReviewRow();
    void followWorkspace();

    Workspace& m_workspace;
    MarkCommands& m_markCommands;
    EventModel* m_model;
    QTableView* m_table;
    QLabel* m_counter;
    QPushButton* m_accept = nullptr;
    QPushButton* m_reject = nullptr;
    QPushButton* m_next = nullptr;
    bool m_isLeading = false;
    bool m_isFollowing = false;
};

} // namespace ictoscope
