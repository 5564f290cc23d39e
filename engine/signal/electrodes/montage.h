#pragma once

#include "engine/recording/recording.h"
#include "engine/signal/electrodes/electrodes.h"
#include "engine/signal/electrodes/geometry.h"

#include <span>

namespace ictoscope {

/// One trace: a channel of a recording, less the mean of some others of the same rate and unit.
struct Derivation {
    QString name; ///< Unique within its montage: the channel's name, or "F7-T3".
    int channel = 0;
    std::vector<int> reference;
    /// What the trace shows, as ParsedLabel::contact: one contact, or both of a bipolar pair.
    QStringList contacts;
    QString group; ///< The chain or electrode, by which traces are set apart.
    Side side = Side::None;
    Naming naming = Naming::Scalp;

    static constexpr auto notEegGroup = "+";
    /// The same for this trace in a recording that spells its name differently.
    QString key() const { return channelKey(name, naming); }
    bool isEeg() const { return group != QLatin1String(notEegGroup); }
    bool operator==(const Derivation&) const = default;
};

/// A montage by name, which applies to any recording that has its channels.
struct Montage {
    enum class Kind {
        AsRecorded,
        Longitudinal,
        Transverse,
        Average,
        Reference,
        Neighbours,
        Custom,
        Laplacian,
        ElectrodeAverage
    };
    /// A row of a custom montage. With no reference the channel is as recorded; with several, against their mean.
    struct Row {
        QString channel;
        QStringList reference;
        bool operator==(const Row&) const = default;
    };

    Kind kind = Kind::AsRecorded;
    QString name;          ///< Of a custom montage.
    QStringList reference; ///< Of Kind::Reference.
    std::vector<Row> rows; ///< Of a custom montage.

    QString title() const;
    bool operator==(const Montage&) const = default;
};

/// The names in files and on the command line, in the order of Montage::Kind.
QStringList montageKeys();

/// The traces of `montage`, followed by the channels that are not EEG. Empty where the montage does not apply. Channels
/// named in `bad` stay out of averages.
std::vector<Derivation> derive(const Recording& recording, const Montage& montage, const QStringList& bad = {});

/// The same where the electrodes' shapes are known, so that neighbours end with a grid's row. Models do not use shapes.
std::vector<Derivation> derive(const Recording& recording, const Montage& montage, const QStringList& bad,
                               const ElectrodeShapes& shapes);

/// The usable EEG channels as recorded, without the bad ones.
std::vector<Derivation> eegChannels(const Recording& recording, const QStringList& bad = {});

/// Like eegChannels, but referential 10-20 channels become longitudinal pairs; those that no pair holds stay as they
/// are.
std::vector<Derivation> bipolarWherePossible(const Recording& recording, const QStringList& bad = {});

/// The recording's own names of the channels that `bad` names, however it spells them, and of those that its data
/// set lists as bad.
QStringList badChannelsOf(const Recording& recording, const QStringList& bad);

/// Whether a trace draws on a channel that has no scale or is among `ownBad`, which badChannelsOf() gave.
bool drawsOnBadChannel(const Recording& recording, const Derivation& trace, const QStringList& ownBad);

/// The naming that the traces of one montage share.
inline Naming namingOf(std::span<const Derivation> traces)
{
    return traces.empty() ? Naming::Scalp : traces.front().naming;
}

/// Whether most EEG channels carry 10-20 or 10-10 names, as opposed to numbered contacts of implanted electrodes.
bool isScalpRecording(const Recording& recording);
bool isRecordedBipolar(const Recording& recording);

/// Whether a mark or result on the channel `name` concerns `trace`: it is the same signal, a contact of that pair, or a
/// pair that holds that contact. Two different pairs do not concern each other. Parses `name`: not for inner loops.
bool concerns(const QString& name, const Derivation& trace);
/// The indices of the traces that `name` concerns.
std::vector<int> tracesConcerned(const QString& name, std::span<const Derivation> traces);

class RecordReader;

/// The loaded samples that a trace lacks: those of its channel, and those that half or more of its references lack.
std::vector<SampleRange> missingIn(const RecordReader& reader, const Derivation& trace);

/// The same as below. `missing` gets what each trace lacks, counted from its first sample; a straight line spans that.
std::vector<std::vector<float>> readDerivations(const Recording& recording, std::span<const Derivation> traces,
                                                RecordRange records, std::vector<std::vector<SampleRange>>& missing);

/// The samples of each trace over `records`, in the unit of its channel. Throws RecordingLost.
std::vector<std::vector<float>> readDerivations(const Recording& recording, std::span<const Derivation> traces,
                                                RecordRange records);

} // namespace ictoscope
