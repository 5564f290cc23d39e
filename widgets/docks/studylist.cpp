#include "widgets/docks/studylist.h"

#include "engine/core/error.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/detection/detector.h"
#include "engine/recording/recordreader.h"
#include "engine/study/coverage.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/validationtext.h"
#include "widgets/dialogs/forms.h"
#include "widgets/dialogs/openingdialogs.h"
#include "widgets/workspace/follower.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QMouseEvent>
#include <QPushButton>
#include <QSlider>
#include <QTreeWidget>

namespace ictoscope {
namespace {

constexpr int sliderSteps = 20;

QString descriptionOf(const StudyRecording& entry)
{
    if (!entry.recording)
        return entry.problem + '\n' + Tr::tr("Double-click to relink it.");
    const Recording& recording = *entry.recording;
    QStringList lines{QDir::toNativeSeparators(entry.path), recording.start().toString("yyyy-MM-dd HH:mm:ss"),
                      Tr::tr("Length: %1").arg(durationText(recording.duration())),
                      Tr::tr("Channels: %1").arg(recording.channels().size())};
    lines.removeAll(QString());
    return (lines + recording.warnings()).join('\n');
}

void showState(QTreeWidgetItem& item, const StudyRecording& entry)
{
    item.setToolTip(0, plainToolTip(descriptionOf(entry)));
    item.setIcon(0, entry.recording ? QIcon() : item.treeWidget()->style()->standardIcon(QStyle::SP_MessageBoxWarning));
}

} // namespace

StudyList::StudyList(Workspace& workspace, Trainer& trainer, const Follower& follower)
    : m_workspace(workspace), m_follower(follower), m_recordings(new QTreeWidget), m_models(new QListWidget),
      m_modelBox(new QWidget), m_retrain(new QPushButton), m_sensitivity(new QSlider(Qt::Horizontal)),
      m_scores(plainLabel()), m_resume(new QPushButton(Tr::tr("Resume Scan")))
{
    m_recordings->setObjectName("recordingList");
    m_recordings->setAccessibleName(Tr::tr("Recordings"));
    m_recordings->setHeaderLabels({Tr::tr("Recording"), Tr::tr("Marked"), Tr::tr("Found")});
    m_recordings->headerItem()->setToolTip(1, Tr::tr("Marked seizures"));
    m_recordings->headerItem()->setToolTip(2, Tr::tr("Detections of the active model"));
    m_recordings->setRootIsDecorated(false);
    m_recordings->setUniformRowHeights(true);
    // The names of one patient's recordings mostly differ at their ends.
    m_recordings->setTextElideMode(Qt::ElideLeft);
    m_recordings->setContextMenuPolicy(Qt::CustomContextMenu);
    QHeaderView* header = m_recordings->header();
    header->setStretchLastSection(false);
    header->setMinimumSectionSize(0);
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.85);
    header->setFont(small);
    header->setSectionResizeMode(QHeaderView::ResizeToContents);
    header->setResizeContentsPrecision(0);
    header->setSectionResizeMode(0, QHeaderView::Stretch);

    m_models->setObjectName("modelList");
    m_models->setAccessibleName(Tr::tr("Models"));
    m_models->setWordWrap(true);
    m_models->setAlternatingRowColors(true);
    m_models->setTextElideMode(Qt::ElideNone);
    m_models->setResizeMode(QListView::Adjust);
    m_models->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_models->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_sensitivity->setObjectName("sensitivitySlider");
    m_sensitivity->setRange(0, sliderSteps);
    m_sensitivity->setPageStep(2);
    m_sensitivity->setTickInterval(sliderSteps / 2);
    m_sensitivity->setTickPosition(QSlider::TicksBelow);
    describe(m_sensitivity, Tr::tr("Detection sensitivity"),
             Tr::tr("To the right, more seizures are found and more false alarms raised. The middle is the default."));
    m_scores->setObjectName("sensitivityScores");
    m_retrain->setObjectName("retrainButton");
    m_retrain->setFocusPolicy(Qt::TabFocus);
    m_resume->setFocusPolicy(Qt::TabFocus);
    describe(m_resume, m_resume->text(), Tr::tr("Scan what has not been scanned yet"));

