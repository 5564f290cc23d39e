#pragma once

#include "engine/learning/reductions/pca.h"
