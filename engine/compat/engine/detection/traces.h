#pragma once

#include "engine/detection/pipeline/traces.h"
