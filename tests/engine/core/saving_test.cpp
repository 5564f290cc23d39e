#include "engine/core/files.h"
#include "engine/core/random.h"
#include "engine/marks/clip.h"
#include "engine/marks/markbook.h"
#include "engine/marks/markfile.h"
#include "engine/store/filelock.h"
#include "engine/study/studyfile.h"
#include "engine/study/studyscans.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticpatient.h"

#include <QProcess>
#include <QThread>

#include <thread>

#ifdef Q_OS_LINUX
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace {

std::atomic<bool>& isShareFull()
{
    static std::atomic<bool> isFull = false;
    return isFull;
}

} // namespace

/// Takes the place of the system's for the whole test program. A full share accepts every write, and says only here
/// that it has kept none.
// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
extern "C" int fdatasync(int descriptor)
{
    if (!isShareFull())
        return static_cast<int>(syscall(SYS_fdatasync, descriptor));
    errno = ftruncate(descriptor, 0) == 0 ? ENOSPC : errno;
    return -1;
}
#endif

using namespace ictoscope;
using namespace ictoscope::test;
using namespace std::chrono_literals;

/// What a network share and a killed program do to every kind of file that we write.
class SavingTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    static void setAge(const QString& path, int seconds)
    {
        QFile lock(path);
        QVERIFY(lock.open(QIODevice::ReadOnly));
        QVERIFY(lock.setFileTime(QDateTime::currentDateTime().addSecs(-seconds), QFile::FileModificationTime));
    }

