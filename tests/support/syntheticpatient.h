#pragma once

#include "engine/detection/model.h"
#include "tests/support/syntheticeeg.h"

namespace ictoscope::test {

/// Four channels, with a discharge on E1 and E2 over each of `seizures`.
EdfBuilder seizureEeg(int seconds, int seed, const std::vector<Span>& seizures, int rate = 256);

/// Writes the recording, and marks each of `seizures` on `channels`.
LabelledRecording labelled(const EdfBuilder& builder, const QString& path, const std::vector<Span>& seizures,
                           const QStringList& channels = {});

/// A recipe whose search for C and gamma, if it has one, is small enough for a test.
Recipe quickRecipe(const QString& method, Settings settings = {});

/// The methods that detect.
QStringList detectionMethods();

/// Writes NAME_events.tsv beside the recording.
void writeEventsBeside(const LabelledRecording& recording);

} // namespace ictoscope::test
