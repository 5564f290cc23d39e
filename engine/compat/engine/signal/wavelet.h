#pragma once

#include "engine/signal/dsp/wavelet.h"
