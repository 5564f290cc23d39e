#pragma once

class QMenu;

namespace ictoscope {

/// Underlines a letter of its own in each entry, in whatever language the entries are, as far as the letters go round.
/// Those that a text already has are kept.
void giveLetters(QMenu& menu);

} // namespace ictoscope
