#include "app/panels.h"
#include "engine/core/files.h"
#include "engine/marks/markfile.h"
#include "engine/study/studyfile.h"
#include "tests/app/savedfiles.h"
#include "tests/support/syntheticpatient.h"
#include "tests/support/ward.h"
#include "widgets/panels/base/panel.h"

#include <QtWidgets>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#endif

using namespace ictoscope;
using namespace ictoscope::test;

/// What the window does when the world around it goes wrong.
class SafetyTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;
    int m_seed = 0;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    static void train(Driver& driver)
    {
        driver.window().trainer().retrain();
        driver.settle();
        QVERIFY(driver.workspace().results().model());
    }

    /// Every label and tooltip as Qt would show it, whether it takes it for markup or not.
    static QStringList shownTexts(QWidget& window)
    {
        const auto guessed = [](const QString& text) {
            return Qt::mightBeRichText(text) ? QTextDocumentFragment::fromHtml(text).toPlainText() : text;
        };
        QStringList texts;
        for (const QWidget* widget : window.findChildren<QWidget*>()) {
            texts << guessed(widget->toolTip());
            if (const auto* label = qobject_cast<const QLabel*>(widget))
                texts << (label->textFormat() == Qt::PlainText ? label->text() : guessed(label->text()));
            const auto* view = qobject_cast<const QAbstractItemView*>(widget);
            for (int row = 0; view && row < view->model()->rowCount(); ++row)
                for (int column = 0; view->model()->hasIndex(row, column); ++column)
                    texts << guessed(view->model()->index(row, column).data(Qt::ToolTipRole).toString());
        }
        return texts;
    }

