#include "app/bars/noticebar.h"
#include "app/panels.h"
#include "app/remembered.h"
#include "engine/core/files.h"
#include "engine/study/demo.h"
#include "tests/app/audit.h"
#include "tests/app/savedfiles.h"
#include "tests/support/syntheticpatient.h"
#include "widgets/common/preferences.h"
#include "widgets/dialogs/importdialog.h"
#include "widgets/panels/base/panel.h"

#include <QtWidgets>

using namespace ictoscope;
using namespace ictoscope::test;

/// Visits every view and audits it. tests/tour.sh runs it on a screen, and has it keep a picture of each:
///   ICTOSCOPE_LANGUAGE      en or de
///   ICTOSCOPE_TOUR_THEME    light or dark
///   ICTOSCOPE_TOUR_PATIENT  a folder with marked seizures to copy, in place of the synthetic demo
///   ICTOSCOPE_TOUR_PICTURES the folder for the pictures
class TourTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    std::optional<Driver> m_driver;
    QStringList m_faults;
    int m_pictureCount = 0;

    QString file(const QString& name) const { return m_folder.filePath(name); }
    MainWindow& window() { return m_driver->window(); }
    Workspace& workspace() { return m_driver->workspace(); }

    void inspect(const QString& name, QWidget& shown)
    {
        const QString pictures = qEnvironmentVariable("ICTOSCOPE_TOUR_PICTURES");
        QTest::qWait(pictures.isEmpty() ? 20 : 150);
        for (const QString& fault : clippedParts(shown) + unexplainedControls(shown) + mouseOnlyControls(shown))
            if (m_faults.filter(fault).isEmpty())
                m_faults << name + ": " + fault;
        if (!pictures.isEmpty())
            QVERIFY(shown.grab().save(
                QString("%1/%2-%3.png").arg(pictures).arg(++m_pictureCount, 2, 10, QChar('0')).arg(name)));
    }

    void inspect(const QString& name)
    {
        m_driver->settle();
        inspect(name, window());
    }

    void inspectMenu(const QString& name, QMenu& menu)
    {
        menu.popup(window().mapToGlobal(QPoint(40, 0)));
        inspect(name, menu);
        menu.hide();
        for (const QAction* action : menu.actions())
            if (action->menu())
                inspectMenu(name + "-more", *action->menu());
    }

    void inspectDialog(const char* command)
    {
        m_driver->onDialog([&](QWidget& dialog) { inspect(command, dialog); });
        m_driver->trigger(command);
    }

    /// As it opens, and again after each of these choices in its lists.
    void inspectPanel(const char* id, const std::vector<std::pair<const char*, int>>& choices = {})
    {
        const Panel& panel = *showPanel(window(), id);
        inspect(id);
        for (const auto& [box, entry] : choices) {
            Driver::child<QComboBox>(panel, box).setCurrentIndex(entry);
            inspect(QString("%1-%2").arg(id, box));
        }
    }

    void train(const Recipe& recipe, bool validate)
    {
        TrainingPlan plan = window().trainer().defaultPlan();
        plan.recipe = recipe;
        if (!validate)
            plan.validation.reset();
        window().trainer().train(plan);
        m_driver->settle();
        QTRY_VERIFY_WITH_TIMEOUT(
            workspace().results().model() && workspace().results().model()->recipe.method == recipe.method, 60'000);
    }

    void pickSeizure()
    {
        const auto& events = workspace().events();
        const auto seizure = std::ranges::find_if(events, [](const StudyEvent& event) {
            return event.kind == StudyEvent::Kind::Mark && event.mark.isSeizure();
        });
        QVERIFY(seizure != events.end());
        workspace().showEvent(*seizure);
    }

    void verifyNoFaults()
    {
        for (const QString& fault : m_faults)
            qWarning("%s", qUtf8Printable(fault));
        QCOMPARE(std::exchange(m_faults, {}).size(), 0);
    }

private slots:
    void initTestCase()
    {
        // The widest of the usual desktop fonts, and the same on every machine.
        QApplication::setFont(QFont("DejaVu Sans", 9));
        preferences().setValue("language", "en");
        preferences().setValue("dark", qEnvironmentVariable("ICTOSCOPE_TOUR_THEME") == "dark");
        restoreAppearance();
        writeDemoPatient(m_folder.path());
        if (const QString own = qEnvironmentVariable("ICTOSCOPE_TOUR_PATIENT"); !own.isEmpty()) {
            QVERIFY(QDir(file("scalp")).removeRecursively() && QDir().mkpath(file("scalp")));
            for (const QFileInfo& source : QDir(own).entryInfoList({"*.edf", "*.bdf", "*.tsv"}))
                QVERIFY(QFile::copy(source.filePath(), file("scalp/" + source.fileName())));
        }
        m_driver.emplace();
        window().resize(1366, 720);
    }

    void cleanupTestCase() { m_driver.reset(); }

    void theAuditFindsPlantedFaults()
    {
        QDialog dialog;
        auto* layout = new QVBoxLayout(&dialog);
        auto* narrow = new QLabel("Far too long for its place");
        narrow->setFixedWidth(30);
        auto* unreachable = new QPushButton("Mouse only");
        unreachable->setFocusPolicy(Qt::ClickFocus);
        for (QWidget* part : std::initializer_list<QWidget*>{narrow, unreachable, new QLineEdit})
            layout->addWidget(part);
        dialog.show();
        VERIFY_CONTAINS(clippedParts(dialog).join('\n'), "Far too long");
        VERIFY_CONTAINS(unexplainedControls(dialog).join('\n'), "QLineEdit");
        VERIFY_CONTAINS(mouseOnlyControls(dialog).join('\n'), "Mouse only");
    }

    void viewer()
    {
        inspect("start");
        m_driver->open({file("ecog")});
        pickSeizure();
        inspect("ecog");
        inspectPanel("onsetPanel");
        m_driver->trigger("onsetPanel");
        inspectDialog("electrodes");
        inspectPanel("mapPanel", {{"mapKind", 4}, {"mapKind", 5}, {"mapKind", 6}});
        inspectDialog("setChannels");
        inspectDialog("exportPage");
        m_driver->trigger("mapPanel");
        m_driver->trigger("closeStudy");
        inspect("start-recent");
        m_driver->open({file("scalp")});
        inspect("scalp");
        m_driver->trigger("searchChannels");
        m_driver->view().setSelection(Span{2, 6});
        m_driver->trigger("measureSelection");
        inspect("channels");
        m_driver->find<QDockWidget>("studyDock").raise();
        for (const QAction* entry : window().menuBar()->actions())
            inspectMenu("menu", *entry->menu());
        verifyNoFaults();
    }

    void dialogs()
    {
        pickSeizure();
        for (const char* command : {"editMark", "goToTime", "calibrate", "badChannels", "chooseChannels", "editMontage",
                                    "author", "exportMarks", "exportClip", "report", "resetSettings", "keys", "about",
                                    "recordingDetails", "traceDisplay"})
            inspectDialog(command);
        m_driver->onDialog([&](QWidget& dialog) {
            inspect("train", dialog);
            Driver::child<QAbstractButton>(dialog, "unfoldOptions").click();
            auto& methods = Driver::child<QComboBox>(dialog, "method");
            for (int method = 0; method < methods.count(); ++method) {
                methods.setCurrentIndex(method);
                inspect("train-" + methods.currentData().toString(), dialog);
            }
        });
        m_driver->trigger("train");
        verifyNoFaults();
    }

    void import()
    {
        const QByteArray name = workspace().study().recordings[0].recording->fileName().toUtf8();
        for (const QByteArray& table :
             {"File,Onset,Duration,Type,Channels,Note\n" + name + ",10,5,seizure,F7,First\n" + name + ",soon,5,,,",
              QByteArray("Start,Secs\n00:00:20,5\n00:00:40,5")}) {
            writeFileAtomically(file("log.csv"), table);
            answerFileDialog(*m_driver, file("log.csv"), [&] {
                m_driver->onDialog([&](QWidget& dialog) {
                    QTRY_VERIFY_WITH_TIMEOUT(!qobject_cast<ImportDialog*>(&dialog)->isBusy(), 60'000);
                    inspect("import", dialog);
                });
            });
            m_driver->trigger("importMarks");
        }
        verifyNoFaults();
    }

    void signalPanels()
    {
        pickSeizure();
        inspectPanel("bandEnergyPanel", {{"lines", 2}, {"bands", 2}, {"view", 2}});
        m_driver->find<QCheckBox>("summaries").setChecked(true);
        inspectPanel("bandEnergyPanel", {{"view", 0}});
        inspectPanel("spectrogramPanel", {{"view", 1}});
        for (const char* id : {"aeegPanel", "spectrumPanel", "waveletPanel", "timeFrequencyPanel", "readers"})
            inspectPanel(id);
        inspectPanel("onsetPanel", {{"onsetScope", 1}});
        inspectPanel("trendsPanel");
        inspectPanel("mapPanel", {{"mapKind", 8}});
        inspectPanel("videoPanel");
        m_driver->onDialog([&](QWidget& dialog) { inspect("videoFiles", dialog); });
        m_driver->click("videoFiles");
        for (const char* id : {"mapPanel", "videoPanel"})
            m_driver->trigger(id);
        verifyNoFaults();
    }

    void panelsWithoutAModel()
    {
        for (const char* id : {"scree", "verdicts", "evaluation", "roc", "anova", "tuning", "network", "prediction"})
            inspectPanel(id);
        m_driver->trigger("prediction");
        m_driver->trigger("findSeizures");
        inspect("candidates");
        m_driver->trigger("clearCandidates");
        verifyNoFaults();
    }

    void modelsAndTheirPanels()
    {
        train({"auto"}, true);
        m_driver->trigger("nextUnreviewed");
        inspect("detections");
        inspectDialog("deleteModel");
        pickSeizure();
        inspectPanel("verdicts");
        inspectPanel("roc");
        inspectPanel("why");
        inspectPanel("scree", {{"screeRows", 0}});
        showPanel(window(), "evaluation");
        for (const char* method : {"wavelet-packet", "filterbank"})
            m_driver->trigger(method);
        m_driver->click("compare");
        inspectPanel("evaluation", {{"comparisonView", 1}, {"comparisonView", 2}});
        train({"wavelet-packet"}, true);
        inspectPanel("anova");
        train(quickRecipe("channel-dwt"), false);
        inspectPanel("tuning");
        train({"band-energy-ann"}, false);
        inspectPanel("network");
        verifyNoFaults();
    }

    void predictionAndLiveRecording()
    {
        EdfBuilder builder{.labels = {"E1"}, .samplesPerRecord = 64, .recordCount = 3000};
        builder.signal = [](int, Seconds time) { return noiseAt(0, time) * (std::fmod(time, 600) > 380 ? 40 : 20); };
        writeEventsBeside(labelled(builder, file("long.edf"), {{560, 580}, {1160, 1180}, {1760, 1780}, {2360, 2380}}));
        m_driver->open({file("long.edf")});
        train({"fft-prediction",
               {{"preictal-minutes", "3"}, {"interictal-minutes", "6"}, {"large-block", "1"}, {"large-votes", "1"}}},
              true);
        inspectPanel("prediction");
        m_driver->trigger("prediction");
        window().markCommands().setType(marktype::artefact);
        m_driver->trigger("follow");
        inspect("live");
        m_driver->trigger("follow");
        verifyNoFaults();
    }

    void trouble()
    {
        writeFileAtomically(file("scalp/damaged.edf"), "0       not a recording");
        QVERIFY(QFile::rename(QDir(file("scalp")).entryInfoList({"*.edf"}).last().filePath(), file("moved.edf")));
        m_driver->open({file("scalp")});
        inspect("notices");
        m_driver->onDialog([&](QWidget& dialog) { inspect("all-notices", dialog); });
        m_driver->click("showAllNotices");
        const QString marks = workspace().study().recordings[0].path.chopped(4) + ".marks.json";
        QFile::remove(marks);
        QVERIFY(QDir().mkpath(marks + "/in the way"));
        window().markCommands().add(marktype::spike, {3, 3});
        m_driver->awaitSaves();
        QVERIFY(!workspace().saver().problem().isEmpty());
        inspect("unsaved");
        inspectDialog("closeStudy");
        verifyNoFaults();
    }
};

ICTOSCOPE_TEST(TourTest)
#include "tour_test.moc"
