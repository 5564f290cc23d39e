#include "engine/study/reading.h"

#include "engine/core/tr.h"

namespace ictoscope {

QString sideTitle(SeizureReading::Side side)
{
    return QStringList{QString(), Tr::tr("left"), Tr::tr("right"), Tr::tr("both sides"), Tr::tr("unclear")}.at(
        static_cast<int>(side));
}

} // namespace ictoscope