private slots:
    void init()
    {
        m_folder.emplace();
        seizureEeg(150, ++m_seed, {{40, 70}}).write(file("ward/a.edf"));
    }

    void keepsEditsOfMarksAndStudyWhileTheDiskIsFull()
    {
#ifdef Q_OS_UNIX
        Driver driver;
        driver.open({file("ward")});
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tight{100, usual.rlim_max};
        surviveFileSizeLimit();
        setrlimit(RLIMIT_FSIZE, &tight);
        driver.trigger("average");
        const QString bar = driver.find<QLabel>("noticeText").text();
        QString question;
        driver.onDialog([&](QWidget& dialog) { question = dialog.property("text").toString(); });
        const bool hasClosed = driver.window().close();
        driver.window().markCommands().add("sz", {40, 70});
        driver.awaitSaves();
        setrlimit(RLIMIT_FSIZE, &usual);

        VERIFY_CONTAINS(bar, "Edits are not saved yet");
        VERIFY_CONTAINS(question, "study.ictoscope cannot be written");
        QVERIFY(!hasClosed);
        QTRY_VERIFY_WITH_TIMEOUT(!driver.find<QLabel>("noticeText").isVisible(), 30'000);
        QVERIFY(readStudyFile(file("ward/study.ictoscope")).montage.kind == Montage::Kind::Average);
        QCOMPARE(readMarksFile(file("ward/a.marks.json")).size(), 1U);
#else
        QSKIP("A full disk is simulated with a POSIX file size limit.");
#endif
    }

    void findsTheWorkOnAReadOnlyFolderUnderItsNewPath()
    {
        Driver driver;
        setWritable(file("ward"), false);
        driver.open({file("ward")});
        driver.window().markCommands().add("sz", {40, 70});
        driver.trigger("average");
        train(driver);
        driver.trigger("closeStudy");
        setWritable(file("ward"), true);
        QCOMPARE(QDir(file("ward")).entryList(QDir::AllEntries | QDir::NoDotAndDotDot), QStringList{"a.edf"});
        QVERIFY(QDir().rename(file("ward"), file("Δίσκος 2")));

        driver.open({file("Δίσκος 2")});
        VERIFY_CONTAINS(driver.notices(), "taken over");
        QVERIFY((driver.workspace().marks().of(0)->at(0).span() == Span{40, 70}));
        QVERIFY(driver.workspace().study().montage.kind == Montage::Kind::Average);
        QVERIFY(driver.workspace().results().model());

        // What is deleted here stays deleted.
        const StudyEvent mark =
            *std::ranges::find(driver.workspace().events(), StudyEvent::Kind::Mark, &StudyEvent::kind);
        driver.window().markCommands().remove({&mark, 1});
        driver.trigger("closeStudy");
        driver.open({file("Δίσκος 2")});
        QVERIFY(driver.workspace().marks().of(0)->empty());
    }

    void offersToRelinkARecordingThatIsCutShortWhileOpen()
    {
        Driver driver;
        driver.open({file("ward")});
        QVERIFY(QFile::copy(file("ward/a.edf"), file("whole.edf")) && QFile::resize(file("ward/a.edf"), 50'000));
        driver.key(Qt::Key_End);
        QVERIFY(!driver.traces().scene().page);
        auto& list = driver.find<QTreeWidget>("recordingList");
        QVERIFY(!list.topLevelItem(0)->icon(0).isNull());
        answerFileDialog(driver, file("whole.edf"));
        emit list.itemActivated(list.topLevelItem(0), 0);
        driver.settle();
        QVERIFY(driver.traces().scene().page && list.topLevelItem(0)->icon(0).isNull());
    }

    void saysWhatAMissingRecordingPreventsAndGoesOnWhenItIsBack()
    {
        Driver driver;
        seizureEeg(150, 50, {{90, 120}}).write(file("ward/b.edf"));
        driver.open({file("ward")});
        driver.window().markCommands().add("sz", {40, 70});
        QVERIFY(QFile::rename(file("ward/b.edf"), file("away")));
        train(driver);
        const QTreeWidgetItem& row = *driver.find<QTreeWidget>("recordingList").topLevelItem(1);
        QTRY_COMPARE(row.text(2), "?");
        exportThroughWindow(driver, "report", file("report.pdf"));
        VERIFY_CONTAINS(driver.notices(), "The export was not finished.");
        driver.key(Qt::Key_End);
        QVERIFY(!driver.traces().scene().page && !row.icon(0).isNull());
        QVERIFY(QFile::rename(file("away"), file("ward/b.edf")));
        QTRY_VERIFY_WITH_TIMEOUT(driver.traces().scene().page && row.icon(0).isNull(), 30'000);
    }

    void closesTheStudyDuringPanelsAndExports()
    {
        Driver driver;
        for (const char* command : {"report", "exportClip", "exportMarks"}) {
            driver.open({file("ward")});
            driver.window().markCommands().add("sz", {40, 70});
            showPanel(driver.window(), "spectrogramPanel");
            const QString path = file(QString(command) + ".out");
            driver.onDialog([&](QWidget& dialog) {
                acceptDialog(dialog);
                answerFileDialog(driver, path);
            });
            driver.trigger(command);
            QVERIFY(driver.workspace().activities().oldest());
            driver.trigger("closeStudy");
            driver.settle();
            QVERIFY2(QFileInfo(path).size() > 100, command);
        }
    }

    void showsMarkupInNamesAsItIs()
    {
#ifdef Q_OS_WIN
        QSKIP("Windows allows no such file name.");
#endif
        // Wherever the tag is obeyed, its word is left without it.
        EdfBuilder builder = seizureEeg(150, 99, {{40, 70}});
        builder.labels = {"<b>Qq1", "<b>Qq2", "<b>Qq3", "<b>Qq4"};
        builder.write(file("<b>Qq folder/<b>Qq file.edf"));
        writeMarksFile(
            file("<b>Qq folder/<b>Qq file.marks.json"),
            {{"1", 40, 30, "sz", {"<b>Qq1"}, "<b>Qq note", "<b>Qq author", Mark::Origin::Import, "<b>Qq.csv"},
             {"2", 5, 0, "<b>Qq type"}});
        Driver driver;
        driver.open({file("<b>Qq folder")});
        driver.window().markCommands().setType("<b>Qq type");
        train(driver);
        const auto& events = driver.workspace().events();
        driver.workspace().showEvent(
            *std::ranges::find(events, "1", [](const StudyEvent& event) { return event.mark.id; }));
        driver.hover(42);
        QStringList texts;
        for (const PanelEntry& entry : panelTable()) {
            showPanel(driver.window(), entry.id);
            driver.settle();
            texts << shownTexts(driver.window());
        }
        for (const char* command : {"editMark", "train", "exportClip", "exportMarks", "editMontage"}) {
            driver.onDialog([&](QWidget& dialog) { texts << shownTexts(dialog); });
            driver.trigger(command);
        }
        driver.trigger("closeStudy");
        texts << shownTexts(driver.window());
        for (const char* word : {"Qq1", "Qq file", "Qq folder", "Qq note", "Qq author", "Qq type"})
            QVERIFY2(!texts.filter(word).isEmpty(), word);
        QCOMPARE(texts.filter(QRegularExpression("(?<!<b>)Qq")), QStringList());
    }
};

ICTOSCOPE_TEST(SafetyTest)
#include "safety_test.moc"
