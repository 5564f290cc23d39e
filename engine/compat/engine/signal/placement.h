#pragma once

#include "engine/signal/electrodes/placement.h"
