#include "engine/core/random.h"
#include "engine/marks/markfile.h"
#include "engine/study/studyscans.h"
#include "tests/app/driver.h"
#include "tests/support/syntheticpatient.h"

#include <QtWidgets>

using namespace ictoscope;
using namespace ictoscope::test;

/// Reviewing must never lose what the user has done.
class ReviewTest : public QObject {
    Q_OBJECT

    static constexpr Span candidate{20, 40};

    std::optional<QTemporaryDir> m_folder;
    std::optional<Driver> m_driver;

    Workspace& workspace() { return m_driver->workspace(); }
    std::vector<Mark> marks() { return *workspace().marks().of(0); }

    void clickAt(Seconds time) { QTest::mouseClick(&m_driver->traces(), Qt::LeftButton, {}, m_driver->pointAt(time)); }

    void keyAt(Qt::Key key, Seconds time)
    {
        m_driver->hover(time);
        m_driver->key(key);
    }

    /// Each seizure must still be there, if with other edges, and each note.
    static bool losesNothing(const std::vector<Mark>& before, const std::vector<Mark>& after)
    {
        return std::ranges::all_of(before, [&](const Mark& old) {
            const bool isWork =
                !old.note.isEmpty() ||
                (old.isSeizure() && (old.origin != Mark::Origin::Model || old.duration != candidate.duration()));
            return !isWork || std::ranges::any_of(after, [&](const Mark& now) {
                return (old.note.isEmpty() || now.note == old.note) &&
                       (!old.isSeizure() || (now.isSeizure() && now.id == old.id));
            });
        });
    }

private slots:
    void init()
    {
        m_folder.emplace();
        seizureEeg(180, 1, {}, 64).write(m_folder->filePath("night.edf"));
        m_driver.emplace();
        m_driver->open({m_folder->path()});
        m_driver->choose("pageLength", "60 s");
        workspace().editStudy([](Study& study) {
            for (const Seconds shift : {0, 50, 110})
                study.candidates.push_back({study.recordings[0].identity, candidate.shifted(shift), 1, {"E1"}});
        });
    }

    void cleanup() { m_driver.reset(); }

    void aClickBetweenStartAndEndKeepsTheUsersOnset()
    {
        for (const Qt::Key ending : {Qt::Key_E, Qt::Key_A}) {
            keyAt(Qt::Key_S, 16);
            clickAt(30);
            keyAt(ending, 44);
            QCOMPARE(marks().size(), 1U);
            COMPARE_NEAR(marks()[0].onset, 16, 0.2);
            COMPARE_NEAR(marks()[0].span().end, ending == Qt::Key_E ? 44 : candidate.end, 0.2);
            m_driver->trigger("undo");
            m_driver->trigger("undo");
            m_driver->key(Qt::Key_Escape);
        }
    }

    void rejectingAnEditedSeizureAsksFirst()
    {
        clickAt(30);
        keyAt(Qt::Key_S, 17);
        Mark annotated = marks()[0];
        annotated.note = "head version";
        m_driver->window().markCommands().replace(*workspace().currentEvent(), annotated);
        for (const bool agrees : {false, true}) {
            bool wasAsked = false;
            m_driver->onDialog([&](QWidget& dialog) {
                wasAsked = true;
                auto& box = *qobject_cast<QMessageBox*>(&dialog);
                for (QAbstractButton* button : box.buttons())
                    if (agrees && box.buttonRole(button) == QMessageBox::DestructiveRole)
                        button->click();
            });
            m_driver->key(Qt::Key_R);
            QVERIFY(wasAsked);
            QCOMPARE(marks()[0].type, agrees ? marktype::rejected : marktype::seizure);
            QCOMPARE(marks()[0].note, annotated.note);
        }
    }

    void acceptingCutsOnlyItsOwnTimeOutOfDeclaredBackground()
    {
        m_driver->window().markCommands().declareBackground({0, 60});
        const StudyEvent proposal = *std::ranges::find_if(workspace().events(), &StudyEvent::isProposal);
        workspace().marks().edit("accept", giveVerdict(workspace().study(), proposal, Verdict::Accepted, marks()));
        QCOMPARE(marks().size(), 3U);
        QVERIFY(marks()[0].span() == Span(0, 20) && marks()[1].isSeizure() && marks()[2].span() == Span(40, 60));
    }

