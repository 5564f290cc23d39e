#include "engine/study/studymerge.h"

#include "engine/core/tr.h"
#include "engine/store/merge.h"
#include "engine/study/coverage.h"
#include "engine/study/recognition.h"
#include <QFile>
#include <QHash>
#include <QSet>

namespace ictoscope {
namespace {

/// Two windows that have each met a growing file for the first time have given it different ids.
std::vector<std::pair<RecordingId, RecordingId>> idsToAdopt(const Study& ours, const Study& theirs)
{
    QHash<QString, RecordingId> theirIds;
    for (const StudyRecording& entry : theirs.recordings)
        theirIds.insert(entry.path, entry.identity);
    std::vector<std::pair<RecordingId, RecordingId>> changes;
    for (const StudyRecording& entry : ours.recordings)
        if (const RecordingId id = theirIds.value(entry.path);
            !id.isEmpty() && id != entry.identity && !ours.indexOf(id) && !theirs.indexOf(entry.identity))
            changes.emplace_back(entry.identity, id);
    return changes;
}

QString mergedLine(const QString& base, const QString& ours, const QString& theirs)
{
    return merge::text(base, ours, theirs).replace('\n', " / ");
}

ReportText mergedReport(const ReportText& base, const ReportText& ours, const ReportText& theirs, QStringList& notices)
{
    bool keepsTwoTexts = merge::isContested(base.impression, ours.impression, theirs.impression) ||
                         merge::isContested(base.reader, ours.reader, theirs.reader);
    const auto keyOf = [](const SeizureReading& reading) { return std::tie(reading.recordingIdentity, reading.time); };
    const auto both = [&](const SeizureReading* known, SeizureReading our, const SeizureReading& their) {
        const SeizureReading old = known ? *known : SeizureReading();
        for (const auto words : {&SeizureReading::region, &SeizureReading::type}) {
            keepsTwoTexts = keepsTwoTexts || merge::isContested(old.*words, our.*words, their.*words);
            our.*words = mergedLine(old.*words, our.*words, their.*words);
        }
        if (merge::isContested(old.side, our.side, their.side))
            notices << Tr::tr("The side of a seizure was also set elsewhere, to \"%1\". It is now \"%2\". Check it in "
                              "the report.")
                           .arg(sideTitle(their.side), sideTitle(our.side));
        our.side = merge::choice(old.side, our.side, their.side);
        our.hasPage = merge::choice(old.hasPage, our.hasPage, their.hasPage);
        our.isCompared = merge::choice(old.isCompared, our.isCompared, their.isCompared);
        our.markId = merge::choice(old.markId, our.markId, their.markId);
        return our;
    };
    const ReportText merged{.impression = merge::text(base.impression, ours.impression, theirs.impression),
                            .reader = mergedLine(base.reader, ours.reader, theirs.reader),
                            .date = merge::choice(base.date, ours.date, theirs.date),
                            .seizures = merge::items(base.seizures, ours.seizures, theirs.seizures, keyOf, both),
                            .pages = merge::items(base.pages, ours.pages, theirs.pages),
                            .figures = merge::items(base.figures, ours.figures, theirs.figures)};
    if (keepsTwoTexts)
        notices << Tr::tr(
            "The report's text was also changed elsewhere. Both versions have been kept; read it through.");
    return merged;
}

OnsetSettings mergedOnsetSettings(const OnsetSettings& base, OnsetSettings ours, const OnsetSettings& theirs)
{
    const auto chosen = [&](auto member) { ours.*member = merge::choice(base.*member, ours.*member, theirs.*member); };
    chosen(&OnsetSettings::slow);
    chosen(&OnsetSettings::fast);
    chosen(&OnsetSettings::bias);
    chosen(&OnsetSettings::threshold);
    const auto baselineOf = [](auto& settings) {
        return std::tie(settings.baseline, settings.baselineRecording, settings.baselineSpan);
    };
    if (baselineOf(ours) == baselineOf(base))
        baselineOf(ours) = baselineOf(theirs);
    return ours;
}

Backdrop mergedBackdrop(const Backdrop& base, const Backdrop& ours, const Backdrop& theirs)
{
    // Places on one picture mean nothing on another.
    if (ours.path != theirs.path)
        return merge::choice(base, ours, theirs);
    return {ours.path, ours.aspect, merge::byKey(base.corners, ours.corners, theirs.corners)};
}

std::vector<StudyModel> mergedModels(const Study& base, const Study& ours, const Study& theirs)
{
    const auto both = [](const StudyModel* old, StudyModel our, const StudyModel& their) {
        const StudyModel& before = old ? *old : our;
        our.title = merge::choice(before.title, our.title, their.title);
        our.sensitivity = merge::choice(before.sensitivity, our.sensitivity, their.sensitivity);
        our.validation = our.validation.isEmpty() ? their.validation
                                                  : merge::choice(before.validation, our.validation, their.validation);
        return our;
    };
    // A file lists the built-in detector only where it is not at its defaults.
    const auto withBuiltIn = [&](std::vector<StudyModel> models) {
        const auto has = [](const auto& list) { return std::ranges::count(list, builtInModelId, &StudyModel::id) > 0; };
        if ((has(ours.models) || has(theirs.models)) && !has(models))
            models.insert(models.begin(), builtInStudyModel());
        return models;
    };
    std::vector<StudyModel> merged = merge::items(withBuiltIn(base.models), withBuiltIn(ours.models),
                                                  withBuiltIn(theirs.models), std::mem_fn(&StudyModel::id), both);
    // The file of a model that we have deleted is gone, whatever has been changed in its entry.
    std::erase_if(merged, [&](const StudyModel& model) {
        return model.id != builtInModelId && std::ranges::count(base.models, model.id, &StudyModel::id) > 0 &&
               std::ranges::count(ours.models, model.id, &StudyModel::id) == 0;
    });
    // Two people who have not seen each other's models have numbered theirs alike.
    QHash<QString, int> uses;
    for (StudyModel& model : merged)
        if (const int use = ++uses[model.title]; use > 1)
            model.title += QString(" (%1)").arg(use);
    return merged;
}

} // namespace

Study mergedStudy(Study base, Study ours, Study theirs, QStringList& notices)
{
    for (const auto& [from, to] : idsToAdopt(ours, theirs))
        for (Study* study : {&base, &ours})
            changeRecordingId(*study, from, to);
    for (const StudyRecording& entry : ours.recordings)
        if (const auto index = entry.isReplaced ? theirs.indexOf(entry.identity) : std::nullopt;
            index && theirs.recordings[*index].signature != entry.signature)
            forgetCoverage(theirs, entry.identity);

    const auto chosen = [&](auto member) { ours.*member = merge::choice(base.*member, ours.*member, theirs.*member); };
    const auto byKey = [&](auto member) { ours.*member = merge::byKey(base.*member, ours.*member, theirs.*member); };
    const auto items = [&](auto member) { ours.*member = merge::items(base.*member, ours.*member, theirs.*member); };
    chosen(&Study::montage);
    chosen(&Study::traceOrder);
    chosen(&Study::activeModelId);
    chosen(&Study::contactView);
    byKey(&Study::channelKinds);
    byKey(&Study::noteMeanings);
    byKey(&Study::traceDisplays);
    byKey(&Study::electrodeShapes);
    byKey(&Study::videos);
    byKey(&Study::readUpTo);
    items(&Study::badChannels);
    items(&Study::hiddenTraces);
    items(&Study::fullyRead);
    items(&Study::heldOut);
    // A search vouches for what it went through only together with its own candidates.
    if (ours.candidates == base.candidates && ours.searchedUpTo == base.searchedUpTo)
        std::tie(ours.candidates, ours.searchedUpTo) = std::tie(theirs.candidates, theirs.searchedUpTo);
    ours.report = mergedReport(base.report, ours.report, theirs.report, notices);
    ours.onsetSettings = mergedOnsetSettings(base.onsetSettings, ours.onsetSettings, theirs.onsetSettings);
    ours.backdrop = mergedBackdrop(base.backdrop, ours.backdrop, theirs.backdrop);
    ours.models = mergedModels(base, ours, theirs);

    // Another window may have relinked a recording. Opening drops the entry that is then missing.
    QSet<QString> known;
    for (const Study* study : {&base, &ours})
        for (const StudyRecording& entry : study->recordings)
            known << entry.path;
    for (const StudyRecording& entry : theirs.recordings)
        if (!known.contains(entry.path) && QFile::exists(entry.path))
            ours.recordings.push_back(entry);
    return ours;
}

Study takenIn(const Study& own, Study stored)
{
    const auto ids = idsToAdopt(own, stored);
    stored.recordings = own.recordings;
    for (const auto& [from, to] : ids)
        stored.recordings[*own.indexOf(from)].identity = to;
    stored.montage = own.montage;
    stored.contactView = own.contactView;
    stored.hiddenTraces = own.hiddenTraces;
    stored.traceOrder = own.traceOrder;
    stored.traceDisplays = own.traceDisplays;
    stored.activeModelId = own.activeModelId;
    for (StudyModel& model : stored.models)
        if (const auto same = std::ranges::find(own.models, model.id, &StudyModel::id); same != own.models.end())
            model.sensitivity = same->sensitivity;
    return stored;
}

} // namespace ictoscope
