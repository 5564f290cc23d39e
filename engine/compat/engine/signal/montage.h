#pragma once

#include "engine/signal/electrodes/montage.h"
