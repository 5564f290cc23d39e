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
enum class KindReason { Default, Label, Unit, Neighbours, Sidecar, User };

/// One signal of a recording other than an annotation signal.
struct Channel {
    QString label; ///< As stored, trimmed.
    QString name;  ///< Unique within the recording: the second channel with a label is "LABEL#2".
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

    bool isVoltage() const { return unit == "uV"; }
    bool isBioelectric() const { return kind != ChannelKind::Trigger && kind != ChannelKind::Other; }
    bool isUsableEeg() const { return usable && kind == ChannelKind::Eeg; }
    bool operator==(const Channel&) const = default;
};

/// What a channel records, judged by its label and unit.
ChannelKind channelKindOf(const QString& label, const QString& unit);

/// Gives each channel its kind, going by the whole list too: a depth electrode may be named like another kind of lead.
void assignKinds(std::vector<Channel>& channels);

/// The keys are the same in every language, in the order of ChannelKind.
QStringList channelKindKeys();
QString channelKindTitle(ChannelKind kind);
/// Translated: the kind and the reason for it, such as "ECG, by its name".
QString kindText(const Channel& channel);

} // namespace ictoscope
