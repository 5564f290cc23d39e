#include "engine/core/files.h"
#include "tests/support/edfbuilder.h"
#include "tests/support/harness.h"
#include "widgets/common/theme.h"
#include "widgets/panels/signal/bandenergypanel.h"
#include "widgets/panels/signal/spectrogrampanel.h"
#include "widgets/panels/signal/spectrumpanel.h"
#include "widgets/panels/signal/waveletpanel.h"
#include "widgets/panels/trends/aeegpanel.h"

#include <qcustomplot.h>

using namespace ictoscope;
using namespace ictoscope::test;

/// Two recordings of a minute, an hour apart. All channels carry 10 Hz at 20 uV, but from 30 to 40 s of each recording
/// C3 carries 6 Hz at 200 uV. Cz is flat.
class SignalPanelsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;
    std::unique_ptr<Workspace> m_workspace;

    View& view() { return m_workspace->view(); }

    static bool settles(const Panel& panel)
    {
        return QTest::qWaitFor([&] { return !panel.isBusy(); }, 20000);
    }

    static bool shows(CustomPlotPanel& panel)
    {
        panel.resize(1300, 200);
        panel.show();
        if (!settles(panel) || !panel.hint().isEmpty())
            return false;
        panel.plot().replot();
        return true;
    }

    static void choose(const Panel& panel, const QString& box, const QString& part)
    {
        auto* choices = panel.findChild<QComboBox*>(box);
        choices->setCurrentIndex(choices->findText(part, Qt::MatchContains));
    }

    /// The cell of a trend's table at a time of the first recording.
    static double cellAt(const Panel& panel, Seconds time, const QString& channels, const QString& header)
    {
        const std::vector<QStringList> rows = panel.table();
        for (const QStringList& row : rows)
            if (row[3] == channels && Span{row[1].toDouble(), row[2].toDouble()}.contains(time))
                return row.value(rows[0].indexOf(header), "nan").toDouble();
        return qQNaN();
    }

    static QPoint pixelAt(const TimeAxisPanel& panel, Seconds time, double y, int axes = 0)
    {
        const QCPAxisRect* rect = panel.plot().axisRect(axes);
        return QPointF(rect->axis(QCPAxis::atBottom)->coordToPixel(panel.trend().positionOf(time)),
                       rect->axis(QCPAxis::atLeft)->coordToPixel(y))
            .toPoint();
    }

    static QColor colourAt(const CustomPlotPanel& panel, QPoint pixel)
    {
        const QImage image = panel.plot().grab().toImage();
        return image.pixelColor(pixel * image.devicePixelRatio());
    }

