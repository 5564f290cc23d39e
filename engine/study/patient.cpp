#include "engine/study/patient.h"

#include "engine/study/studyscans.h"

namespace ictoscope {
namespace {

MarkedRecording markedRecordingOf(const Patient& patient, std::size_t recording)
{
    const StudyRecording& entry = patient.study.recordings[recording];
    return {entry.recording.get(), patient.marksOf(recording), entry.original,
            recording < patient.isEdited.size() && patient.isEdited[recording]};
}

} // namespace

std::span<const Mark> Patient::marksOf(std::size_t recording) const
{
    return recording < marks.size() && marks[recording] ? *marks[recording] : std::span<const Mark>();
}

bool Patient::isEcho(std::size_t recording, const Mark& mark) const
{
    return markedRecordingOf(*this, recording).isEcho(mark);
}

bool Patient::isLabelled(std::size_t recording) const
{
    const auto hasVerdict = [this](std::size_t index) {
        return std::ranges::any_of(
            marksOf(index), [](const Mark& mark) { return mark.isSeizure() || mark.type == marktype::rejected; });
    };
    for (std::size_t copy = study.originalCount(); copy < study.readableCount(); ++copy)
        if (study.recordings[copy].original->recording == recording && hasVerdict(copy))
            return true;
    return (recording < hasTable.size() && hasTable[recording]) ||
           study.fullyRead.contains(study.recordings[recording].identity) || hasVerdict(recording);
}

std::vector<Seizure> Patient::seizures() const
{
    std::vector<MarkedRecording> recordings(study.readableCount());
    for (std::size_t index = 0; index < recordings.size(); ++index)
        recordings[index] = markedRecordingOf(*this, index);
    return seizuresOf(recordings);
}

std::vector<std::vector<Mark>> Patient::marksByOriginal() const
{
    std::vector<std::vector<Mark>> all(study.originalCount());
    for (std::size_t index = 0; index < all.size(); ++index)
        all[index].assign(marksOf(index).begin(), marksOf(index).end());
    const auto takeOver = [&](std::size_t copy, const Mark& mark) {
        const Original original = *study.recordings[copy].original;
        all[original.recording].emplace_back(mark).onset += original.offset;
    };
    for (std::size_t copy = all.size(); copy < study.readableCount(); ++copy)
        for (const Mark& mark : marksOf(copy))
            if (!isEcho(copy, mark))
                takeOver(copy, mark);
    // An echo counts where nothing else is left of its seizure.
    for (const Seizure& seizure : all.size() < study.readableCount() ? seizures() : std::vector<Seizure>())
        for (const SeizureMark& one : seizure.marks)
            if (seizure.marks.front().isEcho)
                takeOver(one.recording, one.mark);
    return all;
}

Findings Findings::of(const std::optional<Model>& model)
{
    return {.model = model, .finds = model ? profileOf(*model).finds : Finding::Seizures};
}

std::span<const Detection> Findings::seizuresIn(std::size_t recording) const
{

    return recording < detections.size() && finds == Finding::Seizures ? detections[recording]
                                                                       : std::span<const Detection>();
}

Findings storedFindings(const Study& study)
{
    if (!study.activeModel())
        return {};
    Findings findings = Findings::of(loadStudyModel(study, study.activeModelId));
    for (std::size_t index = 0; index < study.originalCount(); ++index) {
        const std::optional<Scan> scan = storedScan(study, index, Rewritten::Trust);
        findings.detections.push_back(scan ? decide(*findings.model, *scan, study.activeModel()->sensitivity)
                                           : std::vector<Detection>());
        findings.isScanned.push_back(scan && scan->complete);
    }
    return findings;
}

} // namespace ictoscope
