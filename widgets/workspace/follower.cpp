#include "widgets/workspace/follower.h"

#include "engine/core/tr.h"
#include "engine/detection/follow.h"
#include "engine/recording/formats/samplefile.h"

#include <QFileInfo>
#include <QThread>

namespace ictoscope {
namespace {

/// Without a model there is nothing to scan, only new records to show.
void watchGrowth(RecordingPtr recording, const Progress& progress, const std::function<void(RecordingPtr)>& onGrown)
{
    for (;; QThread::msleep(100)) {
        progress.check();
        const EdfHeader& header = recording->header();
        if (QFileInfo(recording->sampleFile() ? recording->sampleFile()->path : recording->path()).size() >=
            header.headerBytes + (recording->recordCount() + 1) * header.recordBytes) {
            recording = Recording::open(recording->path());
            onGrown(recording);
        }
    }
}

} // namespace

Follower::Follower(Workspace& workspace) : m_workspace(workspace)
{
    m_following.onFailed = [this](const QString& message) {
        m_workspace.notify(Tr::tr("Following has stopped.") + ' ' + message);
        emit followingChanged();
    };
    connect(&workspace, &Workspace::studyChanged, this, [this] {
        m_following.cancel();
        emit followingChanged();
    });
    // Alerts must come from the model and the sensitivity that the window shows.
    const auto relaunch = [this] {
        if (isFollowing())
            launch();
    };
    connect(&workspace.results(), &Results::modelChanged, this, relaunch);
    for (const auto signal : {&Results::scanningEnded, &Results::detectionsChanged})
        connect(&workspace.results(), signal, this, [this] {
            if (isFollowing() && m_isOnlyWatching && canAlert())
                launch();
        });
    connect(&workspace.results(), &Results::sensitivityStored, this, relaunch);
}

std::optional<std::size_t> Follower::followedIndex() const
{
    const auto& recordings = m_workspace.study().recordings;
    const auto entry = std::ranges::find(recordings, m_path, &StudyRecording::path);
    return entry == recordings.end() ? std::nullopt : std::optional<std::size_t>(entry - recordings.begin());
}

void Follower::start()
{
    View& view = m_workspace.view();
    if (!view.recording())
        return;
    m_path = view.recording()->path;
    view.scrollTo(std::max(view.recording()->span.start, view.recording()->span.end - view.page().duration()));
    if (!m_workspace.study().activeModel())
        m_workspace.notify(Tr::tr("No model is active, so new signal is shown but raises no alert."));
    launch();
    emit followingChanged();
}

void Follower::stop()
{
    if (!isFollowing())
        return;
    m_following.cancel();
    // Saves the study and scans the grown file under its new identity.
    m_workspace.editStudy([](Study&) {});
    m_workspace.results().resume();
    emit followingChanged();
}

void Follower::grow(const RecordingPtr& recording)
{
    const auto index = followedIndex();
    if (!index)
        return;
    View& view = m_workspace.view();
    const Span before = m_workspace.study().recordings[*index].span;
    const bool wasAtEnd = view.page().widened(1e-3).contains(before.end);
    m_workspace.growRecording(*index, recording);
    if (wasAtEnd)
        view.scrollTo(std::max(view.page().start, before.start + recording->duration() - view.page().duration()));
}

bool Follower::canAlert() const
{
    const Results& results = m_workspace.results();
    const auto scan = results.scan(*followedIndex());
    return results.model() && (!results.isScanning() || (scan && scan->complete));
}

void Follower::launch()
{
    const std::size_t index = *followedIndex();
    const Results& results = m_workspace.results();
    const RecordingPtr recording = m_workspace.study().recordings[index].recording;
    // Two scans of one file would get in each other's way, so this one waits for the study's to have passed it.
    m_isOnlyWatching = !canAlert();
    if (m_isOnlyWatching) {
        if (m_workspace.study().activeModel())
            m_workspace.hint(Tr::tr("Alerts are paused until the model has scanned this recording."));
        m_following.start(
            [this, recording](const Progress& progress, const Job::Post& post) {
                watchGrowth(recording, progress,
                            [&](const RecordingPtr& grown) { post([this, grown] { grow(grown); }); });
                return true;
            },
            [](bool) {});
        return;
    }
    const auto stored = results.scan(index);
    const FollowOptions options{.badChannels = m_workspace.study().badChannels,
                                .sensitivity = results.sensitivity(),
                                .idleLimit = allTime.end,
                                .resumeFrom = stored ? *stored : Scan()};
    const auto onWindows = [this](const RecordingPtr& grown, const Scan& more) {
        grow(grown);
        if (isFollowing())
            m_workspace.results().extend(*followedIndex(), more);
    };
    const auto onAlert = [this](const Detection& event) {
        const Seconds onset = m_workspace.study().recordings[*followedIndex()].span.start + event.span.start;
        const QString text =
            m_workspace.results().predicts() ? Tr::tr("Seizure warning at %1.") : Tr::tr("Seizure detected at %1.");
        emit alerted(text.arg(m_workspace.clockAt(onset)) + ' ' + event.channels.join(", "));
    };
    m_following.start(
        [model = *results.model(), path = m_path, options, onWindows, onAlert](const Progress& progress,
                                                                               const Job::Post& post) {
            FollowOptions posting = options;
            posting.onWindows = [&](const RecordingPtr& grown, const Scan& more) {
                post([=] { onWindows(grown, more); });
            };
            posting.onAlert = [&](const Detection& event) { post([=] { onAlert(event); }); };
            follow(model, path, posting, progress);
            return true;
        },
        [this](bool) { emit followingChanged(); });
}

} // namespace ictoscope