private slots:
    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>();
        EdfBuilder builder{.labels = {"C3", "C4", "Cz"}, .recordCount = 60, .signal = [](int channel, Seconds time) {
                               if (channel == 2)
                                   return 0.0;
                               const bool isIctal = channel == 0 && time >= 30 && time < 40;
                               return (isIctal ? 200 * sineAt(6, time) : 20 * sineAt(10, time)) +
                                      0.2 * noiseAt(channel, time);
                           }};
        builder.annotations = {{30, 10, "seizure"}};
        builder.write(m_folder->filePath("a.edf"));
        builder.time = "11.11.12";
        builder.write(m_folder->filePath("b.edf"));
        m_workspace = std::make_unique<Workspace>();
        m_workspace->setStudy(openStudy({m_folder->path()}));
        m_workspace->editStudy([](Study& study) { study.montage = {}; });
        QTRY_COMPARE(m_workspace->events().size(), 2U);
    }

    void cleanup() { m_workspace.reset(); }

    void bandEnergyFollowsChannelsAndThePage()
    {
        BandEnergyPanel panel(*m_workspace);
        choose(panel, "bands", "Clinical");
        QVERIFY(shows(panel));
        QCOMPARE(panel.plot().graphCount(), 5);
        COMPARE_NEAR(cellAt(panel, 35, "mean of 3 channels", "energy_4_8_Hz_uV2"), 10000, 100);
        view().setChosenTraces({"C3"});
        QVERIFY(shows(panel));
        COMPARE_NEAR(cellAt(panel, 35, "C3", "energy_4_8_Hz_uV2"), 20000, 200);

        choose(panel, "range", "Page");
        panel.findChild<QCheckBox*>("summaries")->setChecked(true);
        view().scrollTo(10);
        QVERIFY(shows(panel));
        QCOMPARE(panel.trend().columns.front().centre(), 10.0);
        const std::vector<QStringList> rows = panel.table();
        QCOMPARE(rows.back()[0], QString("geometric_mean"));
        COMPARE_NEAR(rows.back()[6].toDouble(), 200, 2);
    }

    void aStudyShowsItsMarksAndAClickTurnsThere()
    {
        BandEnergyPanel panel(*m_workspace);
        choose(panel, "range", "Study");
        choose(panel, "view", "4–8");
        QVERIFY(shows(panel));
        const QPoint seizure = pixelAt(panel, 3635, 0);
        const int strip = panel.plot().axisRect()->top() - 5;
        QCOMPARE(colourAt(panel, {seizure.x(), strip}), Theme::current().seizure);
        QCOMPARE(colourAt(panel, {pixelAt(panel, 3615, 0).x(), strip}), Theme::current().ground);
        QVERIFY(colourAt(panel, seizure).lightness() > colourAt(panel, pixelAt(panel, 3635, 1)).lightness() + 50);
        QVERIFY(panel.plot().axisRect()->axis(QCPAxis::atBottom)->tickVectorLabels().contains("11:11:30"));

        QTest::mouseClick(&panel.plot(), Qt::LeftButton, {}, seizure);
        QVERIFY(view().page().contains(3635));
        QCOMPARE(view().litChannels(), QStringList("C3"));
    }

    void spectrogramSetsLeftAgainstRight()
    {
        SpectrogramPanel panel(*m_workspace);
        QVERIFY(shows(panel));
        QCOMPARE(panel.plot().axisRectCount(), 2);
        COMPARE_NEAR(cellAt(panel, 35, "C3", "uV2_per_Hz_at_6"), 20000 / 0.75, 200);
        QVERIFY(colourAt(panel, pixelAt(panel, 35, 6, 0)) != colourAt(panel, pixelAt(panel, 35, 6, 1)));
        choose(panel, "view", "against");
        QVERIFY(shows(panel));
        QCOMPARE(colourAt(panel, pixelAt(panel, 35, 6)), Theme::current().left);
        QCOMPARE(colourAt(panel, pixelAt(panel, 35, 10)), Theme::current().right);
        QCOMPARE(colourAt(panel, pixelAt(panel, 20, 10)), Theme::current().ground);
    }

    void aeegShowsEachSideInBothThemes()
    {
        AeegPanel panel(*m_workspace);
        QVERIFY(shows(panel));
        COMPARE_NEAR(cellAt(panel, 34, "C3", "lower_margin_uV"), 400 * std::pow(0.6, 0.6), 5);
        COMPARE_NEAR(cellAt(panel, 34, "C4", "upper_margin_uV"), 40, 1);
        const QPalette before = QApplication::palette();
        applyPalette(true);
        QCoreApplication::sendPostedEvents();
        const bool shown = shows(panel);
        const QColor ground = colourAt(panel, pixelAt(panel, 23, 0.3));
        QApplication::setPalette(before);
        QVERIFY(shown);
        QCOMPARE(ground, Theme::dark().ground);
    }

    void spectrumFollowsTheSelection()
    {
        SpectrumPanel panel(*m_workspace);
        QVERIFY(shows(panel));
        QCOMPARE(panel.plot().graph(0)->name(), QString("C3: peak at 10 Hz"));
        view().setSelection(Span{3631, 3639});
        QVERIFY(shows(panel));
        QCOMPARE(panel.plot().graph(0)->name(), QString("C3: peak at 6 Hz"));
        COMPARE_NEAR(panel.table().at(25).at(1).toDouble(), 20000 / 0.375, 300);
        view().setSelection(Span{31, 31.1});
        QVERIFY(!shows(panel));
        VERIFY_CONTAINS(panel.hint(), "half a second");
    }

    void waveletBandsAddUpToTheSelection()
    {
        WaveletPanel panel(*m_workspace);
        view().setSelection(Span{3631, 3633});
        QVERIFY(shows(panel));
        QCOMPARE(panel.plot().graphCount(), 7);
        const std::vector<QStringList> rows = panel.table();
        QCOMPARE(rows.size(), 513U);
        QCOMPARE(rows[0][6], QString("D5_4_8_Hz_uV"));
        double sum = 0;
        for (const QString& cell : rows[11].mid(2))
            sum += cell.toDouble();
        COMPARE_NEAR(sum, 200 * sineAt(6, rows[11][0].toDouble()), 1);
        QTest::mouseClick(&panel.plot(), Qt::LeftButton, {}, panel.plot().axisRect()->center());
        COMPARE_NEAR(view().cursor(), 3632, 0.01);
    }

    void eachPanelExportsAndSaysWhatIsWrong()
    {
        std::vector<std::unique_ptr<CustomPlotPanel>> panels;
        panels.push_back(std::make_unique<BandEnergyPanel>(*m_workspace));
        panels.push_back(std::make_unique<SpectrogramPanel>(*m_workspace));
        panels.push_back(std::make_unique<AeegPanel>(*m_workspace));
        panels.push_back(std::make_unique<SpectrumPanel>(*m_workspace));
        panels.push_back(std::make_unique<WaveletPanel>(*m_workspace));
        for (const auto& panel : panels) {
            QVERIFY(shows(*panel));
            for (const QString name : {"out.png", "out.pdf", "out.csv"}) {
                QFile::remove(m_folder->filePath(name));
                panel->exportTo(m_folder->filePath(name));
                QVERIFY(QFileInfo(m_folder->filePath(name)).size() > 500);
            }
            QVERIFY(readFile(m_folder->filePath("out.csv"), 1 << 24).contains("uV"));
        }
        view().setChosenTraces({"Cz"});
        QVERIFY(!shows(*panels[0]));
        VERIFY_CONTAINS(panels[0]->hint(), "flat");

        QVERIFY(QFile::remove(m_folder->filePath("a.edf")));
        view().setChosenTraces({"C4"});
        for (const auto& panel : panels) {
            QVERIFY(!shows(*panel));
            VERIFY_CONTAINS(panel->hint(), "a.edf");
        }
        m_workspace->setStudy({});
        for (const auto& panel : panels) {
            QVERIFY(!shows(*panel));
            VERIFY_CONTAINS(panel->hint(), "Open a recording");
        }
    }
};

ICTOSCOPE_TEST(SignalPanelsTest)
#include "signalpanels_test.moc"
