#include "app/mainwindow.h"
#include "app/panels.h"
#include "engine/detection/pipeline/inspection.h"
#include "engine/study/runrecord.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticpatient.h"
#include "widgets/panels/base/modelchartspanel.h"
#include "widgets/panels/scores/evaluationpanel.h"

#include <QComboBox>
#include <QPushButton>
#include <QTreeWidget>

using namespace ictoscope;
using namespace ictoscope::test;

class ModelPanelsTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 120'000;
    QTemporaryDir m_folder;
    std::unique_ptr<MainWindow> m_window;

    Workspace& workspace() const { return m_window->workspace(); }

    void writeRecording(const QString& name, const EdfBuilder& builder, const std::vector<Span>& marked) const
    {
        QDir().mkpath(QFileInfo(m_folder.filePath(name)).path());
        writeEventsBeside(labelled(builder, m_folder.filePath(name), marked, {"E1", "E2"}));
    }

    void open(const QString& patient)
    {
        m_window->open({m_folder.filePath(patient)});
        QVERIFY(QTest::qWaitFor([&] { return !m_window->isOpening() && workspace().study().path.contains(patient); },
                                patience));
    }

    void waitForModelAfter(std::size_t earlier)
    {
        QVERIFY(QTest::qWaitFor(
            [&] {
                return workspace().study().models.size() > earlier && !workspace().activities().oldest() &&
                       workspace().results().model();
            },
            patience));
    }

    void train(const Recipe& recipe, bool validate = false)
    {
        TrainingPlan plan = m_window->trainer().defaultPlan();
        plan.recipe = recipe;
        if (!validate)
            plan.validation.reset();
        const std::size_t earlier = workspace().study().models.size();
        m_window->trainer().train(plan);
        waitForModelAfter(earlier);
    }

    template <typename Kind = ModelChartsPanel>
    Kind& settled(const char* id) const
    {
        auto* panel = qobject_cast<Kind*>(showPanel(*m_window, id));
        QTest::qWait(20);
        if (!QTest::qWaitFor([&] { return !panel->isBusy(); }, patience))
            qWarning("%s stays busy", id);
        QTest::qWait(20);
        return *panel;
    }

    static void click(const ModelChartsPanel& panel, std::size_t chart, QPointF point)
    {
        QTest::mouseClick(panel.plotWidget(), Qt::LeftButton, {}, panel.pixelOf(chart, point));
    }

    static QColor colourAt(const ModelChartsPanel& panel, std::size_t chart, QPointF point)
    {
        const QImage image = panel.plotWidget()->grab().toImage();
        return image.pixelColor(panel.pixelOf(chart, point) * image.devicePixelRatio());
    }

