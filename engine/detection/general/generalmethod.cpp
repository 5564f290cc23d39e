#include "engine/core/parts.h"
#include "engine/core/tr.h"
#include "engine/detection/general/builtin.h"
#include "engine/detection/methods.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/features/generalfamily.h"

namespace ictoscope {
namespace {

Settings preset(const Settings&)
{
    return {{"features", generalfeatures::familyKey},
            {"montage", "bipolar"},
            {"screening", "yes"},
            {"training", "general"},
            {"classifier", "committee"},
            {"optional-features", QString::number(generalfeatures::contrasted.size())},
            {"pooling", "general"},
            {"channel-offset", "0"},
            {"decision", "auto"},
            {"raise-above", "0"},
            {"raise-evidence", "4.5"},
            {"hold-above", "-0.75"},
            {"end-evidence", "2"}};
}

std::vector<Parameter> poolingParameters()
{
    return {topCountParameter(),
            part::number("margin", Tr::tr("Margin"), Tr::tr("The mean of the highest channels loses this much."), 0.35,
                         -10, 10),
            part::number("lone-margin", Tr::tr("Margin for too few channels"),
                         Tr::tr("With fewer usable channels than are averaged, it loses this much more."), 0.35, 0,
                         10)};
}

/// One or two channels cannot bear each other out as three do.
Pooling makePooling(const Settings& settings, const FittedParts&)
{
    return [count = static_cast<std::size_t>(settings.integer("top-channels")),
            margin = static_cast<float>(settings.number("margin")),
            loneMargin = static_cast<float>(settings.number("lone-margin"))](std::span<float> decisions) {
        return meanOfHighest(decisions, count) - margin - (decisions.size() < count ? loneMargin : 0);
    };
}

} // namespace

PoolingKind generalPooling()
{
    return {"general", poolingParameters, makePooling};
}

Method generalMethod()
{
    return {generalMethodId, Tr::tr("General"),
            Tr::tr("Learns seizures and ordinary EEG from many people, as the built-in detector did."), preset};
}

} // namespace ictoscope
