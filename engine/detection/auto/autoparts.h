#pragma once

#include "engine/detection/auto/contactrises.h"
#include "engine/detection/auto/guard.h"

namespace ictoscope {

/// FittedParts::own of a model of the training "auto". A model may lack either.
struct AutoParts {
    std::shared_ptr<const Guard> guard;
    std::optional<ContactRises> rises;
};

} // namespace ictoscope
