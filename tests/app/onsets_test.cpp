#include "app/panels.h"
#include "tests/app/savedfiles.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticeeg.h"
#include "tests/support/ward.h"
#include "widgets/panels/map/mappanel.h"
#include "widgets/viewer/traceview.h"

using namespace ictoscope;
using namespace ictoscope::test;

/// An onset can be steered, and the page, the panel, the map, the command line and the report show the same.
class OnsetsTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;
    std::optional<Driver> m_driver;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    void start()
    {
        m_driver.reset();
        m_driver.emplace();
        m_driver->open({file("patient")});
        showPanel(m_driver->window(), "onsetPanel");
        showPanel(m_driver->window(), "mapPanel");
        m_driver->choose("mapKind", "Onset");
        m_driver->view().scrollTo(17);
        m_driver->settle();
    }

    /// The onset channels of the first seizure where all agree, and otherwise what each says.
    QString onsetEverywhere()
    {
        m_driver->settle();
        std::array<QStringList, 4> said;
        for (const SceneTick& tick : m_driver->traces().scene().ticks)
            if (tick.isOnset)
                said[0] << m_driver->traces().scene().rows[tick.row].trace.name;
        for (const QStringList& row : showPanel(m_driver->window(), "onsetPanel")->table())
            if (row.filter(QRegularExpression("^onset")).size() == 1 && row[0].startsWith('E'))
                said[1] << row[0];
        for (const QStringList& row : showPanel(m_driver->window(), "mapPanel")->table())
            if (row[1] != "delay_s" && !row[1].isEmpty() && row[1].toDouble() <= 1)
                said[2] << row[0];
        for (const QString& line : runCli({"onsets", onceSaved(file("patient"))}).out.split('\n'))
            if (line.contains("\t20.00\tE") && line.contains("\tonset\t"))
                said[3] << line.section('\t', 2, 2);
        QStringList texts;
        for (QStringList& names : said) {
            names.sort();
            texts << names.join(' ');
        }
        return texts.count(texts[0]) == texts.size() ? texts[0] : texts.join(" | ");
    }

    QString report()
    {
        exportThroughWindow(*m_driver, "report", file("report.pdf"));
        return pdfPages(file("report.pdf")).join(' ');
    }

