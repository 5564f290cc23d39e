#include "app/panels.h"
#include "engine/core/files.h"
#include "tests/app/savedfiles.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticpatient.h"
#include "tests/support/ward.h"
#include "widgets/panels/map/mappanel.h"
#include "widgets/viewer/traceview.h"

using namespace ictoscope;
using namespace ictoscope::test;

/// Marks get their channels, and models are judged by channel, by point and click.
class ChannelStudyTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;
    std::optional<Driver> m_driver;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    QString markedChannels()
    {
        QStringList lists;
        for (const Seizure& seizure : m_driver->workspace().seizures())
            lists << seizure.markedChannels().join(' ');
        return lists.join('|');
    }

    void giveAllMarks(const std::function<void(QWidget&)>& choose)
    {
        m_driver->onDialog([&](QWidget& dialog) {
            choose(dialog);
            Driver::child<QCheckBox>(dialog, "allMarks").setChecked(true);
            acceptDialog(dialog);
        });
        m_driver->trigger("setChannels");
    }

    void typeForAllMarks(const QString& ranges)
    {
        giveAllMarks(
            [&](QWidget& dialog) { QTest::keyClicks(&Driver::child<QLineEdit>(dialog, "channelRanges"), ranges); });
    }

    static void dragOver(QWidget& widget, QPoint from, QPoint to)
    {
        QTest::mousePress(&widget, Qt::LeftButton, {}, from);
        QMouseEvent move(QEvent::MouseMove, to, widget.mapToGlobal(to), Qt::NoButton, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&widget, &move);
        QTest::mouseRelease(&widget, Qt::LeftButton, {}, to);
    }

