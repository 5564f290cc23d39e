#pragma once

#include "engine/analysis/topography.h"
#include "engine/signal/electrodes/electrodeplan.h"
