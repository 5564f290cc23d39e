#include "engine/study/recognition.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/tr.h"
#include "engine/study/coverage.h"
#include "engine/study/renames.h"
#include <QJsonArray>
#include <QSet>

namespace ictoscope {
namespace {

bool hasMovedTo(const StudyRecording& listed, const Recording& recording)
{
    return listed.identity == recording.identity() || listed.signature.identifies(recording);
}

/// Takes the ids from the entries whose files are no longer what they were, and returns those entries as listed.
std::vector<StudyRecording> releaseIds(Study& study, QSet<QString>& taken)
{
    std::vector<StudyRecording> loose;
    for (StudyRecording& entry : study.recordings) {
        if (entry.identity.isEmpty())
            continue;
        const bool holds = entry.recording && isSameRecording(entry, *entry.recording);
        if (holds && !taken.contains(entry.identity)) {
            taken << entry.identity;
            continue;
        }
        if (!holds)
            loose.push_back(entry);
        if (entry.recording)
            std::tie(entry.identity, entry.signature) = std::pair(QString(), SampleSignature());
    }
    return loose;
}

} // namespace

bool isSameRecording(const StudyRecording& entry, const Recording& recording)
{
    try {
        return entry.signature.recordCount > 0 ? entry.signature.isOf(recording)
                                               : entry.identity == recording.identity();
    } catch (const RecordingLost&) {
        return false;
    }
}

void takeAsReplaced(Study& study, StudyRecording& entry)
{
    entry.signature = SampleSignature::of(*entry.recording);
    entry.isReplaced = true;
    forgetCoverage(study, entry.identity);
}

bool knowsNoRecording(const Study& study)
{
    return std::ranges::any_of(study.recordings, &StudyRecording::isReplaced) &&
           std::ranges::none_of(study.recordings, &StudyRecording::isKnown);
}

void recogniseRecordings(Study& study)
{
    QSet<QString> taken;
    const std::vector<StudyRecording> loose = releaseIds(study, taken);
    const auto giveId = [&](const StudyRecording& listed, const auto& isIt) -> StudyRecording* {
        for (StudyRecording& entry : study.recordings) {
            if (!entry.recording || !entry.identity.isEmpty() || taken.contains(listed.identity) || !isIt(entry))
                continue;
            std::tie(entry.identity, entry.signature) = std::pair(listed.identity, listed.signature);
            taken << listed.identity;
            return &entry;
        }
        return nullptr;
    };
    for (const StudyRecording& listed : loose)
        giveId(listed, [&](const StudyRecording& entry) { return hasMovedTo(listed, *entry.recording); });
    for (const StudyRecording& listed : loose) {
        if (listed.recording)
            study.warnings << Tr::tr("%1 has changed since the study was saved. Check that its marks still fit.")
                                  .arg(listed.recording->fileName());
        else
            taken << listed.identity;
        if (StudyRecording* other =
                giveId(listed, [&](const StudyRecording& entry) { return entry.path == listed.path; }))
            takeAsReplaced(study, *other);
    }

    const QSet<QString> listedIds = taken;
    QHash<QString, QString> present;
    for (StudyRecording& entry : study.recordings) {
        if (!entry.recording)
            continue;
        if (entry.identity.isEmpty()) {
            // Any two windows that meet the same files give them the same ids.
            for (entry.identity = entry.recording->identity(); taken.contains(entry.identity);)
                entry.identity = digestOf((entry.identity + entry.recording->fileName()).toUtf8());
            taken << entry.identity;
        }
        entry.isKnown = !entry.isReplaced && listedIds.contains(entry.identity);
        if (entry.signature.recordCount == 0)
            entry.signature = SampleSignature::of(*entry.recording);
        present.insert(entry.identity, entry.path);
    }
    // Nothing tells a changed recording from another patient's, so the report's text is not left to a passing notice.
    if (knowsNoRecording(study) && study.report != ReportText()) {
        study.graveWarnings << Tr::tr("None of these recordings is one that the study was saved with, so its report "
                                      "and marks may be another patient's. Read them before you use them.");
        study.warnings.prepend(study.graveWarnings.last());
    }
    findRenamed(study, present);
    std::erase_if(study.recordings,
                  [&](const StudyRecording& entry) { return !entry.recording && present.contains(entry.identity); });
}

void changeRecordingId(Study& study, const RecordingId& from, const RecordingId& to)
{
    const auto change = [&](QString& id) {
        if (id == from)
            id = to;
    };
    const auto changeKey = [&](auto& map) {
        if (map.contains(from))
            map.insert(to, map.take(from));
    };
    for (StudyRecording& entry : study.recordings)
        change(entry.identity);
    for (StudyCandidate& candidate : study.candidates)
        change(candidate.recordingIdentity);
    for (SeizureReading& reading : study.report.seizures)
        change(reading.recordingIdentity);
    for (auto& page : study.report.pages)
        change(page.first);
    std::ranges::for_each(study.fullyRead, change);
    std::ranges::for_each(study.heldOut, change);
    change(study.onsetSettings.baselineRecording);
    changeKey(study.readUpTo);
    changeKey(study.searchedUpTo);
    changeKey(study.videos);
    for (StudyModel& model : study.models) {
        std::ranges::for_each(model.seen, change);
        QJsonArray outcomes = model.validation.value("outcomes").toArray();
        for (qsizetype index = 0; index < outcomes.size(); ++index) {
            if (QJsonObject outcome = outcomes.at(index).toObject(); outcome.value("identity").toString() == from) {
                outcome.insert("identity", QString(to));
                outcomes.replace(index, outcome);
                model.validation.insert("outcomes", outcomes);
            }
        }
    }
}

} // namespace ictoscope