private slots:
    void init()
    {
        m_folder.emplace();
        for (int index = 0; const QString name : {"a", "b"}) {
            later(seizureEeg(70, index + 1, {{20, 30}}, 128), 600 * index).write(file("patient/" + name + ".edf"));
            writeMarksOf(file("patient/" + name + ".edf"), {seizureMark({20, 30})});
            writeFileAtomically(file("theirs/" + name + ".csv"),
                                "onset,duration,channel,probability\n20,10,E1,0.9\n20,10,E4,0.8\n");
            ++index;
        }
        m_driver.emplace();
        m_driver->open({file("patient")});
    }

    void cleanup() { m_driver.reset(); }

    void aRangeGoesToSeveralMarksAsOneEdit()
    {
        typeForAllMarks("E1-3");
        QCOMPARE(markedChannels(), "E1 E2 E3|E1 E2 E3");
        m_driver->trigger("undo");
        QCOMPARE(markedChannels(), "|");
    }

    void channelsAreDraggedOverOnTheLabelsAndOnTheGrid()
    {
        dragOver(m_driver->traces(), {20, m_driver->pointAt(0, 0).y()}, {20, m_driver->pointAt(0, 1).y()});
        QCOMPARE(m_driver->view().chosenTraces(), QStringList({"E1", "E2"}));
        giveAllMarks([](QWidget& dialog) {
            auto& grid = Driver::child<MapView>(dialog, "channelGrid");
            dragOver(grid, grid.pixelOf({"E2"})->toPoint(), grid.pixelOf({"E1"})->toPoint());
            dragOver(grid, grid.pixelOf({"E3"})->toPoint(), grid.pixelOf({"E4"})->toPoint());
        });
        QCOMPARE(markedChannels(), "E3 E4|E3 E4");
    }

    void outsideScoresAreMappedScoredRenamedAndKept()
    {
        typeForAllMarks("E1-2");
        m_driver->window().trainer().importScores(file("theirs"));
        m_driver->settle();
        m_driver->onDialog([](QWidget& dialog) {
            dialog.findChild<QLineEdit*>()->setText("Their network");
            acceptDialog(dialog);
        });
        m_driver->trigger("renameModel");
        m_driver.emplace();
        m_driver->open({file("patient")});
        m_driver->settle();
        m_driver->view().setSelection(Span{20, 30});

        const Panel* map = showPanel(m_driver->window(), "mapPanel");
        m_driver->choose("mapKind", "Hits and misses");
        m_driver->settle();
        QStringList outcomes;
        for (const QStringList& row : map->table())
            outcomes << row[0] + ' ' + row[1];
        outcomes.removeFirst();
        outcomes.sort();
        QCOMPARE(outcomes.join(", "), "E1 Hit, E2 Missed, E3 Neither, E4 False");

        const Panel* scores = showPanel(m_driver->window(), "evaluation");
        m_driver->click("compare");
        m_driver->settle();
        const QStringList row = scores->table().back();
        QCOMPARE(row[0], "Their network");
        // Clopper and Pearson's interval for 2 of 4.
        VERIFY_CONTAINS(row.last(3).join(' '), QRegularExpression(R"(^(0\.50 \(0\.07.0\.93\) ){2}1\.00)"));

        // No panel that looks into a model may trip over one that has no inside.
        for (const PanelEntry& entry : panelTable()) {
            showPanel(m_driver->window(), entry.id);
            m_driver->settle();
        }
        exportThroughWindow(*m_driver, "report", file("report.pdf"));
        VERIFY_CONTAINS(pdfPages(file("report.pdf")).join(' '), "Confirmed seizures: 2.");
    }

    void trainShowsWhatWasChangedAndIgnoresTheWheel()
    {
        m_driver->onDialog([](QWidget& dialog) {
            Driver::child<QAbstractButton>(dialog, "unfoldOptions").click();
            auto& methods = Driver::child<QComboBox>(dialog, "method");
            methods.setCurrentIndex(methods.findData("channel-dwt"));
            auto& reduce = Driver::child<QComboBox>(dialog, "reduce");
            const int usual = reduce.currentIndex();
            for (const int turn : {-120, -120, 120}) {
                QWheelEvent wheel({}, {}, {}, {0, turn}, {}, {}, Qt::NoScrollPhase, false);
                QCoreApplication::sendEvent(&reduce, &wheel);
                QCOMPARE(reduce.currentIndex(), usual);
            }
            const auto changed = [&] {
                return std::ranges::count_if(dialog.findChildren<QLabel*>(), [](const QLabel* label) {
                    return label->toolTip().contains("Changed from");
                });
            };
            QCOMPARE(changed(), 0);
            QTest::keyClick(&reduce, usual == 0 ? Qt::Key_Down : Qt::Key_Up);
            QTRY_COMPARE(changed(), 1);
        });
        m_driver->trigger("train");
    }

    void everyFormatOfAFigureShowsTheSame()
    {
        for (const char* suffix : {"png", "svg", "pdf"})
            exportThroughWindow(*m_driver, "exportPage", file(QString("figure.") + suffix), [](QWidget& dialog) {
                Driver::child<QLineEdit>(dialog, "figureTitle").setText("A <b> & B");
                Driver::child<QSpinBox>(dialog, "figureWidth").setValue(254);
                Driver::child<QSpinBox>(dialog, "figureHeight").setValue(127);
            });
        const QImage png(file("figure.png"));
        QCOMPARE(png.size(), QSize(3000, 1500));
        VERIFY_CONTAINS(pdfPages(file("figure.pdf")).join(' '), "A <b> & B");
        QCOMPARE(QProcess::execute("rsvg-convert", {"-z", "3.125", "-o", file("svg.png"), file("figure.svg")}), 0);
        QCOMPARE(QProcess::execute("pdftoppm", {"-r", "300", "-png", "-singlefile", file("figure.pdf"), file("pdf")}),
                 0);
        // The darkness of coarse cells, which leaves out how each program smooths its lines.
        const auto ink = [](const QImage& image, int cell) { return 255.0 - qGray(image.pixel(cell % 60, cell / 60)); };
        const QImage wanted = png.scaled(60, 30, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        for (const char* name : {"svg.png", "pdf.png"}) {
            QCOMPARE(QImage(file(name)).size(), png.size());
            const QImage drawn = QImage(file(name)).scaled(60, 30, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
            std::array<double, 3> sums{};
            for (int cell = 0; cell < 1800; ++cell) {
                sums[0] += ink(wanted, cell) * ink(drawn, cell);
                sums[1] += ink(wanted, cell) * ink(wanted, cell);
                sums[2] += ink(drawn, cell) * ink(drawn, cell);
            }
            COMPARE_NEAR(sums[0] / std::sqrt(sums[1] * sums[2]), 1, 0.03);
        }
    }
};

ICTOSCOPE_TEST(ChannelStudyTest)
#include "channelstudy_test.moc"
