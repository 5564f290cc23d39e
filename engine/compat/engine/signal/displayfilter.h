#pragma once

#include "engine/signal/page/displayfilter.h"
