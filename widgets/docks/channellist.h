#pragma once

#include "widgets/workspace/workspace.h"

#include <QWidget>

class QLineEdit;
class QListWidget;
class QMenu;

namespace ictoscope {

/// The montage's traces, to search, hide, reorder and group.
class ChannelList : public QWidget {
    Q_OBJECT

public:
    explicit ChannelList(Workspace& workspace);

    void focusSearch();

private:
    void list();
    void storeOrder();
    void moveCurrent(int by);

    Workspace& m_workspace;
    QLineEdit* m_search;
    QListWidget* m_traces;
};

/// Adds what can be done with one trace: hiding it, and calling its channels bad.
void addTraceActions(QMenu& menu, Workspace& workspace, const QString& trace);
void askForBadChannels(QWidget* parent, Workspace& workspace);

} // namespace ictoscope
