#include "engine/core/files.h"
#include "engine/store/diskcache.h"
#include "tests/support/harness.h"

#include <QDir>

#ifdef Q_OS_UNIX
#include <sys/wait.h>
#include <unistd.h>
#endif

using namespace ictoscope;
using namespace ictoscope::test;

class DiskCacheTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString folder() const { return m_folder->filePath("cache"); }
    /// It has room for three entries of `filler()`.
    DiskCache small() const { return {folder(), 350'000}; }
    QString names() const { return QDir(folder()).entryList(QDir::Files, QDir::Name).join(' '); }

    static QByteArray filler(int size = 100'000)
    {
        QByteArray bytes;
        for (int index = 0; index < size; ++index)
            bytes += static_cast<char>(index % 251);
        return bytes;
    }

    /// Each is written some time after the one before, as a file system's clock tells it.
    void writeInTurn(const QStringList& entries) const
    {
        for (const QString& name : entries) {
            QTest::qSleep(15);
            small().write(name, filler());
        }
        QTest::qSleep(15);
    }

private slots:
    void init() { m_folder.emplace(); }

    void givesBackWhatItWasGiven()
    {
        QVERIFY(!small().read("a"));
        for (const int size : {0, 1, 65'535, 65'536, 65'537, 131'072, 200'001}) {
            small().write("a", filler(size));
            QVERIFY(small().read("a") == filler(size));
        }
        std::array<std::byte, 2> across{};
        QVERIFY(small().reader("a").read(65'535, across));
        QCOMPARE(std::to_integer<int>(across[1]), 65'536 % 251);
        QVERIFY(!small().reader("a").read(200'000, across));
    }

    void believesNothingThatIsDamaged()
    {
        small().write("a", filler(200'000));
        const QByteArray whole = readFile(small().pathOf("a"), 1 << 20);
        const qsizetype block = 65'536 + 8;
        QList<QByteArray> copies{whole.left(block), whole.left(block + 8), whole.chopped(1), whole + 'x',
                                 whole.mid(block, block) + whole.left(block) + whole.mid(2 * block)};
        for (const qsizetype at : {qsizetype{0}, block - 1, block + 500, whole.size() - 1})
            copies.emplace_back(whole)[at] = static_cast<char>(whole[at] ^ 1);
        for (const QByteArray& copy : copies) {
            writeFileAtomically(small().pathOf("a"), copy);
            QVERIFY(!small().read("a"));
        }
        writeFileAtomically(small().pathOf("b"), whole);
        QVERIFY(!small().read("b"));
    }

    void evictsWhatWasUsedLongestAgo()
    {
        writeInTurn({"a", "b", "c"});
        QVERIFY(small().read("a"));
        writeInTurn({"d"});
        QCOMPARE(names(), "a c d");
        small().write("huge", filler(400'000));
        small().writer("unfinished").write(as_bytes(std::span("bytes")));
        QCOMPARE(names(), "a c d");
    }

    void whatIsOpenStaysReadable()
    {
        writeInTurn({"a", "b"});
        auto held = small().hold("a");
        CacheReader open = small().reader("b");
        writeInTurn({"c", "d", "e"});
        QVERIFY(names().startsWith("a "));
        std::array<std::byte, 10> some{};
        QVERIFY(open.read(0, some));
        held.reset();
        writeInTurn({"f"});
        QVERIFY(!names().contains('a'));
    }

#ifdef Q_OS_UNIX
    void aHoldBindsOtherPrograms()
    {
        std::array<int, 2> toChild{};
        std::array<int, 2> fromChild{};
        QVERIFY(pipe(toChild.data()) == 0 && pipe(fromChild.data()) == 0);
        writeInTurn({"a"});
        char sign = 0;
        const pid_t child = fork();
        if (child == 0) {
            const auto held = small().hold("a");
            _exit(write(fromChild[1], &sign, 1) == 1 && read(toChild[0], &sign, 1) == 1 ? 0 : 1);
        }
        QVERIFY(child > 0 && read(fromChild[0], &sign, 1) == 1);
        writeInTurn({"b", "c", "d"});
        const QString whileHeld = names();
        QVERIFY(write(toChild[1], &sign, 1) == 1 && waitpid(child, nullptr, 0) == child);
        QCOMPARE(whileHeld, "a c d");
        writeInTurn({"e"});
        QCOMPARE(names(), "c d e");
    }
#endif

    void aFolderThatIsDeletedOrCannotBeMadeIsNoError()
    {
        CacheWriter unfinished = small().writer("a");
        QVERIFY(QDir(folder()).removeRecursively());
        unfinished.commit();
        small().write("b", "bytes");
        QVERIFY(small().read("b") == "bytes");
        const DiskCache nowhere(small().pathOf("b") + "/below-a-file", 1 << 20);
        nowhere.write("c", "bytes");
        QVERIFY(!nowhere.read("c"));
    }
};

ICTOSCOPE_TEST(DiskCacheTest)
#include "diskcache_test.moc"
