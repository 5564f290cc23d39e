#pragma once

#include "engine/report/report.h"
