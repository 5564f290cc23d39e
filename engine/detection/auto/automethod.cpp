#include "engine/core/tr.h"
#include "engine/detection/methods.h"

namespace ictoscope {
namespace {

Settings preset(const Settings&)
{
    return {{"features", "auto"},    {"montage", "bipolar"}, {"training", "auto"}, {"balance", "weights"},
            {"least-spread", "0.1"}, {"gamma", "0.4"},       {"pooling", "auto"},  {"channel-offset", "0.25"},
            {"decision", "auto"},    {"screening", "yes"}};
}

} // namespace

Method autoMethod()
{
    return {"auto", Tr::tr("Automatic"),
            Tr::tr("Learns this patient's seizures channel by channel, and shows which channels take part."), preset};
}

} // namespace ictoscope
