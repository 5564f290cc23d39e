#pragma once

class QMenu;

namespace ictoscope {

class MainWindow;

void addMenus(MainWindow& window);
/// After the menus, whose commands it shows.
void addToolBars(MainWindow& window);

/// Names the patient and the recording in view at the end of the menu bar.
void addPatientButton(MainWindow& window);

void addFileMenu(MainWindow& window);
/// Import, export and the report, within the File menu.
void addTransferCommands(MainWindow& window, QMenu* menu);
void addMarkMenu(MainWindow& window);
void addGoMenu(MainWindow& window);
void addViewMenu(MainWindow& window);
void addMontageMenu(MainWindow& window);
void addDetectMenu(MainWindow& window);
void addHelpMenu(MainWindow& window);

/// Gives the entries that have a tick a dot instead, since only one of them holds.
void showAsAlternatives(QMenu& menu);

} // namespace ictoscope
