#pragma once

#include "engine/detection/pipeline/inspection.h"
