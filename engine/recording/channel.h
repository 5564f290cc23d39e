#pragma once

#include "engine/core/units.h"

#include <QStringList>

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace ictoscope {

/// Only Eeg channels, which include intracranial ones, enter averages and detection.
enum class ChannelKind { Eeg, Ecg, Eog, Emg, Trigger, Other };

/// What a channel's kind was told by.
enum class KindReason { Default, Label, Unit, Neighbours, Sidecar, User, File };

/// What a data set's clinicians say of an implanted contact. None where its tables do not say.
struct ContactLabels {
    std::optional<bool> isOnsetZone;
    std::optional<bool> isResected;
    QString anatomy;

    bool operator==(const ContactLabels&) const = default;
};

/// One signal of a recording other than an annotation signal.
struct Channel {
    QString label; ///< As stored, trimmed.
    QString name;  ///< Unique within the recording: fullLabel(), and for the second such channel "LABEL#2".
    QString unit;  ///< "uV" for any voltage, otherwise as stored.
    QString transducer;
    QString prefiltering;
    ChannelKind kind = ChannelKind::Eeg;
    Hertz rate = 0;
    int samplesPerRecord = 0;
    bool usable = true; ///< False where the header gives no scale; such a channel reads as zeros.

    /// The header's scale, in `storedUnit`.
    QString storedUnit;
    double physicalMinimum = 0;
    double physicalMaximum = 0;
    double digitalMinimum = 0;
    double digitalMaximum = 0;

    /// A value in `unit` is `gain * digital + offset`.
    double gain = 0;
    double offset = 0;
    std::int64_t byteInRecord = 0;

    KindReason kindReason = KindReason::Default;
    /// These come from a BIDS data set's tables.
    bool isImplanted = false;
    bool isListedAsBad = false;
    QChar hemisphere;                              ///< 'L', 'R' or null.
    std::optional<std::array<double, 3>> position; ///< In the table's own space and unit.

    /// What the file says it is recorded against, where that is not what most of its EEG channels are.
    QString reference;

    ContactLabels labels;
    /// Whether the x, y and z of `position` are known to run to the patient's right, to the front and up.
    bool isPositionOriented = false;

    /// "F7-T7" for the label F7 with the reference T7.
    QString fullLabel() const { return reference.isEmpty() ? label : label + '-' + reference; }
    bool isVoltage() const { return unit == "uV"; }
    bool isBioelectric() const { return kind != ChannelKind::Trigger && kind != ChannelKind::Other; }
    bool isUsableEeg() const { return usable && kind == ChannelKind::Eeg; }
    bool operator==(const Channel&) const = default;
};

/// What a channel records, judged by its label and unit.
ChannelKind channelKindOf(const QString& label, const QString& unit);

/// Gives each channel its kind, going by the whole list too: a depth electrode may be named like another kind of lead.
void assignKinds(std::vector<Channel>& channels);

/// Takes the word of a file or a data set for what a channel records, such as "SEEG" or "MISC". An EEG that is plainly
/// something else stays that, since converters give every channel the recording's type unless they are told otherwise.
void takeStatedType(Channel& channel, const QString& type, KindReason reason);

/// Empties each reference that says no more than the label does, or that most of the EEG channels share.
void keepOwnReferences(std::vector<Channel>& channels);

/// The keys are the same in every language, in the order of ChannelKind.
QStringList channelKindKeys();
QString channelKindTitle(ChannelKind kind);
/// Translated: the kind and the reason for it, such as "ECG, by its name".
QString kindText(const Channel& channel);

} // namespace ictoscope
