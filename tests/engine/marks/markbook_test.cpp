#include "engine/core/files.h"
#include "engine/core/random.h"
#include "engine/marks/markbook.h"
#include "engine/marks/markfile.h"
#include "tests/support/harness.h"

#include <QDir>
#include <QProcess>
#include <QThread>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#endif

using namespace ictoscope;
using namespace ictoscope::test;

class MarkBookTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString recording() const { return m_folder->filePath("Nacht 夜.edf"); }
    std::vector<Mark> saved() const { return readMarksFile(existingMarksFile(recording()).value_or(QString())); }

    static MarkBook bookOn(const QString& path)
    {
        MarkBook book;
        const auto file = existingMarksFile(path);
        book.open(path, file ? readMarksFile(*file) : std::vector<Mark>());
        return book;
    }

    static void add(MarkBook& book, const QString& path, const QString& id)
    {
        book.edit("add", {{path, std::nullopt, Mark{.id = id, .note = QString(300, 'n')}}});
    }

    /// A second program that edits without end, and prints each edit once it has been made.
    void startEditor(QProcess& process, const QString& name) const
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("ICTOSCOPE_TEST_EDITOR", name + recording());
        process.setProcessEnvironment(environment);
        process.setReadChannel(QProcess::StandardError);
        process.start(QCoreApplication::applicationFilePath(), {"MarkBookTest", "savesEveryEditAndUndoesEverything"});
        QVERIFY(process.waitForReadyRead(60000));
    }

    void killAndCheck(QProcess& process) const
    {
        process.kill();
        process.waitForFinished();
        const std::vector<Mark> marks = saved();
        const QStringList shown = QString::fromUtf8(process.readAllStandardError()).split('\n');
        QVERIFY(shown.size() > 1);
        for (const QString& id : shown.mid(0, shown.size() - 1))
            QVERIFY2(std::ranges::count(marks, id, &Mark::id) == 1, qPrintable(id));
    }

