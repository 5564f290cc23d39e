#pragma once

#include "tests/support/edfbuilder.h"

namespace ictoscope::test {

/// Adds to the background of a channel, in uV.
using Addition = std::function<double(int channel, Seconds time)>;

/// Contacts E1, E2 and so on, with a background of about 20 uV whose power falls with frequency, and `addition` on top.
EdfBuilder syntheticEeg(int channelCount, int seconds, int seed, const Addition& addition = {}, int rate = 256);

/// A discharge of about 120 uV with harmonics, which slows from 8 to 3 Hz over `span`; 0 outside it.
double dischargeAt(Span span, Seconds time);

} // namespace ictoscope::test
