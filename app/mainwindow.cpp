#include "app/mainwindow.h"

#include "app/bars/advicebar.h"
#include "app/bars/jobstatus.h"
#include "app/bars/noticebar.h"
#include "app/keyfocus.h"
#include "app/menus/menus.h"
#include "app/opening.h"
#include "app/panels.h"
#include "app/remembered.h"
#include "app/startscreen.h"
#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/marks/clip.h"
#include "engine/recording/formats/matrix.h"
#include "engine/study/bids/subjects.h"
#include "engine/study/standins.h"
#include "widgets/common/pictures.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/preferences.h"
#include "widgets/dialogs/matrixdialog.h"
#include "widgets/dialogs/openingdialogs.h"
#include "widgets/dialogs/savingdialog.h"
#include "widgets/docks/channellist.h"
#include "widgets/docks/eventlist.h"
#include "widgets/docks/studylist.h"
#include "widgets/viewer/overview.h"
#include "widgets/viewer/traceview.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDockWidget>
#include <QDropEvent>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QScopeGuard>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>

namespace ictoscope {
namespace {

QStringList droppedPaths(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    return paths;
}

} // namespace

MainWindow::MainWindow()
{
    setAcceptDrops(true);
    setDockOptions(AllowTabbedDocks | AllowNestedDocks);
    restoreDisplay(m_workspace.view());
    makeViews();
    addMenus(*this);
    addToolBars(*this);
    addPanels(*this);
    addPatientButton(*this);
    connectViews();
    guardKeyFocus(*this);

    resize(1366, 740);
    m_defaultLayout = saveState();
    m_studyLayout = preferences().value("window/layout", m_defaultLayout).toByteArray();
    if (!restoreGeometry(preferences().value("window/geometry").toByteArray()))
        setWindowState(Qt::WindowMaximized);
    followStudy();
}

MainWindow::~MainWindow()
{
    m_workspace.saver().finish();
    // Views refer to the workspace, which as a member would otherwise go before them.
    m_workspace.disconnect();
    m_workspace.view().disconnect();
    m_commandUpdates.clear();
    while (auto* child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly))
        delete child;
}

void MainWindow::makeViews()
{
    m_notices = new NoticeBar(m_workspace);
    m_traceView = new TraceView(m_workspace, m_markCommands);
    auto* viewer = new QWidget;
    auto* pageAndOverview = new QVBoxLayout(viewer);
    pageAndOverview->setContentsMargins({});
    pageAndOverview->setSpacing(0);
    pageAndOverview->addWidget(m_traceView, 1);
    pageAndOverview->addWidget(new Overview(m_workspace));
    m_pages = new QStackedWidget;
    m_pages->addWidget(new StartScreen(*this));
    m_pages->addWidget(viewer);
    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_notices);
    layout->addWidget(new AdviceBar(m_advisor));
    layout->addWidget(m_pages, 1);
    setCentralWidget(centre);

    const auto dock = [this](const char* name, const QString& title, QWidget* content, Qt::DockWidgetArea area) {
        auto* made = new QDockWidget(title);
        made->setObjectName(name);
        made->setWidget(content);
        addDockWidget(area, made);
        return made;
    };
    m_studyList = new StudyList(m_workspace, m_trainer, m_follower);
    m_channelList = new ChannelList(m_workspace);
    m_eventList = new EventList(m_workspace, m_markCommands);
    QDockWidget* study = dock("studyDock", Tr::tr("Study"), m_studyList, Qt::LeftDockWidgetArea);
    tabifyDockWidget(study, dock("channelsDock", Tr::tr("Channels"), m_channelList, Qt::LeftDockWidgetArea));
    study->raise();
    QDockWidget* events = dock("eventsDock", Tr::tr("Events"), m_eventList, Qt::RightDockWidgetArea);
    // Panels lie under the traces alone, so that the two share their width.
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    const int digit = fontMetrics().horizontalAdvance('0');
    resizeDocks({study, events}, {25 * digit, m_eventList->usefulWidth()}, Qt::Horizontal);
}

