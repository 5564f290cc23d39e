#include "widgets/panels/scores/evaluationpanel.h"

#include "engine/core/error.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/detection/methods.h"

#include "engine/study/bench.h"
#include "engine/study/runrecord.h"
#include "widgets/common/pictures.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/theme.h"
#include "widgets/panels/scores/comparisoncharts.h"
#include "widgets/panels/scores/scorepanels.h"
#include "widgets/panels/signal/signalplots.h"
#include "widgets/workspace/trainer.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>
#include <QSplitter>
#include <QTreeWidget>

namespace ictoscope {
namespace {

QTreeWidget* flatList(const QString& name, const QStringList& headings)
{
    auto* list = new QTreeWidget;
    list->setAccessibleName(name);
    list->setHeaderLabels(headings);
    list->setRootIsDecorated(false);
    list->setUniformRowHeights(true);
    list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    return list;
}

QStringList columnTitles()
{
    QStringList titles;
    for (const ComparisonColumn& column : comparisonColumns())
        titles << column.title;
    return titles;
}

bool isError(const Outcome& outcome)
{
    return outcome.kind == Outcome::Kind::Missed || outcome.kind == Outcome::Kind::False;
}

enum ComparisonView : int { EventCharts, ScoreTable, ChannelChart };

} // namespace

EvaluationPanel::EvaluationPanel(Workspace& workspace, Trainer& trainer)
    : ModelChartsPanel(workspace), m_trainer(trainer)
{
    makeControls();
    makeTables();
    m_recording.onFailed = [&workspace](const QString& message) { workspace.notify(message); };
    connect(this, &ModelChartsPanel::clicked, this, [this](std::size_t chart, QPointF point) {
        if (const std::vector<Outcome> seizures = testedSeizures(evaluations()); chart == 2)
            turnTo(seizures[std::clamp<std::ptrdiff_t>(qRound(point.x()), 0, std::ssize(seizures) - 1)]);
    });
    workspace.onChange(StudyPart::Recordings, this, [this] { clear(); });
    connect(&workspace.marks(), &StudyMarks::changed, this, [this] {
        m_scope = Tr::tr("The marks have changed since this comparison.");
        showRemarks();
    });
}

void EvaluationPanel::makeControls()
{
    m_choices = new ComparedChoices(workspace(), this,
                                    [this](QWidget* control, const QString& name) { addControl(control, name); });
    auto* start = new QPushButton(Tr::tr("Compare"));
    start->setObjectName("compare");
    addControl(start, Tr::tr("Test each method or model on the same data"));
    m_view = choiceBox(
        "comparisonView",
        {{Tr::tr("Charts"), EventCharts}, {Tr::tr("Table"), ScoreTable}, {Tr::tr("By channel"), ChannelChart}});
    addControl(m_view, Tr::tr("Charts or table"));
    connect(m_view, &QComboBox::currentIndexChanged, this, &EvaluationPanel::showView);
    connect(start, &QPushButton::clicked, this, &EvaluationPanel::compare);
}

void EvaluationPanel::makeTables()
{
    m_table = flatList(Tr::tr("Scores by method"), columnTitles());
    m_table->setObjectName("scores");
    int index = 0;
    for (ComparisonColumn column : comparisonColumns()) {
        if (const qsizetype at = column.title.indexOf(QRegularExpression("[ -]")); at > 0)
            column.title = column.title.left(at + 1).trimmed() + '\n' + column.title.mid(at + 1);
        m_table->headerItem()->setText(index, column.title);
        m_table->headerItem()->setToolTip(index++, column.description);
    }
    // The scores by channel come last for scripts, and here before those of windows, which must not pass for them.
    for (int moved = 0; moved < 3; ++moved)
        m_table->header()->moveSection(index - 1, 3);
    m_outcomes = flatList(Tr::tr("Misses and false alarms"), {Tr::tr("Error"), Tr::tr("At"), Tr::tr("Recording")});
    m_outcomes->setObjectName("outcomes");
    auto* splitter = new QSplitter;
    splitter->addWidget(m_table);
    splitter->addWidget(m_outcomes);
    splitter->setSizes({7500, 2500});
    m_status = plainLabel();
    m_status->setObjectName("comparisonRemarks");
    m_use = new QPushButton(Tr::tr("Use This Method"));
    m_use->setObjectName("useMethod");
    m_use->setToolTip(Tr::tr("Train a model with the method of the chosen row"));
    m_record = new QPushButton(Tr::tr("Save Record…"));
    m_record->setObjectName("saveComparisonRecord");
    m_record->setToolTip(Tr::tr("Save what it takes to repeat this comparison on the command line"));
    m_tables = new QWidget;
    auto* grid = new QGridLayout(m_tables);
    grid->setContentsMargins({});
    grid->setSpacing(2);
    grid->addWidget(splitter, 0, 0, 1, 3);
    grid->addWidget(m_status, 1, 0);
    grid->addWidget(m_use, 1, 1);
    grid->addWidget(m_record, 1, 2);
    grid->setRowStretch(0, 1);
    grid->setColumnStretch(0, 1);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins({});
    layout->addWidget(plotWidget());
    layout->addWidget(m_tables);
    setContent(content);
    showView();
    connect(m_use, &QPushButton::clicked, this, &EvaluationPanel::trainChosen);
    connect(m_record, &QPushButton::clicked, this, &EvaluationPanel::saveRecord);
    connect(m_table, &QTreeWidget::currentItemChanged, this, &EvaluationPanel::listOutcomes);
    connect(m_outcomes, &QTreeWidget::currentItemChanged, this, &EvaluationPanel::showChosenOutcome);
    connect(m_outcomes, &QTreeWidget::itemClicked, this, &EvaluationPanel::showChosenOutcome);
}

QStringList EvaluationPanel::Result::cells(Intervals intervals) const
{
    return evaluation ? comparisonRow(*evaluation, intervals) : QStringList{recipeText(recipe) + ": " + problem};
}

EvaluationPanel::Result EvaluationPanel::resultOf(const Recipe& recipe,
                                                  const std::vector<LabelledRecording>& recordings, Folds folds,
                                                  const Progress& progress)
{
    Result result{.recipe = recipe};
    try {
        result.evaluation = evaluate(recipe, recordings, {folds}, progress);
    } catch (const Error& error) {
        result.problem = error.message();
    }
    return result;
}

void EvaluationPanel::compare()
{
    clear();
    const std::optional<Folds> folds = m_choices->folds();
    m_use->setVisible(folds.has_value());
    m_record->setVisible(folds.has_value());
    m_table->headerItem()->setText(0, folds ? Tr::tr("Method") : Tr::tr("Model"));
    if (folds)
        compareMethods(*folds);
    else
        compareModels();
}

void EvaluationPanel::compareModels()
{
    if (workspace().marks().isLoading())
        return showHint(Tr::tr("The marks are still being read."));
    showHint({});
    compute(
        [patient = workspace().patient(), ids = m_choices->modelIds()](const Progress& progress) {
            return testSavedModels(patient, loadBenchModels(patient.study, ids), progress);
        },
        [this](const Bench& bench) {
            m_ownRecordings = bench.recordings;
            m_compared = m_trainer.recordingsOf({.recordings = bench.recordings});
            m_scope = workspace().masked(bench.notes.join(' '));
            m_view->setCurrentIndex(m_view->currentIndex() == EventCharts ? ScoreTable : m_view->currentIndex());
            for (const Evaluation& evaluation : bench.evaluations)
                addResult({evaluation.recipe, evaluation});
        });
}

void EvaluationPanel::compareMethods(Folds folds)
{
    const TrainingPlan plan = m_trainer.comparisonPlan();
    const std::vector<Recipe> recipes = m_choices->recipes();
    if (const QString problem = m_trainer.problemWith(plan); !problem.isEmpty() || recipes.empty()) {
        showHint(recipes.empty() ? Tr::tr("Tick at least one of the methods.") : problem);
        return;
    }
    m_ownRecordings = plan.recordings;
    const QStringList others = m_choices->otherPatients();
    m_scope = Tr::tr("Recordings: %1 of %2. Other patients: %3.")
                  .arg(plan.recordings.size())
                  .arg(workspace().study().readableCount())
                  .arg(others.size());
    showHint({});
    compute(
        [this, recipes, folds, others, own = m_trainer.recordingsOf(plan)](const Progress& progress,
                                                                           const Job::Post& post) {
            std::vector<LabelledRecording> recordings = own;
            QStringList warnings;
            for (int patient = 0; patient < others.size(); ++patient) {
                for (LabelledRecording& labelled :
                     openLabelled({others[patient]}, Unreviewed::CandidatesOnly, warnings, progress.silent())) {
                    labelled.patient = patient + 1;
                    recordings.push_back(std::move(labelled));
                }
            }
            post([this, recordings] { m_compared = recordings; });
            for (std::size_t index = 0; index < recipes.size(); ++index)
                post([this, result = resultOf(recipes[index], recordings, folds,
                                              progress.step(index, recipes.size()))] { addResult(result); });
            return warnings;
        },
        [this](const QStringList& warnings) {
            for (const QString& warning : warnings)
                workspace().notify(warning);
        });
}

void EvaluationPanel::addResult(Result result)
{
    // There is room for most intervals only in tooltips.
    auto* item = new QTreeWidgetItem(m_table, result.cells(Intervals::Hidden));
    if (!result.evaluation || result.evaluation->modelTitle.isEmpty())
        item->setText(0, item->text(0).replace(
                             0, recipeText(result.evaluation ? result.evaluation->recipe : result.recipe).size(),
                             recipeTitle(result.recipe)));
    const QStringList cells = result.cells(Intervals::Shown);
    for (int column = 1; column < cells.size(); ++column) {
        item->setText(column, withLocalDecimals(column < cells.size() - 3 ? item->text(column) : cells[column]));
        item->setToolTip(column, withLocalDecimals(cells[column]));
    }
    item->setFirstColumnSpanned(!result.evaluation);
    item->setToolTip(0, plainToolTip(result.evaluation ? result.evaluation->summary() : result.problem));
    m_results.push_back(std::move(result));
    if (!m_table->currentItem())
        m_table->setCurrentItem(item);
    for (int column = 1; column < m_table->columnCount(); ++column) {
        bool saysSomething = false;
        for (int row = 0; row < m_table->topLevelItemCount(); ++row)
            saysSomething = saysSomething || !QStringList{QString(), Tr::tr("unknown")}.contains(
                                                 m_table->topLevelItem(row)->text(column));
        m_table->setColumnHidden(column, !saysSomething);
    }
    // Only the table says why a method could not be tested.
    if (!m_results.back().evaluation)
        m_view->setCurrentIndex(ScoreTable);
    showView();
}

std::vector<Evaluation> EvaluationPanel::evaluations() const
{
    std::vector<Evaluation> all;
    for (const Result& result : m_results)
        if (result.evaluation)
            all.push_back(*result.evaluation);
    return all;
}

void EvaluationPanel::showView()
{
    const int view = m_view->currentIndex();
    plotWidget()->setVisible(view != ScoreTable);
    m_tables->setVisible(view == ScoreTable);
    if (!m_results.empty())
        showCharts(
            [all = evaluations(), view] { return view == ChannelChart ? channelCharts(all) : comparisonCharts(all); });
}

QString EvaluationPanel::subject() const
{
    const std::vector<Evaluation> all = evaluations();
    return all.empty()                   ? QString()
           : all[0].modelTitle.isEmpty() ? all[0].foldsText()
                                         : Tr::tr("Saved models, on unseen recordings");
}

QSize EvaluationPanel::figureSize() const
{
    return {1100, m_view->currentIndex() == ScoreTable ? 130 + 40 * static_cast<int>(m_results.size()) : 440};
}

void EvaluationPanel::paintContent(QPainter& painter, QSize size)
{
    const bool hasChannels =
        !m_table->isColumnHidden(m_table->columnCount() - 1) && m_view->currentIndex() != EventCharts;
    const QString caption = m_scope + (hasChannels ? ' ' + channelIntervalsCaveat() : QString());
    if (m_view->currentIndex() != ScoreTable) {
        const QFont font = painter.font();
        const int height =
            QFontMetrics(font).boundingRect({0, 0, size.width() - 12, 0}, Qt::TextWordWrap, caption).height() + 6;
        CustomPlotPanel::paintContent(painter, size - QSize(0, height));
        painter.setFont(font);
        painter.setPen(Theme::current().faintText);
        painter.drawText(QRect(6, size.height() - height + 2, size.width() - 12, height), Qt::TextWordWrap, caption);
        return;
    }
    std::vector<QStringList> rows(m_results.size() + 1);
    for (int place = 0; place < m_table->columnCount(); ++place) {
        const int column = m_table->header()->logicalIndex(place);
        for (int row = 0; row < std::ssize(rows) && !m_table->isColumnHidden(column); ++row)
            rows[row] << (row == 0      ? m_table->headerItem()->text(column)
                          : column == 0 ? m_table->topLevelItem(row - 1)->text(0)
                                        : m_table->topLevelItem(row - 1)->toolTip(column).replace(" (", "\n("));
    }
    paintTable(painter, QRectF({}, size).adjusted(6, 0, -6, -4), rows,
               Tr::tr("In brackets are 95% intervals.") + ' ' + caption);
}

void EvaluationPanel::trainChosen()
{
    if (!chosenEvaluation())
        return;
    TrainingPlan plan = m_trainer.defaultPlan();
    plan.recipe = chosenEvaluation()->recipe;
    m_trainer.train(plan);
}

void EvaluationPanel::saveRecord()
{
    RunCommands commands;
    for (const Evaluation& evaluation : evaluations())
        commands.push_back(QStringList("evaluate") + recipeArguments(evaluation.recipe) +
                           QStringList{"--folds", foldKeys()[static_cast<int>(evaluation.folds)]});
    const QString path =
        askWhereToSave(this, Tr::tr("Save Record"), Tr::tr("comparison"), {Tr::tr("Record of a run (*.json)")});
    if (path.isEmpty())
        return;
    m_recording.start(
        [path, commands, recordings = m_compared](const Progress& progress) {
            writeRunRecord(path, commands, recordings, nullptr, progress);
            return path;
        },
        [this](const QString& saved) { workspace().hint(Tr::tr("Saved %1").arg(QFileInfo(saved).fileName())); });
    workspace().activities().watch(m_recording, this, Tr::tr("Saving the record"));
}

const Evaluation* EvaluationPanel::chosenEvaluation() const
{
    const int row = m_table->indexOfTopLevelItem(m_table->currentItem());
    return row >= 0 && row < std::ssize(m_results) && m_results[row].evaluation ? &*m_results[row].evaluation : nullptr;
}

void EvaluationPanel::listOutcomes()
{
    m_outcomes->clear();
    showRemarks();
    m_use->setEnabled(chosenEvaluation() != nullptr);
    m_outcomes->setVisible(chosenEvaluation() && std::ranges::any_of(chosenEvaluation()->outcomes, isError));
    if (!chosenEvaluation())
        return;
    const Evaluation& evaluation = *chosenEvaluation();
    QList<QTreeWidgetItem*> items;
    for (const Outcome::Kind kind : {Outcome::Kind::Missed, Outcome::Kind::False}) {
        for (int index = 0; index < std::ssize(evaluation.outcomes); ++index) {
            const Outcome& outcome = evaluation.outcomes[index];
            if (outcome.kind != kind)
                continue;
            items << new QTreeWidgetItem({kind == Outcome::Kind::Missed ? Tr::tr("Missed") : Tr::tr("False"),
                                          elapsedText(outcome.span.start),
                                          workspace().masked(m_compared[outcome.recording].recording->fileName())});
            items.back()->setData(0, Qt::UserRole, index);
        }
    }
    m_outcomes->addTopLevelItems(items);
}

void EvaluationPanel::showRemarks()
{
    QStringList remarks{m_scope};
    if (const Evaluation* evaluation = chosenEvaluation()) {
        remarks.prepend(evaluation->countsText(evaluation->ownOperatingPoint()) + '.');
        remarks << evaluation->notes;
    }
    constexpr int longest = 340;
    m_status->setText(shortened(remarks.join(' '), longest));
    m_status->setToolTip(plainToolTip(remarks.join('\n')));
}

void EvaluationPanel::showChosenOutcome()
{
    const QTreeWidgetItem* item = m_outcomes->currentItem();
    if (!item || !chosenEvaluation())
        return;
    turnTo(chosenEvaluation()->outcomes[item->data(0, Qt::UserRole).toInt()]);
}

void EvaluationPanel::turnTo(const Outcome& outcome)
{
    if (outcome.recording < m_ownRecordings.size())
        showOutcome(workspace(), outcome.span.shifted(
                                     workspace().study().recordings[m_ownRecordings[outcome.recording]].span.start));
    else
        workspace().hint(
            Tr::tr("%1 is another patient's recording. Open it to look at %2.")
                .arg(m_compared[outcome.recording].recording->fileName(), elapsedText(outcome.span.start)));
}

void EvaluationPanel::clear()
{
    m_outcomes->clear();
    m_table->clear();
    m_results.clear();
    m_status->clear();
}

void EvaluationPanel::refresh()
{
    if (!m_results.empty())
        showView();
    else if (!isBusy())
        showHint(
            Tr::tr("Press Compare. It trains and tests each method on the same folds, which takes at least two marked "
                   "seizures. Or it tests your saved models on the recordings that none of them has seen."));
}

std::vector<QStringList> EvaluationPanel::table() const
{
    std::vector<QStringList> rows{columnTitles()};
    for (const Result& result : m_results)
        rows.push_back(result.cells(Intervals::Shown));
    return rows;
}

} // namespace ictoscope
