#include "app/panels.h"
#include "app/remembered.h"
#include "engine/core/files.h"
#include "engine/study/demo.h"
#include "tests/app/savedfiles.h"
#include "widgets/common/validationtext.h"
#include "widgets/dialogs/importdialog.h"
#include "widgets/panels/base/panel.h"

#include <QtWidgets>

using namespace ictoscope;
using namespace ictoscope::test;

/// Takes the steps of docs/guide with the synthetic demo. Where ICTOSCOPE_MANUAL_PICTURES names a folder, it saves the
/// guide's pictures there.
class ManualTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    std::optional<Driver> m_driver;

    MainWindow& window() { return m_driver->window(); }
    Workspace& workspace() { return m_driver->workspace(); }

    static void take(const QString& name, QWidget& shown)
    {
        const QString folder = qEnvironmentVariable("ICTOSCOPE_MANUAL_PICTURES");
        if (folder.isEmpty()) {
            QVERIFY2(QFile::exists(":/docs/pictures/" + name + ".png"), qPrintable(name));
            return;
        }
        QTest::qWait(400);
        QVERIFY(
            shown.grab().toImage().convertToFormat(QImage::Format_RGB888).save(folder + '/' + name + ".png", "PNG", 0));
    }

    void take(const QString& name)
    {
        m_driver->settle();
        take(name, window());
    }

    void takeDialog(const QString& name, const char* command)
    {
        m_driver->onDialog([&](QWidget& dialog) { take(name, dialog); });
        m_driver->trigger(command);
    }

    void takePanel(const QString& name, const char* id)
    {
        const Panel& panel = *showPanel(window(), id);
        take(name);
        QCOMPARE(panel.hint(), QString());
        m_driver->trigger(id);
    }

    void showFirstSeizure()
    {
        const auto& events = workspace().events();
        const auto seizure = std::ranges::find_if(events, [](const StudyEvent& event) {
            return event.kind == StudyEvent::Kind::Mark && event.mark.isSeizure();
        });
        QVERIFY(seizure != events.end());
        workspace().showEvent(*seizure);
    }

private slots:
    void initTestCase()
    {
        QApplication::setFont(QFont("DejaVu Sans", 9));
        writeDemoPatient(m_folder.path());
        m_driver.emplace();
        restoreAppearance();
        window().resize(1280, 840);
    }

    void cleanupTestCase() { m_driver.reset(); }

    void everyLinkLeadsSomewhere()
    {
        static const QRegularExpression link(R"(\]\(([\w./-]*)#?([\w-]*)\))");
        static const QRegularExpression punctuation(R"([^\w \n#-])");
        int count = 0;
        for (QDirIterator pages(testsPath("../docs"), {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
             pages.hasNext();) {
            const QFileInfo page = pages.nextFileInfo();
            for (const QRegularExpressionMatch& match :
                 link.globalMatch(QString::fromUtf8(readFile(page.filePath(), 1 << 20)))) {
                const QString target =
                    match.captured(1).isEmpty() ? page.filePath() : page.dir().filePath(match.captured(1));
                const QString where = page.fileName() + ": " + match.captured();
                QVERIFY2(QFile::exists(target), qPrintable(where));
                if (!match.captured(2).isEmpty())
                    QVERIFY2(QString::fromUtf8(readFile(target, 1 << 20))
                                 .toLower()
                                 .remove(punctuation)
                                 .replace(' ', '-')
                                 .contains("#-" + match.captured(2) + '\n'),
                             qPrintable(where));
                ++count;
            }
        }
        QVERIFY(count > 50);
    }

    void readingAndMarking()
    {
        m_driver->open({m_folder.filePath("scalp")});
        m_driver->settle();
        QCOMPARE(workspace().study().readableCount(), 5U);
        m_driver->view().scrollTo(20);
        take("window");
        showFirstSeizure();
        take("mark");
        takeDialog("edit-mark", "editMark");
        takeDialog("clip", "exportClip");
        takePanel("onset", "onsetPanel");
        showPanel(window(), "mapPanel");
        takePanel("trends", "trendsPanel");
        m_driver->trigger("mapPanel");
    }

    void importing()
    {
        writeFileAtomically(m_folder.filePath("ward-log.csv"),
                            "File,Onset (s),Duration (s),Event,Channels,Note\n"
                            "synthetic-4-unmarked.edf,35,4,artefact,,Chewing\n"
                            "synthetic-4-unmarked.edf,62.5,0,spike,F7,\n"
                            "synthetic-5-unmarked.edf,120,30,seizure,F7 T3,Button pressed\n");
        answerFileDialog(*m_driver, m_folder.filePath("ward-log.csv"), [&] {
            m_driver->onDialog([&](QWidget& dialog) {
                QTRY_VERIFY_WITH_TIMEOUT(!qobject_cast<ImportDialog*>(&dialog)->isBusy(), 60'000);
                take("import", dialog);
            });
        });
        m_driver->trigger("importMarks");
    }

    void trainingAndReviewing()
    {
        m_driver->onDialog([&](QWidget& dialog) {
            take("train", dialog);
            acceptDialog(dialog);
        });
        m_driver->trigger("train");
        m_driver->settle();
        QTRY_VERIFY_WITH_TIMEOUT(
            workspace().results().model() && workspace().results().model()->recipe.method == "auto", 60'000);
        m_driver->settle();
        const int unreviewed = window().markCommands().unreviewedCount();
        QVERIFY(unreviewed > 0);
        m_driver->trigger("nextUnreviewed");
        take("review");
        // The unmarked recordings hold seizures, which must neither spoil the score nor be learnt as background.
        VERIFY_CONTAINS(validationSummary(*workspace().study().activeModel()), "3 of 3 seizures found, 0 false");
        const std::vector<DemoSeizure> seizures = demoSeizures();
        const auto truth = std::ranges::find(seizures, false, &DemoSeizure::marked);
        COMPARE_NEAR(workspace().currentEvent()->mark.onset, truth->span.start, 2);
        takePanel("why", "why");
        m_driver->trigger("accept");
        QCOMPARE(window().markCommands().unreviewedCount(), unreviewed - 1);
        takeDialog("report", "report");

        showPanel(window(), "evaluation");
        m_driver->click("compare");
        takePanel("evaluation", "evaluation");
    }

    void implantedElectrodes()
    {
        m_driver->open({m_folder.filePath("ecog")});
        showFirstSeizure();
        m_driver->onDialog([&](QWidget& dialog) {
            Driver::child<QComboBox>(dialog, "shapeOfG").setCurrentIndex(1);
            take("electrodes", dialog);
            acceptDialog(dialog);
        });
        m_driver->trigger("electrodes");
        takePanel("recruitment", "onsetPanel");
    }
};

ICTOSCOPE_TEST(ManualTest)
#include "manual_test.moc"