void MainWindow::connectViews()
{
    QLabel* readout = plainLabel();
    readout->setObjectName("readout");
    readout->setWordWrap(false);
    readout->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    statusBar()->addWidget(readout, 1);
    QLabel* unsaved = plainLabel();
    unsaved->setObjectName("saveState");
    unsaved->setWordWrap(false);
    statusBar()->addPermanentWidget(unsaved);
    statusBar()->addPermanentWidget(new JobStatus(m_workspace.activities()));
    connect(m_traceView, &TraceView::readoutChanged, readout, &QLabel::setText);
    connect(&m_workspace, &Workspace::hinted, this, [this](const QString& text) {
        statusBar()->showMessage(m_workspace.masked(text), 6000 + 60 * static_cast<int>(text.size()));
    });
    connect(&m_workspace.activities(), &Activities::cancelled, this,
            [this](const QString& title) { m_workspace.hint(Tr::tr("Cancelled: %1").arg(title)); });
    connect(&m_workspace, &Workspace::noticed, m_notices, &NoticeBar::add);
    connect(&m_workspace.saver(), &Saver::stateChanged, unsaved, [this, unsaved] {
        unsaved->setText(m_workspace.saver().isSaved() ? QString() : Tr::tr("Not saved yet"));
        m_notices->setUnsaved(m_workspace.saver().problem());
    });
    connect(&m_workspace, &Workspace::changed, this, &MainWindow::updateCommands);
    connect(&m_follower, &Follower::alerted, this, [this](const QString& text) {
        m_notices->alert(text);
        QApplication::beep();
        QApplication::alert(this);
    });
    connect(&m_trainer, &Trainer::candidatesFound, &m_markCommands, &MarkCommands::showNextUnreviewed);
    m_opening.onFailed = [this](const QString& message) { m_notices->add(message); };

    m_workspace.onChange(StudyPart::Patient, this, [this] { followStudy(); });
    connect(&m_workspace, &Workspace::identityShownOrHidden, this, [this, readout] {
        showTitle();
        statusBar()->clearMessage();
        readout->clear();
    });
    connect(&m_workspace, &Workspace::eventsChanged, this, &MainWindow::updateCommands);
    connect(&m_workspace, &Workspace::currentEventChanged, this, &MainWindow::updateCommands);
    connect(&m_workspace.view(), &View::displayChanged, this, &MainWindow::updateCommands);
    connect(&m_workspace.results(), &Results::modelChanged, this, &MainWindow::updateCommands);
    connect(&m_follower, &Follower::followingChanged, this, &MainWindow::updateCommands);
}

QAction* MainWindow::addCommand(QMenu* menu, const char* name, const QString& text, const QList<QKeySequence>& keys,
                                std::function<void()> run, std::function<bool()> isEnabled)
{
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    action->setShortcuts(keys);
    menu->addAction(action);
    connect(action, &QAction::triggered, this, std::move(run));
    m_commandUpdates.emplace_back([this, action, isEnabled = std::move(isEnabled)] {
        action->setEnabled(isEnabled ? isEnabled() : m_workspace.view().recording() != nullptr);
    });
    return action;
}

QAction* MainWindow::addSwitch(QMenu* menu, const char* name, const QString& text, const QList<QKeySequence>& keys,
                               std::function<bool()> isOn, std::function<void(bool)> set,
                               std::function<bool()> isEnabled)
{
    QAction* action = addCommand(
        menu, name, text, keys,
        [this, isOn, set = std::move(set)] {
            set(!isOn());
            updateCommands();
        },
        std::move(isEnabled));
    action->setCheckable(true);
    m_commandUpdates.emplace_back([action, isOn = std::move(isOn)] { action->setChecked(isOn()); });
    return action;
}

void MainWindow::updateCommands()
{
    for (const auto& update : m_commandUpdates)
        update();
}

void MainWindow::open(const QStringList& paths)
{
    const auto openAsOne = [this](const QStringList& inputs) {
        if (!inputs.isEmpty())
            startOpening([inputs](const Progress&) { return inputs; }, Tr::tr("Opening"));
    };
    std::vector<QStringList> patients;
    try {
        QStringList warnings;
        patients = paths.size() > 1 ? inputsByPatient(paths, warnings) : patients;
    } catch (const Error& error) {
        return m_notices->add(error.message());
    }
    // A question waits until the window is on the screen, where the paths came with the command.
    if (const QStringList subjects = paths.size() == 1 ? subjectsIn(paths[0]) : QStringList(); subjects.size() > 1)
        QTimer::singleShot(0, this, [this, subjects] {
            if (const QString subject = askForSubject(this, subjects); !subject.isEmpty())
                open({subject});
        });
    else if (patients.size() > 1)
        QTimer::singleShot(0, this, [this, patients, openAsOne] { openAsOne(askForPatient(this, patients)); });
    else
        openAsOne(paths);
}

void MainWindow::convertMatrix(const QString& path)
{
    const std::optional<MatrixScale> scale = askForMatrixScale(this, path);
    const QString out = scale ? askWhereToSave(this, Tr::tr("Convert Matrix"), QFileInfo(path).completeBaseName(),
                                               {Tr::tr("BDF+ recording (*.bdf)")})
                              : QString();
    if (!scale || out.isEmpty())
        return;
    m_opening.start(
        [path, out, scale = *scale](const Progress& progress) {
            const RecordingPtr matrix = openMatrix(path, scale.rate, scale.unit, progress.part(0, 0.5));
            const ExportedClip clip = exportClip(*matrix, {}, {.path = out, .overwrite = true}, progress.part(0.5, 1));
            Study study = openWithStandIns({out}, progress.silent());
            study.warnings << matrix->warnings() << clip.notices;
            study.warnings.removeDuplicates();
            return study;
        },
        [this, out](Study study) { adopt(std::move(study), {out}); });
    m_workspace.activities().watch(m_opening, this, Tr::tr("Converting"));
}

