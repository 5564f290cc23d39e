#include "app/panels.h"
#include "app/remembered.h"
#include "engine/core/files.h"
#include "tests/app/savedfiles.h"
#include "tests/support/syntheticpatient.h"
#include "widgets/common/preferences.h"
#include "widgets/panels/base/panel.h"

#include <QtWidgets>

using namespace ictoscope;
using namespace ictoscope::test;

class LanguageTest : public QObject {
    Q_OBJECT

    using Files = std::map<QString, QString>;

    static void speak(const QString& language)
    {
        qDeleteAll(QApplication::instance()->findChildren<QTranslator*>());
        preferences().setValue("language", language);
        restoreAppearance();
    }

    /// Does the same work in a fresh folder, and returns what it wrote, without ids and times of writing.
    static Files filesWrittenIn(const QString& language, QString& heading)
    {
        speak(language);
        const QTemporaryDir parent;
        const QDir folder(parent.filePath("patient"));
        folder.mkpath(".");
        for (const int seed : {1, 2}) {
            EdfBuilder builder = seizureEeg(100, seed, {{40, 70}});
            builder.labels = {"F7", "T3", "F8", "T4"};
            writeEventsBeside(labelled(builder, folder.filePath(QString("r%1.edf").arg(seed)), {{40.5, 70}}));
        }
        Driver driver;
        driver.open({folder.path()});
        heading = driver.find<QDockWidget>("eventsDock").windowTitle();
        driver.window().markCommands().add(marktype::spike, {1.25, 1.5});
        const auto exportPanels = [&](const Recipe& recipe, std::initializer_list<const char*> ids) {
            TrainingPlan plan = driver.window().trainer().defaultPlan();
            plan.recipe = recipe;
            driver.window().trainer().train(plan);
            driver.settle();
            driver.workspace().showEvent(*std::ranges::find(driver.workspace().events(), 40.5,
                                                            [](const StudyEvent& event) { return event.mark.onset; }));
            for (const char* id : ids) {
                Panel* panel = showPanel(driver.window(), id);
                if (panel->findChild<QPushButton*>("compare"))
                    driver.click("compare");
                driver.settle();
                QVERIFY2(panel->hint().isEmpty(), id);
                panel->exportTo(folder.filePath(QString(id) + ".csv"));
            }
        };
        exportPanels(quickRecipe("channel-dwt"), {"bandEnergyPanel", "spectrogramPanel", "aeegPanel", "spectrumPanel",
                                                  "waveletPanel", "onsetPanel", "scree", "verdicts", "roc", "tuning"});
        exportPanels({"wavelet-packet"}, {"anova", "evaluation"});
        exportPanels({"band-energy-ann"}, {"network"});
        exportThroughWindow(driver, "exportMarks", folder.filePath("marks.csv"));

        Files files;
        for (QDirIterator found(folder.path(), {"*.csv", "*.marks.json", "model.json"}, QDir::Files,
                                QDirIterator::Subdirectories);
             found.hasNext();) {
            QString text = QString::fromUtf8(readFile(found.next(), 1 << 26));
            static const QRegularExpression varying("\"id\": \"[^\"]*\"|,[0-9.]+ s$",
                                                    QRegularExpression::MultilineOption);
            const bool isModel = found.fileName() == "model.json";
            files[isModel ? QString("model of %1 characters").arg(text.size()) : found.fileName()] =
                text.remove(varying);
        }
        return files;
    }

private slots:
    void cleanup()
    {
        speak("en");
        QLocale::setDefault(QLocale::c());
    }

    void filesAreTheSameInGermanAsInEnglish()
    {
        QString heading;
        const Files english = filesWrittenIn("en", heading);
        Files german = filesWrittenIn("de", heading);
        QCOMPARE(heading, "Ereignisse");
        QCOMPARE(QLocale().toString(1.5), "1,5");
        QCOMPARE(english.size(), 13U + 1 + 1 + 3);
        for (const auto& [name, text] : english) {
            const QStringList expected = text.split('\n');
            const QStringList lines = german[name].split('\n');
            for (qsizetype line = 0; line < std::max(lines.size(), expected.size()); ++line)
                QCOMPARE(name + ": " + lines.value(line), name + ": " + expected.value(line));
        }
    }
};

ICTOSCOPE_TEST(LanguageTest)
#include "language_test.moc"
