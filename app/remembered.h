#pragma once

#include "widgets/view.h"

/// What the program remembers from one run to the next, apart from the window's layout.
namespace ictoscope {

/// Each entry is what was opened together, latest first.
QList<QStringList> recentlyOpened();
void rememberOpened(const QStringList& paths);
void forgetOpened();
/// A short name for an entry of recentlyOpened().
QString recentTitle(const QStringList& paths);

/// Applies the chosen language and theme, before any window is made.
void restoreAppearance();

void restoreDisplay(View& view);
void storeDisplay(const View& view);

} // namespace ictoscope
