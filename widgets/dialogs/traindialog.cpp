#include "widgets/dialogs/traindialog.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/detection/training/training.h"
#include "engine/detection/training/trainingspans.h"
#include "widgets/common/eventtext.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/channelchoice.h"
#include "widgets/dialogs/forms.h"
#include "widgets/dialogs/recipeeditor.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>
#include <QTreeWidget>

namespace ictoscope {
namespace {

QStringList eegChannelNames(const Workspace& workspace)
{
    const StudyRecording* entry = workspace.view().recording();
    return entry ? traceNames(eegChannels(*entry->recording, workspace.study().badChannels)) : QStringList();
}

} // namespace

TrainDialog::TrainDialog(Workspace& workspace, const Trainer& trainer, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_trainer(trainer), m_recordings(new QTreeWidget),
      m_method(new QComboBox), m_description(plainLabel()), m_parameters(new RecipeEditor(eegChannelNames(workspace))),
      m_validation(new QComboBox), m_status(plainLabel()), m_leftOut(plainLabel()),
      m_teachesDetections(new QCheckBox(Tr::tr("Teach unreviewed detections as background")))
{
    setWindowTitle(Tr::tr("Train a Detector"));
    const TrainingPlan start = trainer.defaultPlan();
    listRecordings(start);
    for (const Method& method : methods())
        m_method->addItem(method.title, method.id);
    m_method->setCurrentIndex(m_method->findData(start.recipe.method));
    m_description->setText(methodOf(start.recipe.method).description);
    m_parameters->setRecipe(start.recipe);
    m_status->setObjectName("trainingStatus");
    m_leftOut->setObjectName("timeLeftOut");
    m_teachesDetections->setObjectName("teachDetections");
    m_teachesDetections->setToolTip(
        Tr::tr("Tick this where the active model's detections are false, so that they keep no time from training."));
    QFont bold = font();
    bold.setBold(true);
    m_status->setFont(bold);

    auto* unfold = new QToolButton;
    unfold->setObjectName("unfoldOptions");
    unfold->setText(Tr::tr("Parameters, channels and validation"));
    unfold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    unfold->setArrowType(Qt::RightArrow);
    unfold->setCheckable(true);
    unfold->setAutoRaise(true);
    auto* method = new QFormLayout;
    addField(*method, Tr::tr("Method"), m_method, "method");
    auto* basics = new QVBoxLayout;
    basics->addWidget(
        plainLabel(Tr::tr("The detector learns the marked seizures of the ticked recordings. It learns "
                          "their other time as background. Those that you untick stay out, as a test set.")));
    basics->addWidget(m_recordings, 1);
    basics->addLayout(method);
    basics->addWidget(m_description);
    basics->addWidget(unfold);
    QWidget* options = makeOptions();
    auto* columns = new QHBoxLayout;
    columns->addLayout(basics, 5);
    columns->addWidget(options, 4);
    options->hide();
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(columns, 1);
    layout->addWidget(m_status);
    layout->addWidget(m_leftOut);
    layout->addWidget(m_teachesDetections);
    m_train = addDialogButtons(*this, Tr::tr("Train"));
    resize(600, 480);

    connect(unfold, &QToolButton::toggled, this, [this, unfold, options](bool on) {
        options->setVisible(on);
        unfold->setArrowType(on ? Qt::LeftArrow : Qt::RightArrow);
        const int wanted = on ? 1040 : 600;
        setGeometry(std::max(0, geometry().center().x() - wanted / 2), geometry().y(), wanted, height());
    });
    connect(m_method, &QComboBox::currentIndexChanged, this, [this] {
        const QString id = m_method->currentData().toString();
        m_description->setText(methodOf(id).description);
        m_parameters->setRecipe({id});
    });
    connect(m_parameters, &RecipeEditor::changed, this, &TrainDialog::check);
    connect(m_teachesDetections, &QCheckBox::toggled, this, &TrainDialog::check);
    connect(m_recordings, &QTreeWidget::itemChanged, this, &TrainDialog::check);
    connect(&workspace.marks(), &StudyMarks::loaded, this, [this] {
        const QSignalBlocker quiet(m_recordings);
        listRecordings(m_trainer.defaultPlan());
        check();
    });
    check();
    m_train->setFocus();
}

void TrainDialog::listRecordings(const TrainingPlan& plan)
{
    const Patient patient = m_workspace.patient();
    const Study& study = patient.study;
    m_offered = plan.recordings;
    m_recordings->clear();
    m_recordings->setObjectName("trainingRecordings");
    m_recordings->setAccessibleName(Tr::tr("Recordings"));
    m_recordings->setHeaderLabels({Tr::tr("Recording"), Tr::tr("Length"), Tr::tr("Seizures")});
    m_recordings->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    for (std::size_t index = 0; index < study.originalCount(); ++index) {
        const Recording& recording = *study.recordings[index].recording;
        auto* item = new QTreeWidgetItem(
            m_recordings, {m_workspace.masked(recording.fileName()), durationText(recording.signalDuration())});
        item->setCheckState(0, std::ranges::count(plan.recordings, index) > 0 ? Qt::Checked : Qt::Unchecked);
    }
    for (const Seizure& seizure : m_workspace.seizures()) {
        const Mark mark = seizure.summary();
        new QTreeWidgetItem(m_recordings->topLevelItem(static_cast<int>(seizure.recording)),
                            {markTypeTitle(mark.type) + ' ' +
                                 clockText(study.recordings[seizure.recording].recording->start(), mark.onset),
                             seizure.hasEnd() ? durationText(mark.duration) : Tr::tr("no end marked"),
                             Tr::tr("Channels: %1").arg(channelsText(mark))});
    }
    for (std::size_t index = 0; index < study.originalCount(); ++index) {
        QTreeWidgetItem* item = m_recordings->topLevelItem(static_cast<int>(index));
        const QString count = item->childCount() > 0 ? QString::number(item->childCount())
                              : !seizureSpans(*m_workspace.marks().of(index)).empty() ? Tr::tr("the end of one")
                              : patient.isLabelled(index)                             ? Tr::tr("none")
                                                          : Tr::tr("not read yet, may hold seizures");
        item->setText(2, study.heldOut.contains(study.recordings[index].identity)
                             ? Tr::tr("%1; kept as a test set").arg(count)
                             : count);
    }
    m_recordings->expandAll();
}

QWidget* TrainDialog::makeOptions()
{
    m_validation->addItem(foldsTitle(Folds::Recording), static_cast<int>(Folds::Recording));
    m_validation->addItem(Tr::tr("Train on the past only"), static_cast<int>(Folds::Time));
    m_validation->addItem(Tr::tr("None"));
    m_validation->setToolTip(Tr::tr("How the scores beside the model are measured, always on data that was held back"));
    auto* reset = new QPushButton(Tr::tr("Restore Defaults"));
    reset->setAutoDefault(false);
    connect(reset, &QPushButton::clicked, this,
            [this] { m_parameters->setRecipe({m_method->currentData().toString()}); });
    auto* form = new QFormLayout;
    addField(*form, Tr::tr("Validation"), m_validation, "validation");
    auto* options = new QWidget;
    auto* layout = new QVBoxLayout(options);
    layout->setContentsMargins({});
    layout->addLayout(form);
    layout->addWidget(m_parameters, 1);
    layout->addWidget(reset, 0, Qt::AlignRight);
    return options;
}

void TrainDialog::showRecipe(const Recipe& recipe)
{
    m_method->setCurrentIndex(m_method->findData(recipe.method));
    m_parameters->setRecipe(recipe);
    findChild<QToolButton*>("unfoldOptions")->setChecked(true);
    setAttribute(Qt::WA_Moved, false);
}

TrainingPlan TrainDialog::plan() const
{
    TrainingPlan plan{m_parameters->recipe(),
                      {},
                      std::nullopt,
                      m_teachesDetections->isChecked() ? Unreviewed::CandidatesOnly
                                                       : Unreviewed::DetectionsAndCandidates};
    for (int row = 0; row < m_recordings->topLevelItemCount(); ++row)
        if (m_recordings->topLevelItem(row)->checkState(0) == Qt::Checked)
            plan.recordings.push_back(row);
    if (m_validation->currentData().isValid())
        plan.validation = static_cast<Folds>(m_validation->currentData().toInt());
    return plan;
}

void TrainDialog::accept()
{
    const std::vector<std::size_t> chosen = plan().recordings;
    m_workspace.editStudy([&](Study& study) { keepTestSet(study, m_offered, chosen); });
    QDialog::accept();
}

void TrainDialog::check()
{
    const TrainingPlan chosen = plan();
    const QString problem = m_trainer.problemWith(chosen);
    m_train->setEnabled(problem.isEmpty());
    const std::vector<LabelledRecording> taught = m_trainer.recordingsOf(chosen);
    const QStringList leftOut = timeLeftOut(taught);
    m_leftOut->setText(leftOut.join(' '));
    m_leftOut->setVisible(!leftOut.isEmpty());
    TrainingPlan withoutModel = chosen;
    withoutModel.keptOut = Unreviewed::CandidatesOnly;
    m_teachesDetections->setVisible(m_teachesDetections->isChecked() ||
                                    timeLeftOut(m_trainer.recordingsOf(withoutModel)) != leftOut);
    const auto seizures = std::ranges::count_if(seizuresOf(taught), &Seizure::hasEnd);
    Seconds signal = 0;
    for (const LabelledRecording& labelled : taught)
        signal += labelled.recording->signalDuration();
    m_status->setText(
        problem.isEmpty()
            ? Tr::tr("Seizures to learn from: %1, in %2 of signal.").arg(seizures).arg(durationText(signal))
            : problem);
}

} // namespace ictoscope
