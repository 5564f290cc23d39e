#pragma once

#include "engine/analysis/explanation.h"
