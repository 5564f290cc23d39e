#pragma once

#include "engine/detection/search/rise.h"
#include "engine/detection/training/trainingset.h"

#include <QJsonObject>

#include <optional>

namespace ictoscope {

inline constexpr auto leastRiseKey = "least-rise";
inline constexpr double defaultLeastRise = 0.45;

/// The background of each of a patient's intracranial traces, and how far the marked seizures rise above it. Contacts
/// differ tenfold in size, and in a large seizure nearly all of them change, so one classifier for all cannot tell
/// which take part. A rise is a natural logarithm of power, as riseOf() gives it.
struct ContactRises {
    std::map<QString, BandLevels> backgrounds; ///< By Derivation::key()
    /// Of the leading traces, in the median seizure. Above 0.
    float usualRise = 0;
    /// The share of the leading traces' rise from which a trace takes part. From 0, and below 1.
    float leastShare = 0;

    /// Also takes out of `seizureRows`, which index `set`, those that rise too little, unless their mark names
    /// channels. Gives nothing and takes none out unless the task is one patient's intracranial EEG, and its seizures
    /// rise. The rows are of the family "auto".
    static std::optional<ContactRises> fit(const TrainingTask& task, const TrainingSet& set,
                                           std::vector<std::size_t>& seizureRows);

    QJsonObject toJson() const;
    /// Throws DamagedField.
    static ContactRises fromJson(const QJsonObject& json);
};

/// Applies ContactRises, which must outlive it, to the rows of one recording. It leaves a trace without a background
/// as it is.
class RiseGauge {
public:
    RiseGauge(const ContactRises& rises, std::span<const Derivation> traces);

    /// What each row's decision value gains, up to a half: the share of the usual rise by which it exceeds both half of
    /// that and the window's median row. The classifier has often seen seizures on a waking background only, and is
    /// less sure of the same one in sleep.
    std::vector<float> liftsOf(const RowBlock& block) const;

    /// Lowers the rows' `levels`, which are as in Scan, to what their rise earns beside that of the window's
    /// `leadingCount` highest ictal rows: half of Scan::certain at the least share, and all of it at the whole.
    void grade(const RowBlock& block, std::size_t leadingCount, std::span<std::uint8_t> levels) const;

private:
    /// Over the row's recent windows.
    std::optional<float> riseAt(const RowBlock& block, std::size_t row) const;

    const ContactRises& m_rises;
    std::vector<const BandLevels*> m_backgrounds; ///< By trace; null where it has none.
};

} // namespace ictoscope
