#pragma once

#include "widgets/workspace/view.h"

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

/// The page and the gain with which a study was left, for the last hundred studies.
void restorePlace(View& view, const Study& study);
void storePlace(const View& view, const Study& study);

} // namespace ictoscope
