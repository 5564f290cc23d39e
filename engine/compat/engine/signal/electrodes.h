#pragma once

#include "engine/signal/electrodes/electrodes.h"
