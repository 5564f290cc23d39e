#pragma once

#include "engine/signal/page/waveletview.h"