private slots:
    void initTestCase()
    {
        for (const int seed : {1, 2, 3})
            writeRecording(QString("first/r%1.edf").arg(seed), seizureEeg(120 + seed, seed, {{40, 80}}), {{40, 80}});
        // A mark on plain background, and a discharge that nobody marked.
        writeRecording("first/r4.edf", seizureEeg(400, 4, {{300, 330}}), {{40, 44}});
        writeRecording("second/r5.edf", seizureEeg(120, 5, {{40, 80}}), {{40, 80}});
        m_window = std::make_unique<MainWindow>();
        m_window->resize(1366, 768);
        m_window->show();
        open("first");
    }

    void cleanupTestCase() { m_window.reset(); }

    void emptyPanelsSayWhatToDo()
    {
        for (const char* id : {"verdicts", "anova", "tuning", "network", "roc", "prediction"})
            VERIFY_CONTAINS(settled(id).hint(), "Train");
        VERIFY_CONTAINS(settled<Panel>("evaluation").hint(), "Compare");
    }

    void comparisonLeadsToEachMissAndFalseAlarm()
    {
        auto& panel = settled<EvaluationPanel>("evaluation");
        for (const char* method : {"auto", "wavelet-packet"})
            panel.findChild<QAction*>(method)->trigger();
        QTest::mouseClick(panel.findChild<QPushButton*>("compare"), Qt::LeftButton);
        QCOMPARE(settled<EvaluationPanel>("evaluation").table().size(), 3U);
        // Of the 766 s, 124 are marked as seizures.
        QCOMPARE(panel.table()[2].mid(0, 3), QStringList({"filterbank", "3/4", "1 in 10 min 42 s"}));

        // The mark on plain background is the fourth seizure, and the last method is the lowest row.
        QCOMPARE(panel.charts()[2].cells.texts[3 * 2], "×");
        QCOMPARE(panel.charts()[0].series[3].points[0], QPointF(1, 75));
        QCOMPARE(panel.charts()[1].series.size(), 2U);
        click(panel, 2, {3, 0});
        QCOMPARE(workspace().view().selection()->duration(), 4.0);
        panel.findChild<QComboBox*>("comparisonView")->setCurrentIndex(1);
        QTest::qWait(20);
        QVERIFY(panel.findChild<QTreeWidget*>("scores")->isColumnHidden(3));

        const auto clickRow = [](QTreeWidget* list, int row) {
            QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                              list->visualItemRect(list->topLevelItem(row)).topLeft() + QPoint(5, 5));
        };
        clickRow(panel.findChild<QTreeWidget*>("scores"), 1);
        auto* outcomes = panel.findChild<QTreeWidget*>("outcomes");
        QCOMPARE(outcomes->topLevelItemCount(), 2);
        const Seconds start = workspace().study().recordings[3].span.start;
        clickRow(outcomes, 0);
        QVERIFY((workspace().view().selection() == Span{start + 40, start + 44}));
        QVERIFY(workspace().view().page().contains(start + 40));
        clickRow(outcomes, 1);
        COMPARE_NEAR(workspace().view().selection()->start, start + 300, 5);

        panel.addPatient(m_folder.filePath("second"));
        QTest::mouseClick(panel.findChild<QPushButton*>("compare"), Qt::LeftButton);
        QCOMPARE(settled<EvaluationPanel>("evaluation").table()[2][1], "4/5");
    }

    void screeOfASelectionChoosesTheComponents()
    {
        workspace().view().setSelection(Span{20, 60});
        const ModelChartsPanel& panel = settled("scree");
        QCOMPARE(panel.charts().size(), 3U);
        const std::vector<ChartSeries>& series = panel.charts()[0].series;
        QCOMPARE(series[0].points.size(), 15U);
        for (const int cumulative : {1, 2, 3})
            COMPARE_NEAR(series[cumulative].points.back().y(), 100, 1e-6);
        // Twenty seconds of the seizure, on its two channels.
        QCOMPARE(panel.charts()[1].series[1].points.size(), 2U * 79);

        train({"wavelet-packet", {{"reduce", "pca"}}});
        panel.findChild<QComboBox*>()->setCurrentIndex(0);
        click(settled("scree"), 0, {5.2, 50});
        QTRY_VERIFY(panel.charts()[0].title.contains("first 5"));
        const std::size_t earlier = workspace().study().models.size();
        workspace().editStudy([](Study& study) { study.montage = {Montage::Kind::Average}; });
        QTimer::singleShot(0, this, [] { qobject_cast<QDialog*>(QApplication::activeModalWidget())->accept(); });
        panel.findChild<QPushButton*>("trainWithComponents")->click();
        waitForModelAfter(earlier);
        VERIFY_CONTAINS(workspace().study().activeModel()->title, "Wavelet packets with PCA");
        QCOMPARE(workspace().results().model()->recipe.settings.text("montage"), "average");
        workspace().editStudy([](Study& study) { study.montage = {}; });
        const NamedComponents fitted = componentsOf(*workspace().results().model());
        QCOMPARE(fitted.keptCount, 5U);
        QCOMPARE(settled("scree").charts()[0].series[0].points[0].y(), 100 * fitted.report.shares[0]);
        QCOMPARE(panel.charts()[2].series[0].points.size(), 4U * 32);
        VERIFY_CONTAINS(panel.charts()[2].y.labels.at(0), QRegularExpression(R"(\d–\d+ Hz$)"));
    }

    void aRowTrainsItsMethodAndThatModelCanBeRepeated()
    {
        const auto& panel = settled<EvaluationPanel>("evaluation");
        panel.findChild<QPushButton*>("compare")->click();
        settled<EvaluationPanel>("evaluation");
        auto& rows = *panel.findChild<QTreeWidget*>("scores");
        rows.setCurrentItem(rows.findItems("Filterbank", Qt::MatchExactly).value(0));
        const std::size_t earlier = workspace().study().models.size();
        panel.findChild<QPushButton*>("useMethod")->click();
        waitForModelAfter(earlier);
        const Model model = *workspace().results().model();
        QCOMPARE(model.recipe.method, "filterbank");
        QVERIFY(modelBytes(ictoscope::train(
                    model.recipe, trainingInputsOf(workspace().study(), workspace().study().activeModelId))) ==
                modelBytes(model));

        QMenu& plots = *m_window->findChild<QMenu*>("modelPlots");
        emit plots.aboutToShow();
        QCOMPARE(plots.actions(), (QList{m_window->command("why"), m_window->command("roc")}));
        workspace().view().setSelection(Span{45, 75});
        VERIFY_CONTAINS(settled("why").charts().at(1).y.labels.at(0), QRegularExpression("E[12]"));
    }

    void anovaMapPointsAtTheSeizuresChannelsAndFrequencies()
    {
        train({"wavelet-packet"}, true);
        const ModelChartsPanel& panel = settled("anova");
        const Chart& chart = panel.charts()[0];
        QCOMPARE(chart.y.labels.at(0), "0-4");
        QCOMPARE(chart.y.labels.at(31), "124-128");
        QCOMPARE(chart.series[0].points.size(), 4U);
        for (const QPointF kept : chart.series[0].points)
            QVERIFY(kept.x() < 2);
        QVERIFY(chart.cells.values[2] >= 2 * 12 && chart.cells.values[3 * 32 + 2] < 3);
        QVERIFY(colourAt(panel, 0, {0.3, 2}) != colourAt(panel, 0, {3.3, 2}));
        VERIFY_CONTAINS(settled("verdicts").hint(), "no verdict by channel");
    }

    void rocIsThatOfTheValidation()
    {
        const ModelChartsPanel& panel = settled("roc");
        QCOMPARE(panel.hint(), QString());
        const Evaluation validation = Evaluation::fromJson(workspace().study().activeModel()->validation);
        QVERIFY(panel.charts()[0].cells.texts[1].startsWith(QString::number(totalOf(validation.tallies).windows.found) +
                                                            ' '));
        QCOMPARE(panel.charts()[1].series[0].points.back(), QPointF(1, 1));
        QVERIFY(panel.charts()[0].cells.values[1] > 0.8 && panel.charts()[0].cells.values[0] < 0.2);
    }

    void verdictsLightTheirChannels()
    {
        train(quickRecipe("channel-dwt"));
        workspace().view().setSelection(Span{50, 70});
        ModelChartsPanel& panel = settled("verdicts");
        QCOMPARE(workspace().view().litChannels(), QStringList({"E1", "E2"}));
        QCOMPARE(panel.charts()[0].y.guides, std::vector{51.0});
        QCOMPARE(colourAt(panel, 0, {1.25, 70}), panel.charts()[0].series[0].colour);
        QVERIFY(colourAt(panel, 0, {2.25, 70}) != panel.charts()[0].series[0].colour);
        QVERIFY(colourAt(panel, 0, {2, 42}) != colourAt(panel, 0, {1, 42}));
        for (const char* name : {"bars.png", "bars.pdf", "bars.csv"}) {
            panel.exportTo(m_folder.filePath(name));
            QVERIFY(QFileInfo(m_folder.filePath(name)).size() > 200);
        }
        QCOMPARE(panel.table()[1].mid(1, 2), QStringList({"Ictal", "E1"}));

        const Chart tuning = settled("tuning").charts()[0];
        QVERIFY(workspace().view().litChannels().isEmpty());
        QCOMPARE(tuning.cells.values, diagnosticsOf(*workspace().results().model()).tuning.accuracy);
        QCOMPARE(tuning.cells.texts.filter("chosen").size(), 1);
    }

    void networkShowsItsTraining()
    {
        train({"band-energy-ann"});
        const std::vector<Chart> charts = settled("network").charts();
        const NetworkReport& report = diagnosticsOf(*workspace().results().model()).network;
        QCOMPARE(charts[0].series[1].points[report.bestEpoch].y(), report.validationLoss[report.bestEpoch]);
        QCOMPARE(charts[1].series[0].points[0].y(), report.gradientNorm[0]);
        double total = 0;
        for (const QPointF bar : charts[2].series[0].points)
            total += bar.y();
        COMPARE_NEAR(total, 100, 1e-6);
    }

    void predictionShowsWarningsAgainstChance()
    {
        // Every ten minutes a seizure, after three minutes of larger signal.
        EdfBuilder builder{.labels = {"E1"}, .samplesPerRecord = 64, .recordCount = 3000};
        builder.signal = [](int, Seconds time) { return noiseAt(0, time) * (std::fmod(time, 600) > 380 ? 40 : 20); };
        writeRecording("third/long.edf", builder, {{560, 580}, {1160, 1180}, {1760, 1780}, {2360, 2380}, {2960, 2980}});
        open("third");
        train({"fft-prediction",
               {{"preictal-minutes", "3"}, {"interictal-minutes", "6"}, {"large-block", "1"}, {"large-votes", "1"}}},
              true);
        const ModelChartsPanel& panel = settled("prediction");
        QCOMPARE(panel.hint(), QString());
        QCOMPARE(panel.charts()[0].series[0].points.size(), 5U);
        COMPARE_NEAR(panel.charts()[0].series[0].points[2].y(), 2.3, 0.5);
        VERIFY_CONTAINS(panel.charts()[1].title, "Better than chance");
        click(panel, 0, {2, 1});
        QVERIFY(workspace().view().page().contains(1760));
    }
};

ICTOSCOPE_TEST(ModelPanelsTest)
#include "modelpanels_test.moc"
