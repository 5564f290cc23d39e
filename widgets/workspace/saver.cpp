#include "widgets/workspace/saver.h"

#include "engine/core/files.h"
#include "engine/core/tr.h"
#include "engine/study/studyfile.h"
#include "engine/study/studymerge.h"
#include "widgets/workspace/workspace.h"
#include <QDir>

namespace ictoscope {

Saver::Saver(Workspace& workspace) : m_workspace(workspace)
{
    // A large study's files are looked at a few at a time, so that no save has to wait for all of them.
    connect(&m_looking, &QTimer::timeout, this, [this] {
        constexpr std::size_t atOnce = 8;
        synchronise(atOnce);
        m_looking.setInterval(m_workspace.study().recordings.size() > atOnce && problem().isEmpty() ? 300 : 3000);
    });
    m_looking.start(3000);
    m_journalDue.setSingleShot(true);
    m_journalDue.setInterval(250);
    connect(&m_journalDue, &QTimer::timeout, this, &Saver::writeJournal);
    connect(&workspace.marks(), &StudyMarks::savingChanged, this, &Saver::followState);
    m_exchanging.onFailed = [this](const QString& message) {
        m_problem = message;
        followState();
    };
    // Where the user's own disk fails too, the bar above the traces already says that edits are unsaved.
    m_journalling.onFailed = [](const QString&) {};
}

void Saver::reset()
{
    m_exchanging.cancel();
    m_saved = m_workspace.study();
    m_stamp.clear();
    m_savedEditCount = m_editCount;
    m_problem.clear();
    m_hasToldOfStandIn = m_isLeft = m_isLookDue = false;
    emit stateChanged();
}

void Saver::saveStudy()
{
    ++m_editCount;
    exchangeStudy();
    followState();
}

void Saver::synchronise(std::size_t mostRecordings)
{
    if (!m_workspace.isOpen() || m_isLeft)
        return;
    m_workspace.marks().synchronise(mostRecordings);
    m_isLookDue = m_exchanging.isRunning() && mostRecordings == SIZE_MAX;
    exchangeStudy();
}

bool Saver::isSaved() const
{
    return m_savedEditCount == m_editCount && !m_workspace.marks().book().hasUnsaved();
}

QString Saver::problem() const
{
    const QString ofMarks = m_workspace.marks().book().saveProblem();
    return ofMarks.isEmpty() && m_savedEditCount != m_editCount ? m_problem : ofMarks;
}

bool Saver::isBusy() const
{
    return m_exchanging.isRunning() || m_workspace.marks().isSynchronising();
}

void Saver::exchangeStudy()
{
    if (m_exchanging.isRunning())
        return;
    const bool isEdited = m_editCount != m_savedEditCount;
    const auto sent = std::make_shared<const Study>(m_workspace.study());
    m_exchanging.start([saved = m_saved, sent, isEdited, stamp = m_stamp](
                           const Progress&) { return ictoscope::exchangeStudy(saved, *sent, isEdited, stamp); },
                       [this, sent, isEdited, editCount = m_editCount](const StudyExchange& result) {
                           m_stamp = result.stamp;
                           m_problem = isEdited ? result.problem : QString();
                           if (result.problem.isEmpty())
                               m_savedEditCount = editCount;
                           if (result.stored)
                               takeIn(*sent, *result.stored, isEdited);
                           for (const QString& notice : result.notices)
                               m_workspace.notify(notice);
                           if (!result.standIn.isEmpty() && !std::exchange(m_hasToldOfStandIn, true))
                               m_workspace.notify(Tr::tr("The study's folder cannot be written or has been moved, so "
                                                         "its settings and models are saved in %1.")
                                                      .arg(QDir::toNativeSeparators(QFileInfo(result.standIn).path())));
                           if (std::exchange(m_isLookDue, false) || editCount != m_editCount)
                               exchangeStudy();
                           followState();
                       });
}

void Saver::takeIn(const Study& sent, const Study& stored, bool wasSaved)
{
    m_saved = takenIn(sent, stored);
    QStringList notices;
    Study study = mergedStudy(sent, m_workspace.study(), m_saved, notices);
    for (StudyRecording& entry : study.recordings)
        if (const auto index = entry.isReplaced && wasSaved ? sent.indexOf(entry.identity) : std::nullopt)
            entry.isReplaced = sent.recordings[*index].signature != entry.signature;
    m_workspace.takeInStudy(std::move(study));
    for (const QString& notice : std::as_const(notices))
        m_workspace.notify(notice);
}

void Saver::followState()
{
    if (isSaved() && m_isJournalUsed)
        writeJournal();
    else if (!isSaved() && !m_journalDue.isActive())
        m_journalDue.start();
    emit stateChanged();
}

UnsavedWork Saver::unsavedWork() const
{
    return {m_saved, m_workspace.study(), m_savedEditCount != m_editCount, m_workspace.marks().book().unsavedChanges()};
}

void Saver::writeJournal()
{
    if (m_journalling.isRunning())
        return m_journalDue.start();
    const bool isNeeded = !isSaved() && !m_isLeft;
    if (!std::exchange(m_isJournalUsed, isNeeded) && !isNeeded)
        return;
    m_journalling.start(
        [journal = m_journal, work = isNeeded ? std::optional(unsavedWork()) : std::nullopt](const Progress&) {
            work ? journal->keep(*work) : journal->clear();
            return true;
        },
        [](bool) {});
}

void Saver::waitForSaves()
{
    while (!m_isLeft && !isSaved() && isBusy()) {
        m_exchanging.finish();
        m_workspace.marks().finishSynchronising();
    }
}

void Saver::finish()
{
    waitForSaves();
    m_journalling.finish();
    writeJournal();
    m_journalling.finish();
    m_journalDue.stop();
    m_journal = std::make_shared<Journal>();
    m_isJournalUsed = false;
    m_isLeft = true;
}

void Saver::discard()
{
    m_isLeft = true;
}

} // namespace ictoscope
