#include "engine/analysis/onset/recruitment.h"
#include "engine/core/files.h"
#include "engine/study/demo.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticeeg.h"

using namespace ictoscope;
using namespace ictoscope::test;

class RecruitmentTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    int m_fileCount = 0;

    RecordingPtr write(const EdfBuilder& builder)
    {
        return builder.write(m_folder.filePath(QString("%1.edf").arg(++m_fileCount)));
    }

    /// Eight contacts, of which those in `onsets` start a 40 Hz discharge at the given times.
    RecordingPtr fastSeizure(const std::map<int, Seconds>& onsets, int rate = 512)
    {
        return write(syntheticEeg(
            8, 60, m_fileCount,
            [onsets](int channel, Seconds time) {
                return onsets.contains(channel) && time >= onsets.at(channel) ? 90 * sineAt(40, time) : 0;
            },
            rate));
    }

    static QStringList recruited(const Recruitment& result)
    {
        QStringList names;
        for (const RecruitedChannel& channel : result.channels)
            if (channel.onset)
                names << channel.trace.name;
        return names;
    }

private slots:
    void pageHinkleyDatesARiseFromItsStart()
    {
        // Less the running mean and the bias, the threes add 1.4, 1, 0.71 and 0.5.
        const std::vector<float> step{0, 0, NAN, 0, 0, 3, 3, 3, 3};
        QCOMPARE(pageHinkleyRise(step, 1, 3.6), 5);
        QVERIFY(!pageHinkleyRise(step, 1, 3.7));
        QCOMPARE(pageHinkleyRise(step, 1, 2, 6), 6);
        QVERIFY(!pageHinkleyRise(std::vector<float>{3, 3, 3, 0, 0, 0}, 0, 0.1));
    }

    void ordersChannelsByTheirKnownOnsets_data()
    {
        QTest::addColumn<int>("rate");
        for (const int rate : {128, 512, 1000})
            QTest::addRow("%d Hz", rate) << rate;
    }

    void ordersChannelsByTheirKnownOnsets()
    {
        QFETCH(int, rate);
        const Recruitment result = recruitmentOf(*fastSeizure({{5, 20}, {1, 22}, {6, 27.5}}, rate), {21, 55});
        QCOMPARE(recruited(result), QStringList({"E6", "E2", "E7"}));
        COMPARE_NEAR(*result.channels[0].onset, 20, 0.5);
        COMPARE_NEAR(result.channels[1].delay, 2, 0.5);
        COMPARE_NEAR(result.channels[2].delay, 7.5, 0.5);
        QCOMPARE(onsetChannels(result), QStringList{"E6"});
        QCOMPARE(result.channels[0].index, 1);
        QVERIFY(result.channels[1].index > result.channels[2].index);
        QCOMPARE(result.channels[3].index, 0);
        QVERIFY(result.warnings.isEmpty());
    }

    void warnsWhereMostChannelsChangeAtOnce()
    {
        const RecordingPtr muscle = fastSeizure({{0, 20}, {1, 20}, {2, 20}, {4, 20}, {5, 20}, {7, 20}});
        VERIFY_CONTAINS(recruitmentOf(*muscle, {20, 55}).warnings.join(' '), "Most channels change at once");
        const RecordingPtr spreading = fastSeizure({{0, 20}, {1, 20}, {2, 24}, {4, 24}, {5, 28}, {7, 28}});
        QCOMPARE(recruitmentOf(*spreading, {20, 55}).warnings, QStringList());
    }

    void warnsWhereTheFirstChangeComesLate()
    {
        VERIFY_CONTAINS(recruitmentOf(*fastSeizure({{3, 37}}), {20, 55}).warnings.join(' '),
                        "comes 17 s after the onset");
    }

    void indexIsTheRatioOverOnePlusTheDelay()
    {
        // Against the same 8 Hz rhythm, 40 Hz of twice its amplitude gives a ratio of 4, and of four times one of 16.
        const EdfBuilder builder{
            .labels = {"E1", "E2", "E3"}, .recordCount = 50, .signal = [](int channel, Seconds time) {
                const Seconds onset = channel == 0 ? 20 : 23;
                return 50 * sineAt(8, time) + (time < onset ? 10 : channel == 2 ? 200 : 100) * sineAt(40, time);
            }};
        const Recruitment result = recruitmentOf(*write(builder), {20, 45});
        std::map<QString, double> index;
        for (const RecruitedChannel& channel : result.channels)
            index[channel.trace.name] = channel.index;
        COMPARE_NEAR(index["E1"], 1, 0.05);
        COMPARE_NEAR(index["E2"], 0.25, 0.02);
        COMPARE_NEAR(index["E3"], 1, 0.05);
        QCOMPARE(result.channels[0].energyRatio.size(), result.centres.size());
        COMPARE_NEAR(result.centres[1] - result.centres[0], 0.25, 1e-9);
        COMPARE_NEAR(result.channels[0].energyRatio.front(), 0.04, 0.001);
        COMPARE_NEAR(result.channels[0].energyRatio.back(), 4, 0.02);
    }

    void followsASlowSeizureWithoutGivingItAnIndex()
    {
        const Recruitment result =
            recruitmentOf(*write(syntheticEeg(4, 60, 1,
                                              [](int channel, Seconds time) {
                                                  const Seconds onset = 36 - 4 * channel;
                                                  return channel > 1 && time >= onset ? 100 * sineAt(6, time) : 0;
                                              })),
                          {24, 55});
        QCOMPARE(recruited(result), QStringList({"E4", "E3"}));
        COMPARE_NEAR(result.channels[1].delay, 4, 0.5);
        QVERIFY(!result.channels[0].fastOnset);
        QCOMPARE(result.channels[0].index, 0);
    }

    void doesNotTakeLostAlphaForFastActivity()
    {
        const auto alpha = [](int, Seconds time) { return time < 20 ? 80 * sineAt(10, time) : 0; };
        QCOMPARE(recruited(recruitmentOf(*write(syntheticEeg(2, 50, 1, alpha)), {20, 50})), QStringList());
    }

    void takesNoSmallOrBriefRiseForAnOnset()
    {
        EdfBuilder builder = syntheticEeg(2, 60, 1, [](int channel, Seconds time) {
            return channel == 1 && Span{20, 21}.contains(time) ? 300 * sineAt(40, time) : 0;
        });
        // E1 grows by 1.2 dB.
        builder.signal = [eeg = builder.signal](int channel, Seconds time) {
            return eeg(channel, time) * (channel == 0 && time >= 20 ? 1.15 : 1);
        };
        const Recruitment result = recruitmentOf(*write(builder), {20, 50});
        QCOMPARE(recruited(result), QStringList());
        VERIFY_CONTAINS(result.warnings.join(' '), "No channel changes enough");
    }

    void mapsTheChangeFromTheBaseline()
    {
        const EdfBuilder builder{.labels = {"E1", "E2"}, .recordCount = 50, .signal = [](int channel, Seconds time) {
                                     return 50 * sineAt(8, time) +
                                            (channel == 0 && time >= 20 ? 100 : 10) * sineAt(40, time);
                                 }};
        const Recruitment result = recruitmentOf(*write(builder), {20, 45});
        COMPARE_NEAR(result.channels[0].changeDb.front(), 0, 0.05);
        COMPARE_NEAR(result.channels[0].changeDb.back(), 20, 0.05);
        COMPARE_NEAR(result.channels[1].changeDb.back(), 0, 0.05);
    }

    /// The onsets are model-labelled, and the rule was chosen with these two in view.
    void findsTheLowFastActivityOfTheRealGrid()
    {
        SKIP_WITHOUT_SHARED_DATA();
        for (const char* name : {"sz1_preictal", "sz4_preictal"}) {
            const RecordingPtr recording = Recording::open(sharedPath(QString("data/ecog-grid/%1.edf").arg(name)));
            const Recruitment result = recruitmentOf(*recording, {7, 10});
            QStringList first = recruited(result).mid(0, 2);
            first.sort();
            QCOMPARE(first, QStringList({"SB1", "SB2"}));
            QVERIFY(result.channels[0].index > 0 && result.channels[1].index > 0);
        }
    }

    void aPersonsTickOutranksAComputedOne()
    {
        const Recruitment result = recruitmentOf(*fastSeizure({{0, 20}, {1, 20}, {2, 25}}), {20, 50}, nullptr,
                                                 {.ticks = {{"E1", std::nullopt}, {"E3", 17}, {"E8", 17.5}}});
        QCOMPARE(onsetChannels(result), QStringList({"E3", "E8"}));
        QCOMPARE(involvedChannels(result), QStringList("E2"));
        QCOMPARE(result.channels[1].delay, 0.5);
        QCOMPARE(std::ranges::count_if(result.channels, &RecruitedChannel::isByPerson), 3);
    }

    void aPairIsRemovedOnlyWithBothItsContacts()
    {
        const auto pairs = [](const Recording& recording) { return derive(recording, {Montage::Kind::Neighbours}); };
        const RecordingPtr recording = fastSeizure({{1, 20}});
        QCOMPARE(
            recruited(recruitmentOf(*recording, {20, 50}, nullptr, {.chooseTraces = pairs, .ticks = {{"E1"}}})).size(),
            2);
        QCOMPARE(
            recruited(recruitmentOf(*recording, {20, 50}, nullptr, {.chooseTraces = pairs, .ticks = {{"E1"}, {"E2"}}})),
            QStringList("E2-E3"));
    }

    void aModelHasNoSayInTheOrder()
    {
        const RecordingPtr recording = fastSeizure({{0, 20}});
        const Recruitment plain = recruitmentOf(*recording, {20, 55});
        const QString last = plain.channels.back().trace.name;
        const Scan scan{.channels = {last}, .centres = {21}, .channelProbability = {Scan::certain}};
        const Recruitment scored = recruitmentOf(*recording, {20, 55}, &scan);
        QCOMPARE(scored.channels.back().trace.name, last);
        QCOMPARE(scored.channels.back().probability, 1);
    }

    void scoresARankingAgainstLabels()
    {
        // Of the six pairs of a labelled and another channel, only the second and third channel are the wrong way
        // round.
        const std::vector<ContactLabels> ranked{{true}, {false}, {true}, {false}, {false}};
        const RankingScore score = scoreRanking(ranked, &ContactLabels::isOnsetZone).value();
        QCOMPARE(score.labelledCount, 2);
        QCOMPARE(score.foundCount, 1);
        COMPARE_NEAR(score.area, 5.0 / 6, 1e-12);
        QVERIFY(!scoreRanking(ranked, &ContactLabels::isResected));
    }

    void commandSetsTheCliniciansLabelsBesideEachContact()
    {
        const QString stem = m_folder.filePath("set/sub-1/ieeg/sub-1_task-ictal_");
        writeFileAtomically(stem + "ieeg.edf", readFile(fastSeizure({{2, 20}})->path(), 1 << 24));
        writeFileAtomically(stem + "events.tsv", "onset\tduration\teventType\n20\t30\tsz\n");
        writeFileAtomically(stem + "channels.tsv", "name\ttype\tstatus_description\tanatomy\n"
                                                   "E3\tECOG\tresect,soz\tHippocampus\n"
                                                   "E4\tECOG\tnot soz or resected\tn/a\n"
                                                   "E5\tECOG\tsoz: no; possibly resected\tn/a\n");
        const CliResult result = runCli({"onsets", stem + "ieeg.edf"});
        VERIFY_CONTAINS(result.out, QRegularExpression("\tE3\t.*\tonset\tcomputed\tyes\tyes\tHippocampus\n"));
        VERIFY_CONTAINS(result.out, QRegularExpression("\tE4\t.*\tcomputed\tno\tno\tn/a\n"));
        VERIFY_CONTAINS(result.out, QRegularExpression("\tE5\t.*\tcomputed\tno\tn/a\tn/a\n"));
        VERIFY_CONTAINS(result.err, "1.00");
    }

    void leavesOutFlatAndBadChannels()
    {
        EdfBuilder builder =
            syntheticEeg(3, 40, 1, [](int, Seconds time) { return time < 20 ? 0 : 90 * sineAt(40, time); });
        builder.signal = [eeg = builder.signal](int channel, Seconds time) {
            return channel == 0 ? 7 : eeg(channel, time);
        };
        const Recruitment result = recruitmentOf(*write(builder), {20, 40}, nullptr, {.badChannels = {"E2"}});
        QCOMPARE(recruited(result), QStringList{"E3"});
        QCOMPARE(result.channels.size(), 2);
        QVERIFY(std::isnan(result.channels[1].energyRatio.back()));
    }

    void takesProbabilitiesFromTheScan()
    {
        const Scan scan{.channels = {"E2", "E1"},
                        .centres = {19, 20, 21, 22, 58},
                        .channelProbability = {9, 0, 0, 254, 0, Scan::unusable, 0, 127, 9, 0}};
        const Recruitment result = recruitmentOf(*fastSeizure({{0, 20}}), {20, 55}, &scan);
        std::map<QString, double> probabilities;
        for (const RecruitedChannel& channel : result.channels)
            if (channel.probability)
                probabilities[channel.trace.name] = *channel.probability;
        QCOMPARE(probabilities, (std::map<QString, double>{{"E1", 0.75}, {"E2", 0}}));
    }

    void saysWhatItCannotKnow()
    {
        const RecordingPtr quiet = fastSeizure({});
        VERIFY_CONTAINS(recruitmentOf(*quiet, {20, 50}).warnings.join(' '), "No channel changes");
        VERIFY_CONTAINS(recruitmentOf(*quiet, {0, 30}).warnings.join(' '), "before the onset");
        VERIFY_CONTAINS(errorOf([&] { recruitmentOf(*quiet, {65, 90}); }), quiet->fileName());
    }

    void takesItsLevelFromElsewhereWhereAClipHasNone()
    {
        const RecordingPtr clip = fastSeizure({{5, 0}, {1, 4}});
        QCOMPARE(recruited(recruitmentOf(*clip, {0, 30})), QStringList("E2"));
        const Recruitment result = recruitmentOf(*clip, {0, 30}, nullptr, {.baseline = {{fastSeizure({}), {0, 30}}}});
        QCOMPARE(recruited(result), QStringList({"E6", "E2"}));
        COMPARE_NEAR(*result.channels[1].onset, 4, 0.5);
        COMPARE_NEAR(*result.channels.back().riseDb, 0, 1.5);
        VERIFY_CONTAINS(result.warnings.join(' '), "as soon as the signal starts");
    }

    void looksInTheChosenBands()
    {
        const RecordingPtr recording = fastSeizure({{5, 20}});
        QCOMPARE(recruited(recruitmentOf(*recording, {20, 50}, nullptr, {.fast = *bandFromText("60,5 - 150 Hz")})),
                 QStringList());
        QCOMPARE(recruited(recruitmentOf(*recording, {20, 50}, nullptr, {.fast = *bandFromText("30-50")})),
                 QStringList("E6"));
        QVERIFY(!bandFromText("50-30") && !bandFromText("fast"));
    }

    void countsAgreementOverSeizures()
    {
        const std::vector seizures{recruitmentOf(*fastSeizure({{2, 20}, {3, 20}, {0, 25}}), {20, 50}),
                                   recruitmentOf(*fastSeizure({{2, 20}, {3, 24}}), {20, 50}),
                                   recruitmentOf(*fastSeizure({{2, 20}, {3, 26}, {7, 20}}), {20, 50})};
        const OnsetAgreement agreement = agreementOf(seizures);
        QCOMPARE(agreement.channels[0].trace.name, "E3");
        QCOMPARE(agreement.channels[0].onsetCount, 3);
        const auto second = std::ranges::find(agreement.channels, 3, [](const auto& one) { return one.trace.channel; });
        QCOMPARE(second->onsetCount, 1);
        QCOMPARE(second->recruitedCount, 3);
        COMPARE_NEAR(*second->medianDelay, 4, 0.5);
        COMPARE_NEAR(*agreement.overlap, (1 / 2.0 + 1 / 3.0 + 1 / 2.0) / 3, 1e-9);
        QVERIFY(!agreementOf(std::span(seizures).first(1)).overlap);
    }

    void commandListsTheDemoGridFromItsOnsetContacts()
    {
        writeDemoPatient(m_folder.filePath("demo"));
        const CliResult result = runCli({"onsets", m_folder.filePath("demo/ecog")});
        QCOMPARE(result.exitCode, 0);
        const QStringList lines = result.out.split('\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 73);
        QStringList first;
        for (const QString& line : lines.mid(1, 3))
            first << line.section('\t', 2, 2);
        first.sort();
        QCOMPARE(first, demoSeizures().back().onsetChannels);
        VERIFY_CONTAINS(runCli({"onsets", m_folder.filePath("demo/ecog"), "--agreement"}).out, "G27\t1\t1\t1\t");
        QCOMPARE(runCli({"onsets", fastSeizure({})->path()}).exitCode, 1);
    }
};

ICTOSCOPE_TEST(RecruitmentTest)
#include "recruitment_test.moc"
