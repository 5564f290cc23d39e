#pragma once

#include "engine/detection/search/candidates.h"
