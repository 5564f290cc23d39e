#include "engine/study/onsets.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/marks/notes/contactnames.h"
#include "engine/study/seizurereadings.h"
#include "engine/study/trainingplan.h"

#include <QLocale>

namespace ictoscope {
namespace {

constexpr Seconds tickLead = 15;

std::vector<Mark> ticksOf(const Patient& patient, std::span<const Seizure> seizures, std::size_t seizure)
{
    const std::size_t recording = seizures[seizure].recording;
    std::vector<Mark> ticks;
    std::ranges::copy_if(patient.marksOf(recording), std::back_inserter(ticks), [&](const Mark& mark) {
        return mark.isTick() && seizureOfTick(seizures, recording, mark.onset) == seizure;
    });
    return ticks;
}

} // namespace

Recruitment OnsetRequest::compute(const Progress& progress) const
{
    Recruitment result = recruitmentOf(*recording, span, nullptr, options, progress);
    result.montage = montage;
    result.warnings << doubts;
    return result;
}

OnsetPlan::OnsetPlan(const Patient& patient) : m_patient(patient), m_seizures(patient.seizures())
{
    const Study& study = patient.study;
    const OnsetSettings& settings = study.onsetSettings;
    m_options = {.bias = settings.bias,
                 .threshold = settings.threshold,
                 .badChannels = study.badChannels,
                 .slow = settings.slow,
                 .fast = settings.fast,
                 .baseline = onsetBaselineOf(patient),
                 .prefersBaseline = settings.baseline == OnsetSettings::Against::Study};
    if (settings.baseline == OnsetSettings::Against::Stretch) {
        const std::optional<std::size_t> index = study.indexOf(settings.baselineRecording);
        m_options.prefersBaseline = index && study.recordings[*index].recording;
        if (index && m_options.prefersBaseline)
            m_options.baseline = {{study.recordings[*index].recording, settings.baselineSpan}};
        else
            m_doubts << Tr::tr("The recording of the chosen baseline is missing, so the usual baseline is used.");
    }
    if (study.montage.kind != Montage::Kind::AsRecorded)
        m_options.chooseTraces = [setUp = Study{.montage = study.montage,
                                                .badChannels = study.badChannels,
                                                .electrodeShapes = study.electrodeShapes}](const Recording& recording) {
            return tracesOf(setUp, recording);
        };
}

OnsetRequest OnsetPlan::requestFor(const StudyEvent& seizure) const
{
    const Study& study = m_patient.study;
    const RecordingPtr& recording = study.recordings[seizure.recording].recording;
    const bool followsMontage = m_options.chooseTraces && !m_options.chooseTraces(*recording).empty();
    const bool isPaired =
        !followsMontage && std::ranges::any_of(bipolarWherePossible(*recording),
                                               [](const Derivation& trace) { return !trace.reference.empty(); });
    OnsetRequest request{recording, spanToAnalyse(study, seizure), m_options,
                         followsMontage
                             ? study.montage.title()
                             : Montage{isPaired ? Montage::Kind::Longitudinal : Montage::Kind::AsRecorded}.title(),
                         m_doubts};
    constexpr Seconds nearBaseline = 600;
    const OnsetSettings& settings = study.onsetSettings;
    if (const auto source = study.indexOf(settings.baselineRecording);
        source && m_options.prefersBaseline && settings.baseline == OnsetSettings::Against::Stretch)
        if (const Seconds distance =
                std::abs(study.recordings[*source].span.start + settings.baselineSpan.start - seizure.span.start);
            distance > nearBaseline)
            request.doubts << Tr::tr("The chosen baseline lies %1 away from this seizure, so a change of state can "
                                     "pass for an onset.")
                                  .arg(durationText(std::round(distance / 60) * 60));
    const std::optional<std::size_t> index = seizure.kind == StudyEvent::Kind::Mark
                                                 ? seizureOfTick(m_seizures, seizure.recording, seizure.mark.onset)
                                                 : std::nullopt;
    for (const Mark& tick : index ? ticksOf(m_patient, m_seizures, *index) : std::vector<Mark>())
        for (const QString& channel : tick.channels)
            request.options.ticks.push_back(
                {channel, tick.type == marktype::recruited ? std::optional(tick.onset) : std::nullopt});
    return request;
}

std::optional<std::size_t> seizureOfTick(std::span<const Seizure> seizures, std::size_t recording, Seconds time)
{
    for (const Seconds lead : {0.0, tickLead}) {
        for (std::size_t index = 0; index < seizures.size(); ++index) {
            const Span span = seizures[index].span;
            // A seizure without an end is analysed as far as any.
            if (seizures[index].recording == recording &&
                Span{span.start - lead, span.isEmpty() && lead > 0 ? span.start + RecruitmentOptions().after : span.end}
                    .contains(time))
                return index;
        }
    }
    return std::nullopt;
}

std::vector<MarkChange> editTick(const Patient& patient, std::size_t seizure, const TickEdit& edit)
{
    const std::vector<Seizure> seizures = patient.seizures();
    const std::size_t recording = seizures.at(seizure).recording;
    const QString& path = patient.study.recordings[recording].path;
    const Seconds time = edit.kind == TickEdit::Kind::Set ? edit.time : seizures[seizure].span.start;
    if (seizureOfTick(seizures, recording, time) != seizure || time < 0 ||
        time > patient.study.recordings[recording].recording->duration())
        return {};
    std::vector<MarkChange> changes;
    for (const Mark& tick : ticksOf(patient, seizures, seizure))
        if (edit.channel.isEmpty() || tick.channels.contains(edit.channel))
            changes.push_back({path, tick, std::nullopt});
    if (edit.kind != TickEdit::Kind::Compute)
        changes.push_back({path, std::nullopt,
                           Mark{.id = newMarkId(),
                                .onset = time,
                                .type = edit.kind == TickEdit::Kind::Set ? marktype::recruited : marktype::notRecruited,
                                .channels = {edit.channel}}});
    return changes;
}

std::vector<bool> comparedSeizures(const Study& study, std::span<const Seizure> seizures)
{
    std::vector<bool> flags;
    for (const SeizureReading& reading : readingsOf(study, seizures))
        flags.push_back(reading.isCompared);
    return flags;
}

QString onsetSettingsText(const OnsetSettings& settings, const QString& montage)
{
    const QLocale locale;
    const auto band = [&](Band one) { return locale.toString(one.low) + "–" + locale.toString(one.high); };
    const QStringList baselines{Tr::tr("the usual baseline"), Tr::tr("the whole study's background"),
                                Tr::tr("a chosen stretch of %1").arg(durationText(settings.baselineSpan.duration()))};
    return Tr::tr("%1; %2 Hz over %3 Hz, bias %4, threshold %5, against %6.")
        .arg(montage, band(settings.fast), band(settings.slow), locale.toString(settings.bias),
             locale.toString(settings.threshold), baselines[static_cast<int>(settings.baseline)]);
}

QStringList onsetSentences(const Recruitment& recruitment)
{
    const auto listed = [](const QStringList& channels) {
        constexpr qsizetype longest = 70;
        const QString text = rangesText(channels);
        return text.size() > longest ? Tr::tr("%1 channels").arg(channels.size()) : text;
    };
    QStringList byPerson;
    QStringList removed;
    bool isComputed = true;
    for (const RecruitedChannel& channel : recruitment.channels) {
        if (channel.isByPerson)
            (channel.onset ? byPerson : removed) << channel.trace.name;
        isComputed = isComputed && (!channel.isByPerson || channel.role() != RecruitedChannel::Role::Onset);
    }
    const QStringList onset = onsetChannels(recruitment);
    QStringList sentences{onset.isEmpty()
                              ? Tr::tr("No channel shows a clear onset.")
                              : (isComputed ? Tr::tr("Computed onset: %1.") : Tr::tr("Onset: %1.")).arg(listed(onset))};
    if (const QStringList involved = involvedChannels(recruitment); !involved.isEmpty())
        sentences << Tr::tr("Involved later: %1.").arg(listed(involved));
    if (!byPerson.isEmpty())
        sentences << Tr::tr("Set by a reader: %1.").arg(listed(byPerson));
    if (!removed.isEmpty())
        sentences << Tr::tr("Removed by a reader: %1.").arg(listed(removed));
    return sentences + rankingSentences(labelsIn(recruitment.channels));
}

} // namespace ictoscope
