#pragma once

#include "app/cli/command.h"
#include "engine/signal/electrodes/montage.h"

namespace ictoscope::cli {

QCommandLineOption montageOption();

/// Throws UsageError for a name that is none, and Error where it does not apply to the recording.
Montage givenMontage(const Call& call, const Recording& recording);

} // namespace ictoscope::cli
