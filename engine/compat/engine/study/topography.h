#pragma once

#include "engine/analysis/topography.h"
