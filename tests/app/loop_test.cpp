#include "app/panels.h"
#include "engine/core/files.h"
#include "engine/study/demo.h"
#include "tests/app/savedfiles.h"
#include "tests/support/syntheticeeg.h"
#include "widgets/panels/base/panel.h"

#include <QtWidgets>

using namespace ictoscope;
using namespace ictoscope::test;

/// From opening to detections, review and retraining, on synthetic patients.
class LoopTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    /// Eight contacts for two minutes, with a seizure on E3 and E4.
    static EdfBuilder recording(int seed, Span seizure, const QByteArray& time)
    {
        EdfBuilder edf = syntheticEeg(8, 120, seed, [seizure](int channel, Seconds t) {
            return channel == 2 || channel == 3 ? dischargeAt(seizure, t) : 0;
        });
        edf.time = time;
        return edf;
    }

    static std::vector<StudyEvent> eventsOfKind(Driver& driver, StudyEvent::Kind kind)
    {
        std::vector<StudyEvent> events = driver.workspace().events();
        std::erase_if(events, [kind](const StudyEvent& event) { return event.kind != kind; });
        return events;
    }

    static void train(Driver& driver)
    {
        driver.onDialog(acceptDialog);
        driver.click("trainTool");
        driver.settle();
        // Results are announced to the views a moment after they come in.
        QTest::qWait(150);
    }

    /// How much redder than blue a row's ground is, which is what the probability's amber tint makes it.
    static int tintOf(Driver& driver, const QImage& image, int row, Span span)
    {
        const QRect area = driver.traces().pageLayout().rowRect(row, span).toRect().adjusted(2, 2, -2, -2);
        std::vector<int> tints;
        for (int y = area.top(); y < area.bottom(); ++y)
            for (int x = area.left(); x < area.right(); ++x)
                tints.push_back(qRed(image.pixel(x, y)) - qBlue(image.pixel(x, y)));
        std::ranges::sort(tints);
        return tints[tints.size() * 3 / 4];
    }

    void markFirstSeizure(Driver& driver)
    {
        recording(1, {40, 70}, "10.00.00").write(file("one.edf"));
        recording(2, {60, 85}, "10.02.00").write(file("two.edf"));
        driver.open({m_folder->path()});
        driver.choose("pageLength", "60 s");
        for (int second = 0; second < 20; ++second)
            driver.key(Qt::Key_Right);
        driver.click("markModeTool");
        driver.drag(40, 70);
        driver.choose("pageLength", "10 s");
    }

