#pragma once

#include "tests/support/edfbuilder.h"

namespace ictoscope::test {

/// Adds to the background of a channel, in uV.
using Addition = std::function<double(int channel, Seconds time)>;

/// Contacts E1, E2 and so on, with a background of about 20 uV whose power falls with frequency, and `addition` on top.
EdfBuilder syntheticEeg(int channelCount, int seconds, int seed, const Addition& addition = {}, int rate = 256);

/// The same with half that background, on the 19 referential contacts of the 10-20 system, chain by chain: Fp1, F7, T3,
/// T5, O1, F3, C3, P3, then Fp2 to P4 likewise, then Fz, Cz and Pz.
EdfBuilder syntheticScalpEeg(int seconds, int seed, const Addition& addition = {}, int rate = 256);

/// The samples of a recording without gaps, to be altered and written anew. Another `rate` is reached by linear
/// interpolation.
EdfBuilder copyOf(const Recording& recording, int rate = 0);

/// A discharge of about 120 uV with harmonics, which slows from 8 to 3 Hz over `span`; 0 outside it.
double dischargeAt(Span span, Seconds time);

/// Irregular waves of 2 to 8 Hz and about 90 uV, as of deep sleep.
double slowWavesAt(int channel, Seconds time);

} // namespace ictoscope::test
