#pragma once

#include <QString>

#include <functional>
#include <vector>

namespace ictoscope {

class MainWindow;
class Panel;
class Trainer;
class Workspace;

struct PanelEntry {
    const char* id;
    QString title;
    QString toolTip;
    std::function<Panel*(Workspace&, Trainer&)> make;
    /// Whether it shares the "Model" button of the panel bar, rather than having its own.
    bool isAboutModel = false;
    /// Those beside the traces stay open together with one under them.
    Qt::DockWidgetArea area = Qt::BottomDockWidgetArea;
};

std::vector<PanelEntry> panelTable();

/// Gives each panel of the table a dock under the traces, an entry in the Panels menu and a place in the panel bar.
void addPanels(MainWindow& window);

/// Brings a panel to the front, making it on first use.
Panel* showPanel(MainWindow& window, const QString& id);

} // namespace ictoscope