void MainWindow::openDemo(const QString& part)
{
    startOpening([part](const Progress& progress) { return QStringList{ensureDemo(part, progress)}; },
                 Tr::tr("Generating the synthetic demo patient"));
}

void MainWindow::startOpening(std::function<QStringList(const Progress&)> paths, const QString& title)
{
    m_opening.start(
        [paths = std::move(paths)](const Progress& progress) {
            const QStringList inputs = paths(progress);
            return std::pair(openWithStandIns(inputs, progress), inputs);
        },
        [this](std::pair<Study, QStringList> opened) { adopt(std::move(opened.first), opened.second); });
    m_workspace.activities().watch(m_opening, this, title);
}

void MainWindow::adopt(Study study, const QStringList& paths)
{
    const std::vector<RecordingPtr> annotationFiles = study.annotationFiles;
    // A dialog holds on to the study that it was opened for.
    if (QApplication::activeModalWidget()) {
        QTimer::singleShot(200, this, [this, study = std::move(study), paths] { adopt(study, paths); });
        return;
    }
    if (!study.recordings.empty() || !m_workspace.isOpen()) {
        if (!mayLeaveStudy())
            return;
        // Laying the views out and drawing the traces for the first time are both slow, so input gets its turn in
        // between.
        m_traceView->setUpdatesEnabled(false);
        const auto drawLater =
            qScopeGuard([this] { QTimer::singleShot(5, this, [this] { m_traceView->setUpdatesEnabled(true); }); });
        clearMessages();
        rememberOpened(paths);
        m_workspace.setStudy(std::move(study));
        restorePlace(m_workspace.view(), m_workspace.study());
    }
    if (!annotationFiles.empty())
        emit annotationFilesOpened(annotationFiles);
}

void MainWindow::closeStudy()
{
    if (!mayLeaveStudy())
        return;
    m_opening.cancel();
    clearMessages();
    m_workspace.setStudy({});
}

bool MainWindow::mayLeaveStudy()
{
    if (!awaitSaving(this, m_workspace.saver()))
        return false;
    rememberStandIns(m_workspace.study());
    storePlace(m_workspace.view(), m_workspace.study());
    return true;
}

void MainWindow::showTitle()
{
    const Study& study = m_workspace.study();
    const QString title = isDemo(study)                 ? Tr::tr("Synthetic demo patient")
                          : m_workspace.hidesIdentity() ? Tr::tr("Identity hidden")
                                                        : study.title();
    setWindowTitle(m_workspace.isOpen() ? title + " – Ictoscope" : "Ictoscope");
}

void MainWindow::followStudy()
{
    const bool isOpen = m_workspace.isOpen();
    showTitle();
    if (isOpen && m_studyLayout) {
        restoreState(*std::exchange(m_studyLayout, std::nullopt));
    } else if (!isOpen) {
        if (!m_studyLayout)
            m_studyLayout = saveState();
        for (QDockWidget* dock : findChildren<QDockWidget*>())
            dock->hide();
        for (QToolBar* bar : findChildren<QToolBar*>())
            bar->hide();
    }
    if (isOpen)
        makeRoomForEventColumns();
    m_pages->setCurrentIndex(isOpen ? 1 : 0);

    if (isOpen)
        m_traceView->setFocus();
    updateCommands();
}

void MainWindow::clearMessages()
{
    m_notices->clear();
    statusBar()->clearMessage();
    statusBar()->findChild<QLabel*>("readout")->clear();
}

void MainWindow::makeRoomForEventColumns()
{
    // A dock that is much narrower has been made so by the user.
    auto* dock = findChild<QDockWidget*>("eventsDock");
    const int missing = m_eventList->usefulWidth() - dock->width();
    if (missing > 0 && missing < dock->width() / 4)
        resizeDocks({dock}, {dock->width() + missing}, Qt::Horizontal);
}

void MainWindow::resetLayout()
{
    if (m_studyLayout)
        m_studyLayout = m_defaultLayout;
    else
        restoreState(m_defaultLayout);
    makeRoomForEventColumns();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!droppedPaths(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    // A move would have the file manager delete the recording.
    event->setDropAction(Qt::CopyAction);
    event->accept();
    open(droppedPaths(*event->mimeData()));
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (!mayLeaveStudy()) {
        event->ignore();
        return;
    }
    preferences().setValue("window/geometry", saveGeometry());
    preferences().setValue("window/layout", m_studyLayout.value_or(saveState()));
    storeDisplay(m_workspace.view());
}

void MainWindow::resizeEvent(QResizeEvent* event)
{
    QMainWindow::resizeEvent(event);
    // In a window lower than any that is meant to hold a panel, this would keep it from shrinking.
    constexpr int lowest = 700;
    m_traceView->setMinimumHeight(height() >= lowest ? (height() + 1) / 2 : 180);
}

void MainWindow::changeEvent(QEvent* event)
{
    QMainWindow::changeEvent(event);
    if (event->type() == QEvent::ActivationChange && isActiveWindow())
        m_workspace.saver().synchronise();
}

} // namespace ictoscope
