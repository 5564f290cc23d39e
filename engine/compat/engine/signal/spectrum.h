#pragma once

#include "engine/signal/dsp/spectrum.h"
