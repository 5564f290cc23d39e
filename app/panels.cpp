#include "app/panels.h"

#include "engine/core/tr.h"

// Signal panels

// Model panels

// Onset panel
#include "widgets/panels/onsetpanel.h"

namespace ictoscope {
namespace {

template <typename Kind>
Panel* make(Workspace& workspace)
{
    return new Kind(workspace);
}

} // namespace

std::vector<PanelEntry> panelTable()
{
    return {
        // The signal

        // Where a seizure starts
        {"onsetPanel", Tr::tr("Onset"), Tr::tr("Where a seizure starts and how it spreads"), make<OnsetPanel>},

        // Models and their scores
    };
}

} // namespace ictoscope
