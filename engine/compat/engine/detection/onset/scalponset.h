#pragma once

#include "engine/analysis/onset/scalponset.h"
