#include "app/menus.h"

namespace ictoscope {

void addTransferCommands(MainWindow& /*window*/, QMenu* /*menu*/) {}

} // namespace ictoscope
