#pragma once

#include "engine/signal/page/page.h"
