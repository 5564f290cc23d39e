#pragma once

#include "engine/analysis/onset/recruitment.h"
#include "engine/study/patientevents.h"

namespace ictoscope {

/// What one intracranial seizure's onset is computed from. The panel, the map, the page, the command line and the
/// report all take it from OnsetPlan, and so show one result.
struct OnsetRequest {
    RecordingPtr recording;
    Span span; ///< In the recording's time.
    RecruitmentOptions options;
    QString montage;
    QStringList doubts;

    /// Throws as recruitmentOf() does.
    Recruitment compute(const Progress& progress = {}) const;
};

/// A patient's settings, montage, baseline and ticks. It refers to the patient, which must outlive it; its requests do
/// not. Reads no signal.
class OnsetPlan {
public:
    explicit OnsetPlan(const Patient& patient);

    /// Of a whole seizure or a proposal.
    OnsetRequest requestFor(const StudyEvent& seizure) const;
    /// The scalp's analysis uses it too.
    const Baseline& baseline() const { return m_options.baseline; }

private:
    const Patient& m_patient;
    std::vector<Seizure> m_seizures;
    RecruitmentOptions m_options;
    QStringList m_doubts;
};

/// The seizure that a tick at `time` of a recording belongs to: the one that holds it, or else one that starts within
/// 15 s after it.
std::optional<std::size_t> seizureOfTick(std::span<const Seizure> seizures, std::size_t recording, Seconds time);

/// What a reader does to one channel's onset.
struct TickEdit {
    enum class Kind { Set, Remove, Compute };

    Kind kind = Kind::Set;
    QString channel;  ///< Empty for all, with Kind::Compute.
    Seconds time = 0; ///< In the time of the seizure's recording.
};

/// The changes that put it in the place of the channel's earlier ticks in a marked seizure. None where the time would
/// not belong to that seizure.
std::vector<MarkChange> editTick(const Patient& patient, std::size_t seizure, const TickEdit& edit);

/// For each of the seizures, whether the reader has left it in the comparison of all.
std::vector<bool> comparedSeizures(const Study& study, std::span<const Seizure> seizures);

/// Translated: the montage, the bands, the test and the baseline.
QString onsetSettingsText(const OnsetSettings& settings, const QString& montage);

/// Translated: which channels start a seizure and which join later, and whose word that is.
QStringList onsetSentences(const Recruitment& recruitment);

} // namespace ictoscope