    auto* models = new QVBoxLayout(m_modelBox);
    models->setContentsMargins({});
    for (QWidget* part : std::initializer_list<QWidget*>{plainLabel(Tr::tr("Models")), m_models,
                                                         plainLabel(Tr::tr("Detection sensitivity")), m_sensitivity,
                                                         m_scores, m_resume, m_retrain})
        models->addWidget(part, part == m_models ? 1 : 0);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 4);
    layout->setSpacing(4);
    models->setSpacing(3);
    m_recordings->setMinimumHeight(50);
    m_models->setMinimumHeight(40);
    layout->addWidget(m_recordings, 1);
    layout->addWidget(m_modelBox, 1);

    const auto visit = [this](QTreeWidgetItem* item) {
        if (const StudyRecording& entry = m_workspace.study().recordings[m_recordings->indexOfTopLevelItem(item)];
            entry.recording)
            m_workspace.view().scrollTo(entry.span.start);
    };
    connect(m_recordings, &QTreeWidget::itemClicked, this, visit);
    connect(m_recordings, &QTreeWidget::itemActivated, this, [this, visit](QTreeWidgetItem* item) {
        const auto index = static_cast<std::size_t>(m_recordings->indexOfTopLevelItem(item));
        const StudyRecording& entry = m_workspace.study().recordings[index];
        if (entry.recording && lossOf(*entry.recording).isEmpty())
            visit(item);
        else
            askToRelink(index);
    });
    connect(m_recordings, &QWidget::customContextMenuRequested, this, [this](const QPoint& position) {
        const int row = m_recordings->currentIndex().row();
        QMenu menu;
        if (row < 0)
            return;
        menu.addAction(Tr::tr("Relink Recording…"), this, [this, row] { askToRelink(row); });
        menu.addAction(Tr::tr("Remove from Study"), this, [this, row] { m_workspace.dropUnreadable(row); })
            ->setEnabled(!m_workspace.study().recordings[row].recording);
        const bool isRead = reachesEnd(readExtent(m_workspace.study(), row), m_workspace.study().recordings[row]);
        QAction* read = menu.addAction(Tr::tr("Read to Its End: No Other Seizures"), this, [this, row, isRead] {
            m_workspace.editStudy([&](Study& study) { declareRead(study, row, !isRead); });
        });
        read->setCheckable(true);
        read->setChecked(m_workspace.marks().hasTable(row) || isRead);
        read->setEnabled(m_workspace.study().recordings[row].recording && !m_workspace.marks().hasTable(row));
        menu.exec(m_recordings->viewport()->mapToGlobal(position));
        highlightRecording();
    });
    // The highlighted model is the active one, however it came to be highlighted.
    m_models->viewport()->installEventFilter(this);
    connect(m_models, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item)
            m_workspace.editStudy(
                [id = item->data(Qt::UserRole).toString()](Study& study) { study.activeModelId = id; });
    });
    connect(m_models, &QListWidget::itemDoubleClicked, this, &StudyList::askToRenameModel, Qt::QueuedConnection);
    connect(m_sensitivity, &QSlider::valueChanged, this, [this](int value) {
        m_workspace.results().setSensitivity(static_cast<double>(value) / sliderSteps);
        if (!m_sensitivity->isSliderDown())
            m_workspace.results().storeSensitivity();
    });
    connect(m_sensitivity, &QSlider::sliderReleased, &workspace.results(), &Results::storeSensitivity);
    connect(m_retrain, &QPushButton::clicked, &trainer, &Trainer::retrain);
    connect(m_resume, &QPushButton::clicked, this, [this] {
        m_workspace.results().resume();
        showScores();
    });

    workspace.onChange(StudyPart::Recordings, this, [this] { listRecordings(); });
    connect(&workspace, &Workspace::identityShownOrHidden, this, &StudyList::listRecordings);
    connect(&workspace, &Workspace::identityShownOrHidden, this, &StudyList::listModels);
    workspace.onChange(StudyPart::Recordings | StudyPart::Models | StudyPart::ActiveModel, this,
                       [this] { listModels(); });
    connect(&workspace, &Workspace::noticed, this, &StudyList::flagLostRecordings);
    connect(&workspace, &Workspace::pageProblemChanged, this, &StudyList::flagLostRecordings);
    connect(&workspace.results(), &Results::scanningEnded, this, [this] { flagLostRecordings({}); });
    connect(&workspace, &Workspace::eventsChanged, this, &StudyList::countEvents);
    connect(&workspace.view(), &View::tracesChanged, this, &StudyList::highlightRecording);
    connect(&workspace.results(), &Results::modelChanged, this, &StudyList::listModels);
    connect(&workspace.results(), &Results::detectionsChanged, this, &StudyList::showScores);
    connect(&workspace.results(), &Results::scanningEnded, this, &StudyList::showScores);
    connect(&follower, &Follower::followingChanged, this, &StudyList::showScores);
    listModels();
}

