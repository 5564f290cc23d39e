#pragma once

#include <QString>

#include <functional>
#include <vector>

namespace ictoscope {

class MainWindow;
class Panel;
struct Model;
class Trainer;
class Workspace;

struct PanelEntry {
    const char* id;
    QString title;
    QString toolTip;
    std::function<Panel*(Workspace&, Trainer&)> make;
    /// Where it shares a button of the panel bar with others.
    enum class Group { None, Signal, Model } group = Group::None;
    /// Those beside the traces stay open together with one under them.
    Qt::DockWidgetArea area = Qt::BottomDockWidgetArea;
    /// Where given, the menus list it only while the active model has something for it.
    std::function<bool(const Model&, const Workspace&)> isOffered;
};

std::vector<PanelEntry> panelTable();

/// Gives each panel of the table a dock under the traces, an entry in the Panels menu and a place in the panel bar.
void addPanels(MainWindow& window);

/// Brings a panel to the front, making it on first use.
Panel* showPanel(MainWindow& window, const QString& id);

} // namespace ictoscope