private slots:
    void init() { m_folder.emplace(); }

    void findsAnUnseenSeizureOnItsChannelsAndKeepsIt()
    {
        std::vector<StudyEvent> detections;
        {
            Driver driver;
            markFirstSeizure(driver);
            train(driver);
            QCOMPARE(driver.workspace().results().model()->trainedOn.recordingIdentities.size(), 1);
            detections = eventsOfKind(driver, StudyEvent::Kind::Detection);
            QCOMPARE(detections.size(), 2U);
            QCOMPARE(detections[1].recording, 1U);
            COMPARE_NEAR(detections[1].mark.onset, 60, 3);
            COMPARE_NEAR(detections[1].mark.span().end, 85, 5);
            QStringList channels = detections[1].mark.channels;
            channels.sort();
            QCOMPARE(channels, (QStringList{"E3", "E4"}));

            driver.key(Qt::Key_Return);
            QVERIFY(driver.view().page().contains(detections[1].span.start));
            driver.key(Qt::Key_PageDown);
            const QImage image = driver.traces().grab().toImage();
            for (int row = 0; row < 8; ++row) {
                const bool involved = row == 2 || row == 3;
                QCOMPARE(tintOf(driver, image, row, driver.view().page()) > 30, involved);
                QCOMPARE(driver.traces().scene().rows[row].lit, involved);
            }
            const QRect lane = driver.traces().pageLayout().lane;
            QVERIFY(qBlue(image.pixel(lane.center().x() + 9, lane.center().y() - 4)) < 215);
            driver.window().close();
        }

        // A copy of the folder is the whole study.
        const QTemporaryDir elsewhere;
        QVERIFY(QDir().rename(m_folder->path(), elsewhere.filePath("copy ü")));
        Driver driver;
        driver.open({elsewhere.filePath("copy ü")});
        QCOMPARE(eventsOfKind(driver, StudyEvent::Kind::Mark).size(), 1U);
        QCOMPARE(eventsOfKind(driver, StudyEvent::Kind::Detection).at(1).mark, detections[1].mark);

        // The command line trains the same model, and finds the same.
        const Study& study = driver.workspace().study();
        QCOMPARE(runCli({"train", "--out", elsewhere.filePath("model"), study.recordings[0].path}).exitCode, 0);
        QCOMPARE(readFile(elsewhere.filePath("model"), 1 << 26),
                 readFile(study.modelPath(study.activeModelId), 1 << 26));
        VERIFY_CONTAINS(runCli({"detect", "--model", elsewhere.filePath("model"), study.recordings[1].path}).out,
                        QString::asprintf("\n%.2f\t%.2f\tsz", detections[1].mark.onset, detections[1].mark.duration));
    }

    void saysWhatIsMissing()
    {
        recording(1, {0, 120}, "10.00.00").write(file("one.edf"));
        Driver driver;
        driver.open({file("one.edf")});
        for (const char* missing : {"seizure", "background"}) {
            driver.onDialog([missing](QWidget& dialog) {
                VERIFY_CONTAINS(Driver::child<QLabel>(dialog, "trainingStatus").text(), missing);
                QVERIFY(!Driver::child<QPushButton>(dialog, "acceptDialog").isEnabled());
            });
            driver.trigger("train");
            driver.window().markCommands().add("sz", {0, 120});
        }
    }

    void trainsEveryMethodAndMixedParts_data()
    {
        QTest::addColumn<QString>("method");
        QTest::addColumn<QString>("classifier");
        for (const char* method :
             {"band-power", "wavelet-packet", "channel-dwt", "multi-domain", "band-energy-ann", "filterbank"})
            QTest::newRow(method) << method << "";
        QTest::newRow("mixed") << "wavelet-packet" << "logistic";
    }

    void trainsEveryMethodAndMixedParts()
    {
        QFETCH(QString, method);
        QFETCH(QString, classifier);
        Driver driver;
        markFirstSeizure(driver);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        driver.view().setChosenTraces({"E3", "E4"});
        driver.window().markCommands().add("sz", {40, 70});
        driver.onDialog([&](QWidget& dialog) {
            auto& box = Driver::child<QComboBox>(dialog, "method");
            box.setCurrentIndex(box.findData(method));
            Driver::child<QToolButton>(dialog, "unfoldOptions").click();
            if (!classifier.isEmpty())
                Driver::child<QComboBox>(dialog, "classifier").setCurrentText(classifier);
            acceptDialog(dialog);
        });
        driver.trigger("train");
        driver.settle();
        driver.trigger("closeStudy");
        driver.open({m_folder->path()});
        const Model* model = driver.workspace().results().model();
        QVERIFY2(model, qPrintable(driver.notices()));
        QCOMPARE(model->recipe.method, method);
        QVERIFY(classifier.isEmpty() || model->recipe.settings.text("classifier") == classifier);
        QVERIFY(std::ranges::any_of(driver.workspace().results().detections(1),
                                    [](const Detection& found) { return found.span.overlaps({60, 85}); }));
    }

    void cancelsAndSwitchesStudiesInTheMiddleOfJobs()
    {
        Driver driver;
        markFirstSeizure(driver);
        driver.window().trainer().retrain();
        driver.key(Qt::Key_Period, Qt::ControlModifier);
        driver.settle();
        QVERIFY(driver.workspace().study().models == std::vector{builtInStudyModel()});
        for (int delayMs = 0; delayMs < 400; delayMs = 2 * delayMs + 5) {
            driver.window().trainer().retrain();
            driver.trigger("findSeizures");
            QTest::qWait(delayMs);
            driver.open({file("two.edf")});
            QVERIFY(driver.workspace().study().models.size() == 1 && driver.workspace().events().empty());
            driver.open({m_folder->path()});
        }
        driver.window().trainer().retrain();
    }

    void alertsWhileARecordingIsBeingWritten()
    {
        Driver driver;
        markFirstSeizure(driver);
        const QByteArray whole = recording(3, {50, 80}, "11.00.00").bytes();
        const qsizetype recordBytes = 8 * 256 * 2;
        writeFileAtomically(file("three.edf"), whole.chopped(90 * recordBytes));
        driver.open({m_folder->path()});
        train(driver);
        driver.key(Qt::Key_End);
        driver.key(Qt::Key_L, Qt::ControlModifier);
        QFile growing(file("three.edf"));
        QVERIFY(growing.open(QIODevice::Append | QIODevice::Unbuffered));
        for (int record = 30; record < 120; record += 10) {
            growing.write(whole.mid(growing.size(), 10 * recordBytes));
            QTRY_COMPARE_WITH_TIMEOUT(driver.workspace().study().recordings[2].span.duration(), record + 10.0, 30000);
        }
        QTRY_VERIFY_WITH_TIMEOUT(driver.notices().contains("Seizure detected at 11:00:"), 30000);
        QCOMPARE(driver.view().page().end, driver.workspace().study().duration());
        const Results& results = driver.workspace().results();
        QCOMPARE(results.scan(2)->probability, scan(*results.model(), *Recording::open(file("three.edf"))).probability);
    }

    void takesTheDemoFromNoMarksThroughReviewToAReport()
    {
        writeDemoPatient(m_folder->path());
        QDir scalp(file("scalp"));
        for (const QString& table : scalp.entryList({"*.tsv"}))
            scalp.remove(table);
        std::vector<DemoSeizure> truth = demoSeizures();
        std::erase_if(truth, [](const DemoSeizure& seizure) { return !seizure.recording.startsWith("scalp"); });
        QStringList hints;
        Driver driver;
        connect(&driver.workspace(), &Workspace::hinted, this, [&](const QString& text) { hints << text; });
        const auto isTrue = [&](const StudyEvent& event) {
            return std::ranges::any_of(truth, [&](const DemoSeizure& seizure) {
                return driver.workspace().study().recordings[event.recording].path.endsWith(seizure.recording) &&
                       seizure.span.overlaps(event.mark.span());
            });
        };
        driver.open({scalp.path()});
        QVERIFY(eventsOfKind(driver, StudyEvent::Kind::Mark).empty());

        driver.workspace().editStudy([](Study& study) { study.activeModelId = noModelId; });
        driver.click("findSeizuresTool");
        driver.settle();
        for (int rank = 1; rank <= 2; ++rank) {
            QCOMPARE(driver.workspace().currentEvent()->rank, rank);
            QVERIFY(isTrue(*driver.workspace().currentEvent()) && !driver.view().litChannels().isEmpty());
            driver.key(Qt::Key_A);
        }
        train(driver);
        const auto detections = eventsOfKind(driver, StudyEvent::Kind::Detection);
        for (const StudyEvent& candidate : eventsOfKind(driver, StudyEvent::Kind::Candidate))
            QVERIFY(std::ranges::none_of(detections,
                                         [&](const StudyEvent& one) { return one.span.overlaps(candidate.span); }));
        driver.trigger("clearCandidates");

        // The first detection is adjusted, and the second rejected by mistake.
        driver.key(Qt::Key_Escape);
        driver.key(Qt::Key_Return);
        const StudyEvent adjusted = *driver.workspace().currentEvent();
        driver.hover(adjusted.span.start - 1);
        driver.key(Qt::Key_S);
        driver.key(Qt::Key_A);
        const int left = driver.window().markCommands().unreviewedCount();
        driver.key(Qt::Key_R);
        VERIFY_CONTAINS(driver.find<QLabel>("reviewCounter").text(), QString("Left to review: %1 ").arg(left - 1));
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        for (int i = 0; i < left; ++i)
            driver.key(isTrue(*driver.workspace().currentEvent()) ? Qt::Key_A : Qt::Key_R);
        QCOMPARE(driver.window().markCommands().unreviewedCount(), 0);

        const MarkList reviewed = driver.workspace().marks().of(adjusted.recording);
        driver.click("retrainButton");
        driver.settle();
        QTest::qWait(150);
        QCOMPARE(driver.workspace().study().models.size(), 3U);
        QCOMPARE(driver.workspace().results().model()->trainedOn.seizureCount, static_cast<int>(truth.size()));
        QCOMPARE(*driver.workspace().marks().of(adjusted.recording), *reviewed);
        QVERIFY(std::ranges::any_of(
            *reviewed, [&](const Mark& mark) { return std::abs(mark.onset - adjusted.mark.onset + 1) < 0.05; }));
        QCOMPARE(driver.window().markCommands().unreviewedCount(), 0);
        VERIFY_CONTAINS(hints.join(' '), "Before");
        VERIFY_CONTAINS(driver.find<QLabel>("sensitivityScores").text(), QString("%1 of %1").arg(truth.size()));

        const auto detectedTime = [&] {
            Seconds sum = 0;
            for (const StudyEvent& event : eventsOfKind(driver, StudyEvent::Kind::Detection))
                sum += event.span.duration();
            return sum;
        };
        const Seconds usual = detectedTime();
        driver.find<QSlider>("sensitivitySlider").setValue(1);
        QVERIFY(detectedTime() < usual);

        driver.workspace().showEvent(eventsOfKind(driver, StudyEvent::Kind::Mark)[0]);
        Panel* onset = showPanel(driver.window(), "onsetPanel");
        driver.settle();
        VERIFY_CONTAINS(onset->table().at(1).at(0), QRegularExpression("T3|F7"));
        const QTemporaryDir reports;
        onset->exportTo(reports.filePath("onset.pdf"));
        VERIFY_CONTAINS(pdfPages(reports.filePath("onset.pdf")).join(' '), "Computed onset: left");
        driver.choose("onsetScope", "All marked seizures");
        driver.settle();
        VERIFY_CONTAINS(onset->table().at(1).at(0), QRegularExpression("T3|F7"));

        exportThroughWindow(driver, "report", reports.filePath("report.pdf"));
        const QStringList pages = pdfPages(reports.filePath("report.pdf"));
        VERIFY_CONTAINS(pages.value(0), QString("Confirmed seizures: %1.").arg(truth.size()));
        VERIFY_CONTAINS(pages.join(' '), QString("%1 of %1 seizures found").arg(truth.size()));
        QCOMPARE(pages.filter(QRegularExpression("No\\. \\d: Confirmed")).size(), std::ssize(truth));
    }
};

ICTOSCOPE_TEST(LoopTest)
#include "loop_test.moc"