private slots:
    /// The first seizure starts on E3 at 40 Hz, and reaches E6 at 80 Hz 4 s later. The second is on E1.
    void init()
    {
        m_folder.emplace();
        syntheticEeg(8, 200, 1, [](int channel, Seconds time) {
            const bool isIctal = channel == 0   ? Span{150, 170}.contains(time)
                                 : channel == 2 ? Span{20, 40}.contains(time)
                                                : channel == 5 && Span{24, 40}.contains(time);
            return isIctal ? 90 * sineAt(channel == 5 ? 80 : 40, time) : 0;
        }).write(file("patient/a.edf"));
        writeMarksOf(file("patient/a.edf"), {seizureMark({20, 40}), seizureMark({150, 170})});
        start();
    }

    void cleanup() { m_driver.reset(); }

    void ticksAreDraggedAddedRemovedAndUndone()
    {
        QCOMPARE(onsetEverywhere(), "E3");
        const SceneTick late = m_driver->traces().scene().ticks.at(1);
        m_driver->drag(late.time, 18, late.row);
        QCOMPARE(onsetEverywhere(), "E6");
        m_driver->hover(18.5, 7);
        m_driver->key(Qt::Key_T);
        QCOMPARE(onsetEverywhere(), "E6 E8");
        m_driver->hover(22, 5);
        m_driver->key(Qt::Key_T, Qt::ShiftModifier);
        QCOMPARE(onsetEverywhere(), "E8");
        m_driver->trigger("undo");
        QCOMPARE(onsetEverywhere(), "E6 E8");
        QCOMPARE(std::ranges::count(m_driver->workspace().events(), QString(), &StudyEvent::foldedInto), 2);

        start();
        QCOMPARE(onsetEverywhere(), "E6 E8");
        VERIFY_CONTAINS(report(), "Onset: E6, E8. Involved later: E3. Set by a reader: E6, E8.");
        m_driver->trigger("computeTicks");
        QCOMPARE(onsetEverywhere(), "E3");
    }

    void ticksGoWithTheirSeizure()
    {
        m_driver->workspace().setCurrentEvent(&m_driver->workspace().events().back());
        m_driver->view().scrollTo(17);
        m_driver->settle();
        m_driver->hover(18, 7);
        m_driver->key(Qt::Key_T);
        QCOMPARE(onsetEverywhere(), "E8");
        QCOMPARE(
            runCli({"export", file("patient/a.edf"), "--to", "60", "--deidentify", "--out", file("clip.edf")}).exitCode,
            0);
        VERIFY_CONTAINS(runCli({"onsets", file("clip.edf")}).out, QRegularExpression("\tE8\t.*\tonset\tperson"));
        m_driver->workspace().setCurrentEvent(&m_driver->workspace().events().at(1));
        m_driver->key(Qt::Key_Delete);
        QCOMPARE(m_driver->workspace().events().size(), 1U);
    }

    void settingsReachEverythingAndOutlastARestart()
    {
        auto& band = m_driver->find<QLineEdit>("fastBand");
        band.setFocus(Qt::MouseFocusReason);
        band.setText("60-100");
        QTest::keyClick(m_driver->window().windowHandle(), Qt::Key_Return);
        QCOMPARE(onsetEverywhere(), "E6");
        start();
        QCOMPARE(onsetEverywhere(), "E6");
        const QString text = report();
        VERIFY_CONTAINS(text, "Computed onset: E6.");
        VERIFY_CONTAINS(text, "60–100 Hz over");
    }

    void followsTheMontageAndSaysWhich()
    {
        m_driver->workspace().editStudy([](Study& study) { study.montage.kind = Montage::Kind::Neighbours; });
        QCOMPARE(onsetEverywhere(), "E2-E3 E3-E4");
        VERIFY_CONTAINS(m_driver->find<QLabel>("onsetSummary").text(), Montage{Montage::Kind::Neighbours}.title());
    }

    void theReaderChoosesWhichSeizuresAgree()
    {
        VERIFY_CONTAINS(report(), "Where the seizures start, taken together");
        m_driver->choose("onsetScope", "All marked seizures");
        QMenu& menu = *m_driver->find<QPushButton>("comparedSeizures").menu();
        emit menu.aboutToShow();
        menu.actions().at(0)->setChecked(false);
        m_driver->choose("mapKind", "Every seizure");
        m_driver->settle();
        QCOMPARE(showPanel(m_driver->window(), "onsetPanel")->table().at(1).mid(0, 2), QStringList({"E1", "1 of 1"}));
        const MapSheet& sheet = qobject_cast<MapPanel*>(showPanel(m_driver->window(), "mapPanel"))->map().sheet();
        QCOMPARE(sheet.maps.size(), 1U);
        VERIFY_CONTAINS(sheet.maps[0].title, "Seizure 2");
        const QString agreement = runCli({"onsets", onceSaved(file("patient")), "--agreement"}).out;
        VERIFY_CONTAINS(agreement, "\nE1\t1\t1\t1\t");
        VERIFY_CONTAINS(agreement, "\nE3\t1\t0\t0\t");
    }

    void aFigureGoesIntoTheReportButNotADeidentifiedOne()
    {
        m_driver->onDialog([](QWidget& dialog) {
            Driver::child<QLineEdit>(dialog, "figureTitle").setText("For the conference");
            Driver::child<QPushButton>(dialog, "addToReport").click();
        });
        m_driver->trigger("exportPage");
        start();
        VERIFY_CONTAINS(report(), "For the conference As it was on");
        QCOMPARE(runCli({"report", file("patient"), "--deidentify", "--out", file("anonymous.pdf")}).exitCode, 0);
        const QString anonymous = pdfPages(file("anonymous.pdf")).join(' ');
        QVERIFY(!anonymous.contains("conference"));
        VERIFY_CONTAINS(anonymous, "own figures may hold names");
    }
};

ICTOSCOPE_TEST(OnsetsTest)
#include "onsets_test.moc"
