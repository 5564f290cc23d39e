#pragma once

#include "engine/analysis/onset/recruitment.h"
#include "widgets/panels/map/mappicture.h"

namespace ictoscope {

/// Each channel's delay, with the onset channels ringed.
MapPicture delayMap(const Recruitment& seizure, const QString& title);

/// Those of several seizures, on one scale.
std::vector<MapPicture> delayMaps(std::span<const Recruitment> seizures, const QStringList& titles);

/// In how many of the seizures each channel is an onset channel. Those of at least half are ringed.
MapPicture agreementMap(const OnsetAgreement& agreement, const QString& title);

/// The change from the baseline at `count` evenly spaced times from the first onset, with the channels ringed that have
/// joined by then.
std::vector<MapPicture> spreadFrames(const Recruitment& seizure, int count);

/// The top of a colour scale for RecruitedChannel::changeDb: 20 dB or more, so that a small change looks small.
double highestChangeDb(const Recruitment& seizure);

} // namespace ictoscope
