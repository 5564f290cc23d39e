#pragma once

#include "engine/core/spansets.h"