bool StudyList::eventFilter(QObject* /*watched*/, QEvent* event)
{
    // Only a plain click chooses a model. With Ctrl it would take the highlight away.
    const bool isPress = event->type() == QEvent::MouseButtonPress || event->type() == QEvent::MouseButtonDblClick;
    const auto* mouse = isPress ? static_cast<const QMouseEvent*>(event) : nullptr;
    return mouse && (mouse->button() != Qt::LeftButton || mouse->modifiers() != Qt::NoModifier);
}

void StudyList::listRecordings()
{
    m_recordings->clear();
    for (const StudyRecording& entry : m_workspace.study().recordings) {
        auto* item = new QTreeWidgetItem(m_recordings, {m_workspace.nameOf(m_recordings->topLevelItemCount())});
        showState(*item, entry);
        if (m_workspace.hidesIdentity())
            item->setToolTip(0, {});
    }
    highlightRecording();
}

void StudyList::flagLostRecordings(const QString& message)
{
    // Only those that are flagged or that the message names are looked at, since each look may wait for a network.
    for (int row = 0; row < m_recordings->topLevelItemCount(); ++row) {
        const StudyRecording& entry = m_workspace.study().recordings[row];
        QTreeWidgetItem* item = m_recordings->topLevelItem(row);
        if (entry.recording && (!item->icon(0).isNull() || message.contains(QDir::toNativeSeparators(entry.path)))) {
            const QString loss = lossOf(*entry.recording);
            showState(*item, loss.isEmpty() ? entry : StudyRecording{.problem = loss});
        }
    }
}

void StudyList::countEvents()
{
    std::vector<std::pair<int, int>> counts(m_recordings->topLevelItemCount());
    for (const StudyEvent& event : m_workspace.events()) {
        if (event.recording >= counts.size())
            continue;

        counts[event.recording].second += event.kind == StudyEvent::Kind::Detection ? 1 : 0;
    }
    for (const Seizure& seizure : m_workspace.seizures())
        if (seizure.recording < counts.size())
            ++counts[seizure.recording].first;
    for (int row = 0; row < std::ssize(counts); ++row) {
        QTreeWidgetItem* item = m_recordings->topLevelItem(row);
        const QString misfit = m_workspace.results().fitProblem(row);
        // Every change has the columns measured again, even one from no text to an empty one.
        const auto set = [item](int column, Qt::ItemDataRole role, const QString& text) {
            if (item->data(column, role).toString() != text)
                item->setData(column, role, text);
        };
        if (const std::optional<Original> original = m_workspace.study().recordings[row].original) {
            set(1, Qt::DisplayRole, Tr::tr("copy"));
            set(1, Qt::ToolTipRole,
                plainToolTip(Tr::tr("It repeats signal of %1, where its seizures are counted.")
                                 .arg(m_workspace.nameOf(original->recording))));
            continue;
        }
        set(1, Qt::DisplayRole, counts[row].first > 0 ? QString::number(counts[row].first) : QString());
        const auto scan = m_workspace.results().scan(row);
        // No detections so far must not read as none.
        const bool isPartial = scan && !scan->complete;
        const QString count = scan && (!isPartial || counts[row].second > 0) ? QString::number(counts[row].second) : "";
        set(2, Qt::DisplayRole, !misfit.isEmpty() ? "!" : isPartial ? count + '?' : count);
        const QString tip = isPartial ? Tr::tr("Not scanned to its end.") : misfit;
        set(2, Qt::ToolTipRole, tip.isEmpty() ? tip : plainToolTip(tip));
    }
}

void StudyList::highlightRecording()
{
    m_recordings->setCurrentItem(m_recordings->topLevelItem(static_cast<int>(m_workspace.view().recordingIndex())));
}

