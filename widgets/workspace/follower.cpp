#include "widgets/workspace/follower.h"

#include "engine/core/tr.h"
#include "engine/detection/follow.h"
#include "engine/recording/growth.h"
#include <QFileInfo>

namespace ictoscope {

Follower::Follower(Workspace& workspace) : m_workspace(workspace)
{
    m_following.onFailed = [this](const QString& message) { end(message); };
    connect(&workspace, &Workspace::changed, this, [this](StudyChange change) {
        if (isFollowing() && change.testFlag(StudyPart::Patient))
            end(Tr::tr("The study has been left."));
        else if (isFollowing() && !followedIndex())
            end(Tr::tr("The recording has been relinked."));
    });
    connect(&workspace.marks(), &StudyMarks::changed, this, &Follower::catchUpWithOthers);
    workspace.onChange(StudyPart::Report | StudyPart::Lengths, this, [this] { catchUpWithOthers(); });
    workspace.onChange(StudyPart::Recordings, this, [this] {
        m_catchingUp.cancel();
        m_caughtUpFor.clear();
    });
    // Alerts must come from the model and the sensitivity that the window shows.
    const auto relaunch = [this] {
        if (isFollowing())
            launch();
    };
    connect(&workspace.results(), &Results::modelChanged, this, relaunch);
    connect(&workspace.results(), &Results::detectionsChanged, this, [this] {
        if (isFollowing() && m_isOnlyWatching && canAlert())
            launch();
    });
    connect(&workspace.results(), &Results::scanningEnded, this, [this] {
        if (isFollowing() && m_isOnlyWatching)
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
    // A recording that another has followed by the clock is finished.
    const Study& study = m_workspace.study();
    const StudyRecording& last = study.recordings[study.originalCount() - 1];
    const Recording& shown = *view.recording()->recording;
    const StudyRecording& entry =
        startsLaterBy(shown, *last.recording).value_or(0) > shown.duration() - 1 ? last : *view.recording();
    m_path = entry.path;
    m_alertedUpTo = entry.recording->duration();
    view.scrollTo(std::max(entry.span.start, entry.span.end - view.page().duration()));
    m_workspace.hint(Tr::tr("Following %1.").arg(entry.recording->fileName()));
    launch();
    emit followingChanged();
}

void Follower::stop()
{
    if (isFollowing())
        end();
}

void Follower::end(const QString& reason)
{
    m_following.cancel();
    if (!reason.isEmpty())
        m_workspace.notify(Tr::tr("Following has stopped.") + ' ' + reason);
    // A stored scan is of one length of the file, so the grown one gets its own.
    if (!m_workspace.results().isScanning())
        m_workspace.results().resume();
    emit followingChanged();
}

void Follower::catchUpWithOthers()
{
    const Study& study = m_workspace.study();
    for (std::size_t index = 0; index < study.originalCount() && !m_catchingUp.isRunning(); ++index) {
        const StudyRecording& entry = study.recordings[index];
        Seconds furthest = 0;
        const MarkList marks = m_workspace.marks().of(index);
        for (const Mark& mark : *marks)
            furthest = std::max(furthest, mark.span().end);
        for (const auto& [id, page] : study.report.pages)
            furthest = std::max(furthest, id == entry.identity ? page.end : 0);
        if (furthest <= std::max(entry.recording->duration() + 1e-2, m_caughtUpFor.value(entry.identity)) ||
            (isFollowing() && entry.path == m_path))
            continue;
        m_caughtUpFor[entry.identity] = furthest;
        m_catchingUp.start(
            [entry](const Progress& progress) {
                const RecordingPtr now = Recording::open(entry.path, progress);
                return isSameRecording(entry, *now) ? now : entry.recording;
            },
            [this, index](const RecordingPtr& now) {
                if (now->recordCount() <= m_workspace.study().recordings[index].recording->recordCount() ||
                    (isFollowing() && followedIndex() == index))
                    return;
                m_workspace.growRecording(index, now);
                if (!isFollowing())
                    m_workspace.results().resume();
            });
    }
}

void Follower::tellOfStall()
{
    m_workspace.notify(
        Tr::tr("%1 has not grown for half a minute. Following goes on.").arg(QFileInfo(m_path).fileName()));
}

void Follower::grow(const RecordingPtr& recording)
{
    const auto index = followedIndex();
    if (!index)
        return;
    View& view = m_workspace.view();
    const bool wasAtEnd = view.page().widened(1e-3).contains(m_workspace.study().recordings[*index].span.end);
    m_workspace.growRecording(*index, recording);
    const Span now = m_workspace.study().recordings[*followedIndex()].span;
    if (wasAtEnd)
        view.scrollTo(std::max(now.start, now.end - view.page().duration()));
}

bool Follower::canAlert() const
{
    const Results& results = m_workspace.results();
    const auto scan = results.scan(*followedIndex());
    return results.model() && results.fitProblem(*followedIndex()).isEmpty() &&
           (!results.isScanning() || (scan && scan->complete));
}

void Follower::launch()
{
    const std::size_t index = *followedIndex();
    // Two scans of one file would get in each other's way, so this one waits for the study's to have passed it.
    m_isOnlyWatching = !canAlert();
    if (!m_isOnlyWatching)
        return launchAlerting(index);
    if (!m_workspace.results().fitProblem(index).isEmpty())
        m_workspace.notify(
            Tr::tr("The model does not fit this recording, so new signal is shown but raises no alert."));
    else if (m_workspace.study().activeModel())
        m_workspace.hint(Tr::tr("Alerts are paused until the model has scanned this recording."));
    else
        m_workspace.notify(Tr::tr("No model is active, so new signal is shown but raises no alert."));
    launchWatching(m_workspace.study().recordings[index].recording);
}

void Follower::launchWatching(const RecordingPtr& recording)
{
    m_following.start(
        [this, recording](const Progress& progress, const Job::Post& post) {
            watchGrowth(recording->path(),
                        {.idleLimit = allTime.end,
                         .known = recording,
                         .onGrown = [&](const RecordingPtr& grown) { post([this, grown] { grow(grown); }); },
                         .onStalled = [&] { post([this] { tellOfStall(); }); }},
                        progress);
            return true;
        },
        [](bool) {});
}

void Follower::launchAlerting(std::size_t index)
{
    const Study& study = m_workspace.study();
    const Results& results = m_workspace.results();
    const auto stored = results.scan(index);
    const FollowOptions options{.badChannels = study.badChannels,
                                .sensitivity = results.sensitivity(),
                                .idleLimit = allTime.end,
                                .resumeFrom = stored ? *stored : Scan(),
                                .channelKinds = study.channelKinds,
                                .alertsAfter = m_alertedUpTo,
                                .known = study.recordings[index].recording};
    const auto onWindows = [this](const RecordingPtr& grown, const Scan& more) {
        // The alerts of these windows are still to come.
        if (!more.knownAt.empty())
            m_alertedUpTo = std::max(m_alertedUpTo, more.knownAt.front() - 2 * more.step);
        grow(grown);
        if (isFollowing() && !m_isOnlyWatching)
            m_workspace.results().extend(*followedIndex(), more);
    };
    const auto onAlert = [this](const Detection& event) {
        m_alertedUpTo = std::max(m_alertedUpTo, event.alarm);
        const Seconds onset = m_workspace.study().recordings[*followedIndex()].span.start + event.span.start;
        const QString text =
            m_workspace.results().predicts() ? Tr::tr("Seizure warning at %1.") : Tr::tr("Seizure detected at %1.");
        emit alerted(text.arg(m_workspace.clockAt(onset)) + ' ' + event.channels.join(", "));
    };
    m_following.start(
        [this, model = *results.model(), path = m_path, options, onWindows, onAlert](const Progress& progress,
                                                                                     const Job::Post& post) {
            FollowOptions posting = options;
            posting.onWindows = [&](const RecordingPtr& grown, const Scan& more) {
                post([=] { onWindows(grown, more); });
            };
            posting.onAlert = [&](const Detection& event) { post([=] { onAlert(event); }); };
            posting.onStalled = [&] { post([this] { tellOfStall(); }); };
            follow(model, path, posting, progress);
            return true;
        },
        [this](bool) { emit followingChanged(); });
}

} // namespace ictoscope