private slots:
    /// As a second program, this saves a study and its model without end.
    void initTestCase()
    {
        const QString folder = qEnvironmentVariable("ICTOSCOPE_TEST_SAVER");
        if (folder.isEmpty())
            return;
        Study study = openStudy({folder});
        const Model model = loadStudyModel(study, study.activeModelId);
        for (int round = 0; round < 100'000; ++round) {
            study.hiddenTraces = QStringList(1000, QString::number(round));
            saveStudy(study);
            saveModel(study.modelPath(study.activeModelId), model);
            std::fputs(".", stderr);
        }
    }

    void init() { m_folder.emplace(); }

    void aFullShareLeavesEveryFileAsItWas()
    {
#ifdef Q_OS_LINUX
        const RecordingPtr recording = syntheticEeg(2, 10, 1).write(file("a.edf"));
        MarkBook book;
        book.open(recording->path(), {});
        book.edit("add", {{ recording->path(), std::nullopt, Mark{"first", 1} }});
        const Study study = openStudy({m_folder->path()});
        saveStudy(study);
        exportClip(*recording, {}, {allTime, file("clip.edf")});

        isShareFull() = true;
        book.edit("add", {{ recording->path(), std::nullopt, Mark{"second", 2} }});
        const QStringList errors{book.saveProblem(), errorOf([&] { saveStudy(study); }),
                                 errorOf([&] { exportClip(*recording, {}, {{0, 5}, file("clip.edf")}); })};
        isShareFull() = false;
        for (const QString& error : errors)
            VERIFY_CONTAINS(error, "No space left");
        QCOMPARE(readMarksFile(marksFileOf(recording->path())).size(), 1U);
        QCOMPARE(readStudyFile(study.path).recordings.size(), 1U);
        QCOMPARE(Recording::open(file("clip.edf"))->duration(), 10.0);
        book.synchronise();
        QCOMPARE(readMarksFile(marksFileOf(recording->path())).size(), 2U);
#else
        QSKIP("The share is simulated through a call of Linux.");
#endif
    }

    void aFreshLockHoldsWhateverTheClocksSay()
    {
        for (const int age : {10, -10}) {
            // As from another computer, whose processes and system locks cannot be seen from here.
            writeFileAtomically(file("a.lock"), "1\nictoscope\nanother-computer\n");
            setAge(file("a.lock"), age);
            std::atomic<bool> isReleased = false;
            const std::jthread holder([&] {
                std::this_thread::sleep_for(400ms);
                isReleased = true;
                QFile::remove(file("a.lock"));
            });
            const FileLock lock(file("a"));
            QVERIFY(isReleased);
        }
    }

    void aStaleLockOfAnotherUserLetsOneInAtATime()
    {
        writeFileAtomically(file("a.lock"), "1\nictoscope\nanother-computer\n");
        QVERIFY(QFile::setPermissions(file("a.lock"), QFile::ReadOwner | QFile::ReadOther));
        QVERIFY(QFile::setPermissions(m_folder->path(), QFile::Permissions(0x7777)));
        std::atomic<int> inside = 0;
        std::atomic<int> alone = 0;
        const auto enter = [&] {
#ifdef Q_OS_LINUX
            // For this thread only. An administrator would be let into any file.
            syscall(SYS_setfsuid, 65534);
#endif
            errorOf([&] {
                const FileLock lock(file("a"));
                alone += ++inside == 1 ? 1 : 0;
                std::this_thread::sleep_for(50ms);
                --inside;
            });
        };
        {
            const std::array writers{std::jthread(enter), std::jthread(enter), std::jthread(enter)};
        }
        QCOMPARE(alone, 3);
    }

    void aPipeIsWrittenToAndNotReplaced()
    {
#ifdef Q_OS_LINUX
        const QString source = syntheticScalpEeg(4, 1, {}, 128).write(file("a.edf"))->path();
        QCOMPARE(mkfifo(qPrintable(file("pipe")), 0600), 0);
        const int pipe = open(qPrintable(file("pipe")), O_RDONLY | O_NONBLOCK);
        const auto closing = qScopeGuard([pipe] { close(pipe); });
        for (const QStringList& command :
             {QStringList{"marks"}, {"detect"}, {"export"}, {"features", "--method", "filterbank"}}) {
            QCOMPARE(runCli(command + QStringList{source, "--out", file("plain")}).exitCode, 0);
            QCOMPARE(runCli(command + QStringList{source, "--out", file("pipe")}).exitCode, 0);
            QByteArray bytes(1 << 16, 0);
            bytes.resize(std::max<qsizetype>(0, read(pipe, bytes.data(), bytes.size())));
            QVERIFY2(bytes == readFile(file("plain"), 1 << 16), qPrintable(command[0]));
            QFile::remove(file("plain"));
        }
        QCOMPARE(runCli({"marks", source, "--out", "/dev/stdout"}).out, runCli({"marks", source}).out);
#else
        QSKIP("This takes a named pipe.");
#endif
    }

    void studiesAndModelsSurviveAKill()
    {
        const Model model =
            train({"band-power"}, {labelled(seizureEeg(100, 1, {{40, 70}}), file("a.edf"), {{40, 70}})});
        Study study = openStudy({m_folder->path()});
        study.models = {storeStudyModel(study, model)};
        study.activeModelId = study.models[0].id;
        saveStudy(study);
        Random random(1);
        for (int round = 0; round < 10; ++round) {
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            environment.insert("ICTOSCOPE_TEST_SAVER", m_folder->path());
            QProcess saver;
            saver.setProcessEnvironment(environment);
            saver.setReadChannel(QProcess::StandardError);
            saver.start(QCoreApplication::applicationFilePath(), {"SavingTest", "aFreshLockHoldsWhateverTheClocksSay"});
            QVERIFY(saver.waitForReadyRead(60000));
            QThread::usleep(random.below(20'000));
            saver.kill();
            saver.waitForFinished();
            const Study after = openStudy({m_folder->path()});
            QCOMPARE(after.hiddenTraces.size(), 1000);
            QVERIFY(modelBytes(loadStudyModel(after, after.activeModelId)) == modelBytes(model));
        }
    }
};

ICTOSCOPE_TEST(SavingTest)
#include "saving_test.moc"
