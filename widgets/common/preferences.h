#pragma once

#include "engine/core/files.h"

#include <QSettings>

namespace ictoscope {

/// What the user has set for the program as a whole, as opposed to one study.
inline QSettings preferences()
{
    return {userDataFolder() + "/preferences.ini", QSettings::IniFormat};
}

} // namespace ictoscope