void StudyList::listModels()
{
    const Study& study = m_workspace.study();
    m_modelBox->setVisible(!study.models.empty());
    const QSignalBlocker quiet(m_models);
    // Items are reused, because this runs from within their own click.
    while (m_models->count() > std::ssize(study.models) + 1)
        delete m_models->takeItem(0);
    while (m_models->count() < std::ssize(study.models) + 1)
        m_models->addItem(QString());
    int row = m_models->count() - 1;
    QListWidgetItem* none = m_models->item(row);
    none->setText(Tr::tr("No model"));
    none->setToolTip(Tr::tr("Read the traces without any detections"));
    none->setData(Qt::UserRole, noModelId);
    m_models->setCurrentItem(none);
    for (const StudyModel& model : study.models) {
        QListWidgetItem* item = m_models->item(--row);
        // The scores of the active one stand under the slider, and those of the others in their tooltips.
        item->setText(
            (model.title + '\n' + (model.id == study.activeModelId ? seenSummary(m_workspace, model) : QString()))
                .trimmed());
        item->setToolTip(plainToolTip((validationText(model) + '\n' + seenText(m_workspace, model)).trimmed()));
        item->setData(Qt::UserRole, model.id);
        if (model.id == study.activeModelId)
            m_models->setCurrentItem(item);
    }
    showScores();
}

void StudyList::showScores()
{
    const Results& results = m_workspace.results();
    const StudyModel* active = m_workspace.study().activeModel();
    m_sensitivity->setEnabled(results.model());
    const bool isOwn = results.model() && profileOf(*results.model()).learntFrom == LearntFrom::ThesePatients;
    m_retrain->setText(isOwn ? Tr::tr("Retrain") : Tr::tr("Train on Marks"));
    describe(m_retrain, m_retrain->text(),
             isOwn ? Tr::tr("Train the same method again on the present marks. This model stays.")
                   : Tr::tr("Train a detector for this patient on the marked seizures."));
    m_resume->setVisible(active && !results.isScanning() && !results.isComplete() && !m_follower.isFollowing());
    const QSignalBlocker quiet(m_sensitivity);
    m_sensitivity->setValue(qRound(results.sensitivity() * sliderSteps));
    m_scores->setText(active ? validationAt(*active, results.sensitivity()) : QString());
}

void StudyList::askToRenameModel()
{
    const StudyModel* active = m_workspace.study().activeModel();
    if (!active || active->id == builtInModelId)
        return;
    const QString id = active->id;
    const QString title = askForText(this, Tr::tr("Rename Model"), Tr::tr("Name of the model:"), active->title)
                              .value_or(QString())
                              .left(80);
    const std::vector<StudyModel>& models = m_workspace.study().models;
    if (std::ranges::any_of(models, [&](const StudyModel& model) { return model.id != id && model.title == title; }))
        return showMessage(this, Tr::tr("Another model is called %1. Choose another name.").arg(title));
    m_workspace.editStudy([&](Study& study) {
        for (StudyModel& model : study.models)
            if (model.id == id && !title.isEmpty())
                model.title = title;
    });
}

void StudyList::askToRelink(std::size_t recording)
{
    const QFileInfo old(m_workspace.study().recordings[recording].path);
    const QString path = QFileDialog::getOpenFileName(this, Tr::tr("Where Is %1 Now?").arg(old.fileName()), old.path(),
                                                      recordingFilter(Tr::tr("Recordings")));
    if (!path.isEmpty())
        relink(recording, path);
}

void StudyList::relink(std::size_t recording, const QString& path)
{
    try {
        const RecordingPtr found = openRecordings({path})[0];
        const auto& recordings = m_workspace.study().recordings;
        const auto same = std::ranges::find(recordings, found->path(), &StudyRecording::path);
        if (same != recordings.end() && same != recordings.begin() + static_cast<std::ptrdiff_t>(recording))
            throw Error(Tr::tr("%1 is already part of this study. Choose another file.").arg(found->fileName()));
        if (isSameRecording(recordings[recording], *found) ||
            confirm(this,
                    Tr::tr("%1 is not the same file as before: its header, length or signal differs, so marks may not "
                           "fit it.")
                        .arg(found->fileName()),
                    Tr::tr("Relink Anyway")))
            m_workspace.relinkRecording(recording, found);
    } catch (const Error& error) {
        showMessage(this, error.message());
    }
}

} // namespace ictoscope
