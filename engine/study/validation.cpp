#include "engine/study/validation.h"

#include "engine/core/jsonfile.h"

namespace ictoscope {

std::optional<Evaluation> validationOf(const StudyModel& model)
{
    try {
        return model.validation.isEmpty() ? std::nullopt : std::optional(Evaluation::fromJson(model.validation));
    } catch (const DamagedField&) {
        return std::nullopt;
    }
}

} // namespace ictoscope