private slots:
    void initTestCase()
    {
        const QString order = qEnvironmentVariable("ICTOSCOPE_TEST_EDITOR");
        if (order.isEmpty())
            return;
        MarkBook book = bookOn(order.mid(1));
        for (int edit = 0; edit < 100'000; ++edit) {
            const QString id = order[0] + QString::number(edit);
            add(book, order.mid(1), id);
            if (book.saveProblem().isEmpty())
                std::fprintf(stderr, "%s\n", qPrintable(id));
            QThread::usleep(300);
        }
    }

    void init() { m_folder.emplace(); }

    void savesEveryEditAndUndoesEverything()
    {
        Random random(3);
        MarkBook book = bookOn(recording());
        std::vector<std::vector<Mark>> history{{}};
        const QStringList texts{"", "plain", "\"quoted\\\"", "line\nbreak\t\x01", "ü 患者 😀", "=1+1"};
        const auto text = [&] { return texts[static_cast<qsizetype>(random.below(texts.size()))]; };
        for (int step = 0; step < 150; ++step) {
            std::vector<Mark> expected = history.back();
            MarkChange change{recording()};
            if (!expected.empty() && random.below(2) == 0) {
                change.before = expected[random.below(expected.size())];
                std::erase(expected, *change.before);
            }
            if (!change.before || random.below(2) == 0) {
                change.after = expected.emplace_back(Mark{change.before ? change.before->id : newMarkId(),
                                                          random.uniform(0, 1e6),
                                                          random.uniform(),
                                                          text(),
                                                          {text(), text()},
                                                          text(),
                                                          text(),
                                                          static_cast<Mark::Origin>(random.below(3)),
                                                          text()});
            }
            sortMarks(expected);
            book.edit("step", {change});
            QCOMPARE(saved(), expected);
            history.push_back(expected);
        }
        for (std::size_t step = history.size() - 1; step-- > 0;) {
            book.undo();
            QCOMPARE(saved(), history[step]);
        }
        while (!book.redo().empty()) {
        }
        QCOMPARE(*book.marks(recording()), history.back());
    }

    void losesNothingWhenKilled()
    {
        Random random(5);
        for (const char name : QByteArray("abcdefghijkl")) {
            QProcess editor;
            startEditor(editor, QChar::fromLatin1(name));
            QThread::usleep(random.below(40'000));
            killAndCheck(editor);
        }
    }

    void twoProgramsEditingAtOnceLoseNothing()
    {
        QProcess one;
        QProcess two;
        startEditor(one, "a");
        startEditor(two, "b");
        QThread::msleep(500);
        killAndCheck(one);
        killAndCheck(two);
    }

    void keepsBothVersionsOfAMarkThatTwoWindowsChanged()
    {
        const Mark original{"m", 10, 5};
        writeMarksFile(marksFileOf(recording()), {original});
        MarkBook one = bookOn(recording());
        MarkBook two = bookOn(recording());
        MarkBook three = bookOn(recording());
        one.edit("move", {{recording(), original, Mark{"m", 11, 5}}});
        two.edit("move", {{recording(), original, Mark{"m", 12, 5}}});
        three.edit("delete", {{recording(), original, std::nullopt}});
        QCOMPARE(saved().size(), 2U);
        QCOMPARE(saved()[0].onset + saved()[1].onset, 23.0);
        VERIFY_CONTAINS(two.takeNotices().join(' '), "another window");
    }

    void savesElsewhereWhileTheFolderIsReadOnly()
    {
        MarkBook book = bookOn(recording());
        add(book, recording(), "1");
        const auto permissions = QFile::permissions(m_folder->path());
        QFile::setPermissions(m_folder->path(), QFile::ReadOwner | QFile::ExeOwner);
        add(book, recording(), "2");
        QFile::setPermissions(m_folder->path(), permissions);
        VERIFY_CONTAINS(book.takeNotices().join(' '), userDataFolder());
        QCOMPARE(readMarksFile(marksFileOf(recording())).size(), 1U);
        QCOMPARE(saved().size(), 2U);
        add(book, recording(), "3");
        QCOMPARE(readMarksFile(marksFileOf(recording())).size(), 3U);
    }

    void keepsMarksFromAReadOnlyTimeWhenAColleagueSavesLater()
    {
        const QString beside = marksFileOf(recording());
        writeMarksFile(standInPath(beside), {{"mine", 1}});
        QThread::msleep(30);
        writeMarksFile(beside, {{"theirs", 2}});
        MarkBook book = bookOn(recording());
        add(book, recording(), "new");
        QCOMPARE(readMarksFile(beside).size(), 3U);
    }

    void joinsEditsOfAReadOnlyTimeWithAnOlderFileOfAColleague()
    {
        const QString beside = marksFileOf(recording());
        const std::vector<Mark> first{{"deleted", 1}, {"moved", 2}};
        writeMarksFile(beside, first);
        MarkBook book = bookOn(recording());
        const auto permissions = QFile::permissions(m_folder->path());
        QFile::setPermissions(m_folder->path(), QFile::ReadOwner | QFile::ExeOwner);
        book.edit("edit", {{recording(), first[0], std::nullopt}, {recording(), first[1], Mark{"moved", 3}}});
        QFile::setPermissions(m_folder->path(), permissions);

        writeMarksFile(beside, {first[0], first[1], {"theirs", 4}});
        QFile copied(beside);
        QVERIFY(copied.open(QIODevice::Append));
        QVERIFY(copied.setFileTime(QDateTime::currentDateTime().addDays(-1), QFileDevice::FileModificationTime));
        const std::vector<Mark> joined{{"moved", 3}, {"theirs", 4}};
        QCOMPARE(readStoredMarks(recording()), joined);
        book.edit("add", {{recording(), std::nullopt, Mark{"new", 5}}});
        QCOMPARE(readMarksFile(beside), (std::vector<Mark>{joined[0], joined[1], {"new", 5}}));
    }

    void keepsEditsMadeWhileTheFolderIsAway()
    {
        const QString path = m_folder->filePath("share/a.edf");
        const std::vector<Mark> first{{"deleted", 1}, {"moved", 2}};
        writeMarksFile(marksFileOf(path), first);
        MarkBook book = bookOn(path);
        book.synchronise();
        QVERIFY(QDir(m_folder->path()).rename("share", "away"));
        book.edit("edit", {{path, first[0], std::nullopt}, {path, first[1], Mark{"moved", 3}}});
        QVERIFY(QDir(m_folder->path()).rename("away", "share"));
        QCOMPARE(readStoredMarks(path), (std::vector<Mark>{{"moved", 3}}));
    }

    void tellsRecordingsOfOneNameApart()
    {
        const QString bdf = m_folder->filePath("n.bdf");
        const QString edf = m_folder->filePath("n.edf");
        writeFileAtomically(bdf, "b");
        MarkBook first = bookOn(bdf);
        add(first, bdf, "of the BDF");
        writeFileAtomically(edf, "e");
        QVERIFY(!readStoredMarks(edf));
        MarkBook second = bookOn(edf);
        add(second, edf, "of the EDF");
        QCOMPARE(readStoredMarks(bdf)->at(0).id, "of the BDF");
        QCOMPARE(readStoredMarks(edf)->at(0).id, "of the EDF");
    }

    void keepsEditsWhileTheDiskIsFull()
    {
#ifdef Q_OS_UNIX
        MarkBook book = bookOn(recording());
        add(book, recording(), "1");
        // Writing then fails part of the way through, as it does on a full disk.
        rlimit unlimited{};
        getrlimit(RLIMIT_FSIZE, &unlimited);
        const rlimit tight{600, unlimited.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tight);
        add(book, recording(), "2");
        add(book, recording(), "3");
        setrlimit(RLIMIT_FSIZE, &unlimited);
        VERIFY_CONTAINS(book.saveProblem(), "Free some disk space");
        QVERIFY(!book.saveProblem().contains("Unknown error"));
        QCOMPARE(book.marks(recording())->size(), 3U);
        QCOMPARE(saved().size(), 1U);
        book.synchronise();
        QCOMPARE(saved().size(), 3U);
        QVERIFY(book.saveProblem().isEmpty());
        QCOMPARE(QDir(m_folder->path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
#else
        QSKIP("A full disk is simulated with a POSIX file size limit.");
#endif
    }
};

ICTOSCOPE_TEST(MarkBookTest)
#include "markbook_test.moc"
