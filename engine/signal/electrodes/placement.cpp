#include "engine/signal/electrodes/placement.h"

#include "engine/signal/electrodes/leads.h"

#include <QRegularExpression>

namespace ictoscope {
namespace {

constexpr std::ptrdiff_t fewestContacts = 3;

} // namespace

bool isTakenForScalp(const Recording& recording)
{
    const Placement placement = placementOf(recording);
    return placement == Placement::Scalp ||
           (placement == Placement::Unknown &&
            std::ranges::count_if(recording.channels(), &Channel::isUsableEeg) < fewestContacts);
}

Placement placementOf(const Recording& recording)
{
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression saysImplanted("^(ECoG|SEEG|iEEG)", anyCase);
    static const QRegularExpression anyInput("^(E|EEG|EXG|CH|CHAN|CHANNEL|IN|INPUT|SIG|SIGNAL|X|\\d*)[ _.-]*$",
                                             anyCase);
    const Leads leads(recording);
    const auto isMostly = [&](const auto& holds) {
        return 2 * std::ranges::count_if(leads.eeg(), holds) > std::ssize(leads.eeg());
    };
    if (isMostly([&](int index) {
            return leads.channel(index).isImplanted || leads.channel(index).label.contains(saysImplanted);
        }))
        return Placement::Intracranial;
    if (leads.isScalp())
        return Placement::Scalp;
    const bool areContacts = isMostly(
        [&](int index) { return leads.label(index).number >= 0 && !leads.label(index).electrode.contains(anyInput); });
    return areContacts && std::ssize(leads.eeg()) >= fewestContacts ? Placement::Intracranial : Placement::Unknown;
}

} // namespace ictoscope
