#pragma once

#include "engine/detection/model.h"
#include "engine/signal/electrodes/montage.h"

namespace ictoscope {

/// A model's verdict on a channel, beside what a person has marked.
struct JudgedChannel {
    /// Unmarked is any channel of a seizure whose marks name none.
    enum class Outcome { Unmarked, Hit, Miss, False, Quiet };

    Derivation trace;
    ChannelVerdict verdict;
    Outcome outcome = Outcome::Unmarked;

    bool isMarked() const { return outcome == Outcome::Hit || outcome == Outcome::Miss; }
};

/// In the order of the verdicts. `marked` may name contacts where these are of pairs, and the other way round.
std::vector<JudgedChannel> judgedChannels(const std::vector<ChannelVerdict>& verdicts, const Recording& recording,
                                          const QStringList& marked);

/// The traces that a scan's channels stand for. Of one that is not of a usual montage, only the names are filled in.
std::vector<Derivation> tracesNamed(const QStringList& names, const Recording& recording);

QStringList eegTraceNames(std::span<const Derivation> traces);

/// Those of `names` that concern none of the traces of these names.
QStringList channelsLeftOut(const QStringList& names, const QStringList& traceNames, const Recording& recording);

/// The ictal ones or, where none is, those that come closest.
QStringList leadingChannels(const std::vector<ChannelVerdict>& verdicts);

} // namespace ictoscope
