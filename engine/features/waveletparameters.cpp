#include "engine/features/waveletparameters.h"

#include "engine/core/parts.h"
#include "engine/core/tr.h"
#include "engine/features/family.h"

namespace ictoscope {

Parameter waveletParameter(const QString& defaultValue)
{
    QStringList names;
    for (int order = 1; order <= highestDaubechiesOrder; ++order)
        names << "db" + QString::number(order);
    return part::choice("wavelet", Tr::tr("Wavelet"),
                        Tr::tr("A Daubechies wavelet; a higher order separates the bands more sharply."), defaultValue,
                        names);
}

Parameter levelParameter()
{
    return part::integer("level", Tr::tr("Wavelet level"), Tr::tr("How many times the frequency range is halved."), 5,
                         1, 8);
}

Wavelet waveletOf(const Settings& settings)
{
    return daubechies(settings.text("wavelet").mid(2).toInt());
}

} // namespace ictoscope
