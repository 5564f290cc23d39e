#include "engine/study/seizurereadings.h"

namespace ictoscope {
namespace {

std::optional<std::size_t> seizureDescribedBy(const SeizureReading& reading, const Study& study,
                                              std::span<const Seizure> seizures)
{
    const std::optional<std::size_t> recording = study.indexOf(reading.recordingIdentity);
    const auto withMark = [&](const auto& isIt) -> std::optional<std::size_t> {
        for (std::size_t index = 0; index < seizures.size(); ++index)
            for (const SeizureMark& one : seizures[index].marks)
                if (isIt(one))
                    return index;
        return std::nullopt;
    };
    // The mark may have been moved into the next file.
    const auto byId =
        withMark([&](const SeizureMark& one) { return !reading.markId.isEmpty() && one.mark.id == reading.markId; });
    return byId ? byId : withMark([&](const SeizureMark& one) {
        return one.recording == recording && one.mark.span().widened(1e-3).contains(reading.time);
    });
}

void addAccount(SeizureReading& all, const SeizureReading& more)
{
    using enum SeizureReading::Side;
    if (more.side != NotStated && more.side != all.side)
        all.side = all.side == NotStated ? more.side : Unclear;
    for (const auto words : {&SeizureReading::region, &SeizureReading::type})
        for (const QString& part : (more.*words).split(" / ", Qt::SkipEmptyParts))
            if (!(all.*words).split(" / ").contains(part))
                all.*words += ((all.*words).isEmpty() ? "" : " / ") + part;
    all.hasPage = all.hasPage || more.hasPage;
    all.isCompared = all.isCompared || more.isCompared;
}

} // namespace

std::vector<SeizureReading> readingsOf(const Study& study, std::span<const Seizure> seizures)
{
    std::vector<SeizureReading> readings(seizures.size());
    for (const SeizureReading& stored : study.report.seizures) {
        if (const std::optional<std::size_t> index = seizureDescribedBy(stored, study, seizures)) {
            if (readings[*index].recordingIdentity.isEmpty())
                readings[*index] = stored;
            else
                addAccount(readings[*index], stored);
        }
    }
    return readings;
}

void describeSeizure(Study& study, std::span<const Seizure> seizures, std::size_t which,
                     const std::function<void(SeizureReading&)>& change)
{
    const SeizureMark& first = seizures[which].marks.front();
    SeizureReading reading = readingsOf(study, seizures)[which];
    if (reading.recordingIdentity.isEmpty()) {
        reading.recordingIdentity = study.recordings[first.recording].identity;
        reading.time = first.mark.span().centre();
    }
    reading.markId = first.mark.id;
    change(reading);
    std::vector<SeizureReading> kept = study.report.seizures;
    std::erase_if(kept,
                  [&](const SeizureReading& stored) { return seizureDescribedBy(stored, study, seizures) == which; });
    kept.push_back(reading);
    study.report.seizures = std::move(kept);
}

} // namespace ictoscope
