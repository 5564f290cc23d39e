#pragma once

namespace ictoscope {

class MainWindow;

/// Paging keys turn the page whichever dock was last clicked. But a control that the user has reached with Tab keeps
/// the keys that operate it, until Escape hands the focus back to the traces. Also gives every menu its letters.
void guardKeyFocus(MainWindow& window);

/// Whether the focus is on such a control.
bool isOperatingControl(const MainWindow& window);

/// Takes the focus on to the next part of the window, or back: traces, events, open panels, study, channels, toolbar
/// and notices. It brings a dock out from behind another's tab.
void focusNextPart(MainWindow& window, int direction);

} // namespace ictoscope
