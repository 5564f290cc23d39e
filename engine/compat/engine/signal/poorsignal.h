#pragma once

#include "engine/signal/quality/poorsignal.h"
