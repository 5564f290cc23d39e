#include "engine/recording/growth.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/formats.h"
#include "engine/recording/formats/samplefile.h"
#include "engine/recording/recordingid.h"
#include <QElapsedTimer>
#include <QFileInfo>
#include <thread>

namespace ictoscope {
namespace {

constexpr Seconds stalledAfter = 30;

using GrowthStamp = std::vector<std::pair<qint64, QDateTime>>;

/// Most formats keep their samples in another file than the one that stands for the recording.
GrowthStamp growthStampOf(const QString& path, const Recording* recording)
{
    GrowthStamp stamp;
    for (const QFileInfo& file :
         {QFileInfo(path), QFileInfo(recording && recording->sampleFile() ? recording->sampleFile()->path : path)})
        stamp.emplace_back(file.size(), file.lastModified());
    return stamp;
}

bool continues(const Recording& now, const Recording& before)
{
    // A file that holds one channel after another is written anew each time.
    const bool isAppended = !now.sampleFile() || !now.sampleFile()->isByChannel;
    return now.recordCount() >= before.recordCount() && now.start() == before.start() &&
           std::ranges::equal(now.channels(), before.channels(), {}, &Channel::name, &Channel::name) &&
           (!isAppended || SampleSignature::of(before).isOf(now));
}

Seconds elapsedOn(const QElapsedTimer& timer)
{
    return static_cast<double>(timer.elapsed()) / 1000;
}

class GrowthWatcher {
public:
    GrowthWatcher(const QString& path, const GrowthWatch& watch)
        : m_path(mainFileOf(path)), m_watch(watch), m_latest(watch.known)
    {
        for (QElapsedTimer* timer : {&m_sinceChange, &m_sinceSignal, &m_sinceRead})
            timer->start();
    }

    /// Returns whether to go on.
    bool look()
    {
        const GrowthStamp stamp = growthStampOf(m_path, m_latest.get());
        const bool hasChanged = std::exchange(m_stamp, stamp) != stamp;
        if (hasChanged)
            m_sinceChange.start();
        if (hasChanged || m_failure)
            reopen();
        if (!m_failure)
            m_sinceRead.start();
        const bool isIdle = !hasChanged && elapsedOn(m_sinceChange) >= m_watch.idleLimit;
        if (m_failure && (isIdle || elapsedOn(m_sinceRead) >= stalledAfter))
            std::rethrow_exception(m_failure);
        const bool stalls = elapsedOn(m_sinceSignal) >= stalledAfter && !std::exchange(m_isStalled, true);
        if (stalls && !isIdle && m_watch.onStalled)
            m_watch.onStalled();
        return !isIdle;
    }

private:
    void reopen()
    {
        // A writer can be caught with half a header, or replace the header while it is read; the next look succeeds.
        RecordingPtr now;
        bool isAnother = false;
        try {
            now = Recording::open(m_path);
            isAnother = m_latest && !continues(*now, *m_latest);
        } catch (const Error&) {
            m_failure = std::current_exception();
            return;
        }
        if (isAnother)
            throw RecordingLost(Tr::tr("%1 was replaced by another recording while it was followed. Start again.")
                                    .arg(now->fileName()));

        if (m_latest && now->recordCount() > m_latest->recordCount()) {
            m_sinceSignal.start();
            m_isStalled = false;
        }
        m_latest = now;
        try {
            m_watch.onGrown(now);
            m_failure = nullptr;
        } catch (const RecordingLost&) {
            m_failure = std::current_exception();
        }
    }

    QString m_path;
    const GrowthWatch& m_watch;
    RecordingPtr m_latest;
    GrowthStamp m_stamp;
    std::exception_ptr m_failure;

    bool m_isStalled = false;

    QElapsedTimer m_sinceChange;
    QElapsedTimer m_sinceSignal;
    QElapsedTimer m_sinceRead;
};

} // namespace

bool hasGrown(const Recording& recording)
{
    const SampleFile* samples = recording.sampleFile();
    const std::int64_t end =
        samples ? samples->endByte()
                : recording.header().headerBytes + recording.recordCount() * recording.header().recordBytes;
    if (QFileInfo(samples ? samples->path : recording.path()).size() <= end)
        return false;
    try {
        return Recording::open(recording.path())->recordCount() > recording.recordCount();
    } catch (const Error&) {
        return false;
    }
}

void watchGrowth(const QString& path, const GrowthWatch& watch, const Progress& progress)
{
    GrowthWatcher watcher(path, watch);
    for (progress.check(); watcher.look(); progress.check())
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
}

} // namespace ictoscope
