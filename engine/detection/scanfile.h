#pragma once

#include "engine/detection/model.h"

namespace ictoscope {

/// A whole or partial scan, at little more than a byte for each window and channel. Written atomically.
void saveScan(const QString& path, const Scan& scan);

/// Throws Error for a damaged file or a newer format.
Scan loadScan(const QString& path);

/// Where, in `folder`, scanResumably() keeps its work on exactly this model, recording and these bad channels.
QString checkpointPath(const QString& folder, const Model& model, const Recording& recording,
                       const QStringList& badChannels);

/// Scans, going on from what is at `checkpoint` and saving there every `interval` and on Cancel. The caller removes the
/// file once the result is safe.
Scan scanResumably(const Model& model, const Recording& recording, const QStringList& badChannels,
                   const QString& checkpoint, Seconds interval, const Progress& progress = {});

} // namespace ictoscope
