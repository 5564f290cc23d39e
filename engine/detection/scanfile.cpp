#include "engine/detection/scanfile.h"

#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/learning/packednumbers.h"
#include "engine/store/diskcache.h"

#include <QDir>
#include <QElapsedTimer>

namespace ictoscope {
namespace {

constexpr FileFormat scanFormat{"ictoscope-scan", 2};
/// Version 1 has no "unguarded", and is still written where there is none.
constexpr FileFormat plainScanFormat{scanFormat.name, 1};

/// Windows a step apart are stored as three numbers: the first centre, the first knownAt, and how many they are.
std::vector<double> runsOf(const Scan& scan)
{
    std::vector<double> runs;
    for (std::size_t first = 0, end = 1; first < scan.centres.size(); ++end) {
        const Seconds ahead = static_cast<double>(end - first) * scan.step;
        if (end < scan.centres.size() && scan.centres[end] == scan.centres[first] + ahead &&
            scan.knownAt[end] == scan.knownAt[first] + ahead)
            continue;
        runs.insert(runs.end(), {scan.centres[first], scan.knownAt[first], static_cast<double>(end - first)});
        first = end;
    }
    return runs;
}

QByteArray scanBytesOf(const Scan& scan, std::optional<std::int64_t> modifiedMs = {})
{
    QJsonObject json = scanObjectOf(scan);
    if (modifiedMs)
        json["recordingModified"] = qint64{*modifiedMs};
    return storedFileBytes(json, scan.unguarded.empty() ? plainScanFormat : scanFormat, false);
}

} // namespace

Scan scanFrom(const QJsonObject& json)
{
    Scan scan{.channels = textsAt(json, "channels"),
              .step = numberAt(json, "step"),
              .probability = floatsAt(json, "probability"),
              .complete = json["complete"].toBool()};
    const std::size_t count = scan.probability.size();
    if (scan.step <= 0 || scan.step > limits::recordingSeconds)
        throw DamagedField("step");
    if (json.contains("unguarded"))
        scan.unguarded = floatsAt(json, "unguarded", count);
    for (const std::vector<float>* values : {&scan.probability, &scan.unguarded})
        if (std::ranges::any_of(*values, [](float p) { return p < 0 || p > 1; }))
            throw DamagedField("probability");
    scan.channelProbability = bytesAt(json, "channelProbability", count * scan.channels.size());
    const std::vector<double> runs = doublesAt(json, "times");
    for (std::size_t at = 0; at + 2 < runs.size(); at += 3) {
        if (runs[at + 2] < 1 || runs[at + 2] > static_cast<double>(count - scan.centres.size()))
            throw DamagedField("times");
        for (std::size_t index = 0; index < static_cast<std::size_t>(runs[at + 2]); ++index) {
            const Seconds ahead = static_cast<double>(index) * scan.step;
            scan.centres.push_back(runs[at] + ahead);
            scan.knownAt.push_back(runs[at + 1] + ahead);
        }
    }
    if (scan.centres.size() != count || !std::ranges::is_sorted(scan.centres) || !std::ranges::is_sorted(scan.knownAt))
        throw DamagedField("times");
    return scan;
}

QJsonObject scanObjectOf(const Scan& scan)
{
    QJsonObject json{{"channels", QJsonArray::fromStringList(scan.channels)},
                     {"step", scan.step},
                     {"complete", scan.complete},
                     {"times", packed(runsOf(scan))},
                     {"probability", packed(scan.probability)},
                     {"channelProbability", packed(scan.channelProbability)}};
    if (!scan.unguarded.empty())
        json["unguarded"] = packed(scan.unguarded);
    return json;
}

void saveScan(const QString& path, const Scan& scan)
{
    writeFileAtomically(path, scanBytesOf(scan));
}

Scan loadScan(const QString& path)
{
    return readStoredFile(path, scanFormat, scanFrom);
}

void saveDatedScan(const QString& path, const Scan& scan, std::optional<std::int64_t> modifiedMs)
{
    writeFileAtomically(path, scanBytesOf(scan, modifiedMs));
}

Scan loadDatedScan(const QString& path, std::optional<std::int64_t>& modifiedMs)
{
    return readStoredFile(path, scanFormat, [&](const QJsonObject& json) {
        const QJsonValue stated = json["recordingModified"];
        modifiedMs = stated.isDouble() ? std::optional<std::int64_t>(stated.toInteger()) : std::nullopt;
        return scanFrom(json);
    });
}

void cacheScan(const QString& name, const Scan& scan)
{
    DiskCache(Cached::Scans).write(name, scanBytesOf(scan));
}

std::optional<Scan> cachedScan(const QString& name)
{
    const std::optional<QByteArray> bytes = DiskCache(Cached::Scans).read(name);
    try {
        return bytes ? std::optional(scanFrom(parseStoredFile(*bytes, name, scanFormat))) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

QString checkpointPath(const QString& folder, const Model& model, const Recording& recording,
                       const QStringList& badChannels)
{
    const QString subject =
        QFileInfo(recording.path()).absoluteFilePath() + recording.cacheKey() + badChannels.join('\n');
    return QDir(folder).filePath(digestOf(modelBytes(model) + subject.toUtf8()) + ".partial-scan");
}

Scan loadCheckpoint(const QString& path)
{
    try {
        return loadScan(path);
    } catch (const Error&) {
        return {};
    }
}

Scan scanResumably(const Model& model, const Recording& recording, const ScanOptions& options,
                   const std::function<void(const Scan&)>& keep, Seconds interval, const Progress& progress)
{
    Scan soFar = options.resumeFrom;
    QElapsedTimer sinceKept;
    sinceKept.start();
    ScanOptions keeping = options;
    keeping.onWindows = [&](const Scan& more) {
        if (options.onWindows)
            options.onWindows(more);
        soFar.append(more);
        if (static_cast<double>(sinceKept.elapsed()) >= 1000 * interval) {
            keep(soFar);
            sinceKept.start();
        }
    };
    try {
        return scan(model, recording, keeping, progress);
    } catch (const Cancelled&) {
        if (!soFar.centres.empty())
            keep(soFar);
        throw;
    }
}

} // namespace ictoscope
