#pragma once

namespace ictoscope {

class MainWindow;

/// Paging keys turn the page whichever dock was last clicked. But a control that the user has reached with Tab keeps
/// the keys that operate it, until Escape hands the focus back to the traces.
void guardKeyFocus(MainWindow& window);

} // namespace ictoscope
