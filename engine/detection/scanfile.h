#pragma once

#include "engine/detection/model.h"

#include <QJsonObject>

namespace ictoscope {

/// A scan as part of a file. Reading throws DamagedField.
QJsonObject scanObjectOf(const Scan& scan);
Scan scanFrom(const QJsonObject& json);

/// A whole or partial scan, at little more than a byte for each window and channel. Written atomically.
void saveScan(const QString& path, const Scan& scan);

/// Throws Error for a damaged file or a newer format.
Scan loadScan(const QString& path);
/// The same two with Recording::modifiedMs() of what was scanned, which a file need not state.
void saveDatedScan(const QString& path, const Scan& scan, std::optional<std::int64_t> modifiedMs);
Scan loadDatedScan(const QString& path, std::optional<std::int64_t>& modifiedMs);

/// The same in the user's cache, under a name as DiskCache takes it. Neither throws: a scan that could not be kept, or
/// is damaged, counts as absent.
void cacheScan(const QString& name, const Scan& scan);
std::optional<Scan> cachedScan(const QString& name);

/// Where, in `folder`, to keep an unfinished scan of exactly this model, recording and these bad channels.
QString checkpointPath(const QString& folder, const Model& model, const Recording& recording,
                       const QStringList& badChannels);

/// What is at a checkpoint. One that is absent or damaged gives no windows, which only costs the time to scan again.
Scan loadCheckpoint(const QString& path);

/// scan(), which hands all the windows so far to `keep` every `interval` and on Cancel.
Scan scanResumably(const Model& model, const Recording& recording, const ScanOptions& options,
                   const std::function<void(const Scan&)>& keep, Seconds interval, const Progress& progress = {});

} // namespace ictoscope
