#pragma once

#include "engine/analysis/baseline.h"
