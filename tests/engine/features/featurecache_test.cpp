#include "engine/core/files.h"
#include "engine/features/featurecache.h"
#include "tests/engine/features/extracted.h"
#include "tests/support/edfbuilder.h"
#include "tests/support/harness.h"

#include <QDirIterator>

using namespace ictoscope;
using namespace ictoscope::test;

class FeatureCacheTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    RecordingPtr write(int seed) const
    {
        // Seeds differ only where a reader's check for a replaced file does not look.
        const auto signal = [seed](int channel, Seconds time) {
            return 30 * noiseAt(channel, time, time > 100 && time < 200 ? seed : 0);
        };
        return EdfBuilder{
            .recordCount = 700, .signal = signal, .patient = "X X X Doe_Jane", .gapBeforeRecord = {{600, 7}}}
            .write(m_folder.filePath("Doe.edf"));
    }

    static QStringList filesIn(const QString& folder = userCacheFolder())
    {
        QStringList files;
        for (QDirIterator entry(folder, QDir::Files, QDirIterator::Subdirectories); entry.hasNext();)
            files << entry.next();
        return files;
    }

    static bool cacheAgrees(const Recording& recording, const Settings& settings, Span span = allTime,
                            const std::vector<Derivation>& traces = {})
    {
        return extractAll(recording, settings, span, extractFeaturesCached, traces) ==
               extractAll(recording, settings, span, extractFeatures, traces);
    }

private slots:
    void init() { QDir(userCacheFolder()).removeRecursively(); }

    void givesWhatTheStreamGives()
    {
        const auto recording = write(1);
        for (const QString family : {"auto", "multi-domain", "channel-dwt"})
            for (const Span span : {Span{100.2, 650}, allTime, Span{255, 259}, Span{100.2, 650}})
                QVERIFY(cacheAgrees(*recording, {{"features", family}}, span));
        QVERIFY(cacheAgrees(*recording, {{"step", "0.5"}}));
        QVERIFY(cacheAgrees(*recording, {}, allTime, {{"C3", 0, {1}}, {"C4", 1}}));
    }

    void isUsedUntilTheRecordingChanges()
    {
        const auto first = write(1);
        const Extracted original = extractAll(*first, {}, allTime, extractFeaturesCached);
        // The object that was opened before the samples were replaced still has the old key.
        write(2);
        QVERIFY(extractAll(*first, {}, allTime, extractFeaturesCached) == original);
        QFile file(first->path());
        QVERIFY(file.open(QIODevice::ReadWrite));
        QVERIFY(file.setFileTime(QDateTime::currentDateTime().addSecs(60), QFileDevice::FileModificationTime));
        const auto second = Recording::open(first->path());
        QVERIFY(extractAll(*second, {}) != original);
        QVERIFY(cacheAgrees(*second, {}));
    }

    void survivesDamageAndHoldsNoName()
    {
        const auto recording = write(1);
        QVERIFY(cacheAgrees(*recording, {}));
        const QStringList files = filesIn();
        QCOMPARE(files.size(), 4);
        const auto bytesOf = [&](int index) { return readFile(files[index], 1 << 24); };
        for (int i = 0; i < files.size(); ++i)
            QVERIFY(!files[i].contains("Doe") && !bytesOf(i).contains("Doe"));
        QByteArray flipped = bytesOf(0);
        flipped[flipped.size() / 2] = static_cast<char>(flipped[flipped.size() / 2] ^ 1);
        writeFileAtomically(files[0], flipped);
        writeFileAtomically(files[1], bytesOf(1).left(100));
        writeFileAtomically(files[2], bytesOf(3));
        QFile::remove(files[3]);
        QVERIFY(cacheAgrees(*recording, {}));
        QVERIFY(bytesOf(0) != flipped);
    }

    void keepsToItsBound()
    {
        const auto recording = write(1);
        constexpr std::int64_t bound = 4 << 20;
        const FeatureCache cache(m_folder.filePath("small"), bound);
        std::int64_t extracted = 0;
        for (int i = 0; i < 30; ++i)
            cache.extract(*recording, eegChannels(*recording),
                          {{"features", "wavelet-packet"}, {"step", QString::number(1.2 + i * 0.001)}, {"window", "1"}},
                          allTime, {}, [&](const FeatureBlock& block) { extracted += 4 * std::ssize(block.values); });
        std::int64_t kept = 0;
        for (const QString& file : filesIn(m_folder.filePath("small")))
            kept += QFileInfo(file).size();
        QVERIFY(extracted > bound);
        QVERIFY(kept > bound / 4 && kept <= bound);
    }

    void worksWhereItCannotWrite()
    {
        const auto recording = write(1);
        std::size_t windows = 0;
        FeatureCache(recording->path() + "/below-a-file", 1 << 30)
            .extract(*recording, eegChannels(*recording), {{"features", "filterbank"}}, allTime, {},
                     [&](const FeatureBlock& block) { windows += block.windowStarts.size(); });
        QCOMPARE(windows, 599U + 99U);
    }
};

ICTOSCOPE_TEST(FeatureCacheTest)
#include "featurecache_test.moc"