    void anOpenListKeepsItsKeys()
    {
        clickAt(30);
        const QString picked = workspace().currentEvent()->mark.id;
        auto& box = m_driver->find<QComboBox>("pageLength");
        for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Escape}) {
            box.showPopup();
            QTRY_VERIFY(QApplication::activePopupWidget());
            QTest::keyClick(m_driver->window().windowHandle(), key);
            QTRY_VERIFY(!QApplication::activePopupWidget());
            QVERIFY(workspace().currentEvent() && workspace().currentEvent()->mark.id == picked);
        }
    }

    void aPoorModelBlocksNeitherTrainingNorComparing()
    {
        writeEventsBeside(labelled(seizureEeg(40, 2, {{0, 40}}), m_folder->filePath("ictal.edf"), {{0, 40}}));
        seizureEeg(40, 3, {{0, 40}}).write(m_folder->filePath("alike.edf"));
        m_driver->open({m_folder->filePath("ictal.edf"), m_folder->filePath("alike.edf")});
        const QString model = m_folder->filePath("model");
        saveModel(model, train({"band-power"}, {labelled(seizureEeg(110, 1, {{70, 100}}),
                                                         m_folder->filePath("other.edf"), {{70, 100}})}));
        Trainer& trainer = m_driver->window().trainer();
        trainer.importModel(model);
        m_driver->settle();
        QCOMPARE(trainer.problemWith(trainer.comparisonPlan()), "");
        m_driver->onDialog([](QWidget& dialog) {
            VERIFY_CONTAINS(Driver::child<QLabel>(dialog, "trainingStatus").text(), "unreviewed detections");
            VERIFY_CONTAINS(Driver::child<QLabel>(dialog, "timeLeftOut").text(), "keep 40 s out of the background");
            auto& remedy = Driver::child<QCheckBox>(dialog, "teachDetections");
            QVERIFY(remedy.isVisible());
            remedy.click();
            QVERIFY(Driver::child<QPushButton>(dialog, "acceptDialog").isEnabled());
        });
        m_driver->trigger("train");
    }

    void randomKeysAndClicksBreakNoPromise_data()
    {
        QTest::addColumn<int>("seed");
        for (const int seed : {1, 2, 3, 4})
            QTest::addRow("seed %d", seed) << seed;
    }

    void randomKeysAndClicksBreakNoPromise()
    {
        QFETCH(int, seed);
        Random random(seed);
        QTimer declining;
        connect(&declining, &QTimer::timeout, [] {
            if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget()))
                dialog->reject();
            else if (QWidget* popup = QApplication::activePopupWidget())
                popup->close();
        });
        declining.start(2);
        const std::array keys{Qt::Key_S, Qt::Key_S,  Qt::Key_E,      Qt::Key_E,        Qt::Key_A,
                              Qt::Key_A, Qt::Key_R,  Qt::Key_R,      Qt::Key_Return,   Qt::Key_Escape,
                              Qt::Key_N, Qt::Key_P,  Qt::Key_PageUp, Qt::Key_PageDown, Qt::Key_1,
                              Qt::Key_3, Qt::Key_F2, Qt::Key_Delete};
        auto& models = m_driver->find<QListWidget>("modelList");
        for (int step = 0; step < 200; ++step) {
            const std::vector<Mark> before = marks();
            const Span page = m_driver->view().page();
            const Seconds time = random.uniform(page.start + 1, page.end - 1);
            const Qt::Key key = keys[random.below(keys.size())];
            const auto kind = random.below(12);
            if (kind < 7) {
                keyAt(key, time);
            } else if (kind < 9) {
                clickAt(time);
            } else if (kind == 9) {
                const QPoint onRow =
                    models.visualItemRect(models.item(static_cast<int>(random.below(models.count())))).center();
                QTest::mouseClick(models.viewport(), random.below(2) == 0 ? Qt::RightButton : Qt::LeftButton, {},
                                  onRow);
            } else if (const StudyEvent* picked = workspace().currentEvent();
                       kind == 10 && picked && picked->kind == StudyEvent::Kind::Mark && picked->mark.note.isEmpty()) {
                Mark annotated = picked->mark;
                annotated.note = QString::number(step);
                m_driver->window().markCommands().replace(*picked, annotated);
            } else if (!workspace().marks().undoTitle().isEmpty()) {
                m_driver->key(Qt::Key_Z, Qt::ControlModifier);
                m_driver->key(Qt::Key_Y, Qt::ControlModifier);
                QVERIFY(marks() == before);
            }

            m_driver->awaitSaves();
            const QByteArray place =
                QString("step %1, kind %2, key %3").arg(step).arg(kind).arg(QKeySequence(key).toString()).toUtf8();
            QVERIFY2(readStoredMarks(onceSaved(workspace().study().recordings[0].path)).value_or(std::vector<Mark>()) ==
                         marks(),
                     place);
            QVERIFY2((kind < 7 && key == Qt::Key_Delete) || losesNothing(before, marks()), place);
            for (const Mark& mark : marks())
                QVERIFY2(mark.onset >= 0 && mark.duration >= 0 && mark.span().end <= 180, place);
            const auto isOpenBefore = [&](const Mark& mark) {
                return mark.isSeizure() && mark.duration == 0 && mark.onset < time - 1;
            };
            QVERIFY2(kind >= 7 || key != Qt::Key_E || before.empty() || !isOpenBefore(before.back()) ||
                         marks().size() == before.size(),
                     place);
            const StudyModel* active = workspace().study().activeModel();
            QVERIFY2(models.selectedItems().value(0)->data(Qt::UserRole) == (active ? active->id : noModelId), place);
        }
        QVERIFY(marks().size() > 3);
        while (!workspace().marks().undoTitle().isEmpty())
            workspace().marks().undo();
        QVERIFY(marks().empty());
    }
};

ICTOSCOPE_TEST(ReviewTest)
#include "review_test.moc"
