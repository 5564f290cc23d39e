#pragma once

#include "engine/core/settings.h"
#include "engine/signal/dsp/wavelet.h"

namespace ictoscope {

/// The parameter "wavelet", a choice of db1 to db10.
Parameter waveletParameter(const QString& defaultValue);
/// The parameter "level".
Parameter levelParameter();

Wavelet waveletOf(const Settings& settings);

} // namespace ictoscope
