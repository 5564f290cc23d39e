#pragma once

#include "engine/analysis/onset/recruitment.h"
