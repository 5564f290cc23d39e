#include "widgets/panels/scores/comparedchoices.h"

#include "engine/core/tr.h"
#include "engine/detection/methods.h"
#include "engine/detection/outside/outsidescores.h"
#include "widgets/common/plaintext.h"

#include <QComboBox>
#include <QFileDialog>
#include <QMenu>
#include <QPushButton>

namespace ictoscope {
namespace {

QPushButton* menuButton(const char* menuName, const QString& text)
{
    auto* button = new QPushButton(text);
    button->setMenu(new QMenu(button));
    button->menu()->setObjectName(menuName);
    button->menu()->setToolTipsVisible(true);
    return button;
}

/// One of them may be the caller.
void dropActions(QMenu& menu)
{
    for (QAction* action : menu.actions()) {
        menu.removeAction(action);
        action->deleteLater();
    }
}

} // namespace

ComparedChoices::ComparedChoices(Workspace& workspace, QWidget* parent,
                                 const std::function<void(QWidget*, const QString&)>& add)
    : QObject(parent), m_workspace(workspace), m_parent(parent), m_folds(new QComboBox),
      m_methods(menuButton("comparedMethods", Tr::tr("Methods"))),
      m_models(menuButton("comparedModels", Tr::tr("Models"))), m_patients(menuButton("otherPatients", {}))
{
    QMenu& menu = *m_methods->menu();
    for (const Method& method : methods()) {
        QAction* action = menu.addAction(plainMenuText(method.title));
        action->setObjectName(method.id);
        action->setToolTip(method.description);
        action->setCheckable(true);
        action->setChecked(QStringList({"auto", "band-power", "wavelet-packet", "filterbank"}).contains(method.id));
    }
    menu.addSeparator();
    QAction* own = menu.addAction(Tr::tr("The Active Model's Own Parameters"));
    own->setCheckable(true);
    own->setChecked(true);
    m_folds->setObjectName("comparedOn");
    for (int folds = 0; folds < foldKeys().size(); ++folds)
        m_folds->addItem(foldsTitle(static_cast<Folds>(folds)));
    m_folds->addItem(Tr::tr("Saved models, on unseen recordings"));
    add(m_methods, Tr::tr("Methods to compare"));
    add(m_models, Tr::tr("Models to compare"));
    add(m_folds, Tr::tr("Folds"));
    add(m_patients, Tr::tr("Other patients, for leaving out a patient"));
    listPatients();
    listModels();

    connect(m_folds, &QComboBox::currentIndexChanged, this, &ComparedChoices::showThoseThatApply);
    connect(m_folds, &QComboBox::activated, this, [this] { m_isChosenByUser = true; });
    workspace.onChange(StudyPart::Models | StudyPart::Coverage, this, [this] { listModels(); });
}

std::optional<Folds> ComparedChoices::folds() const
{
    return m_folds->currentIndex() < foldKeys().size() ? std::optional(static_cast<Folds>(m_folds->currentIndex()))
                                                       : std::nullopt;
}

std::vector<Recipe> ComparedChoices::recipes() const
{
    std::vector<Recipe> recipes;
    const Model* model = m_workspace.results().model();
    for (const QAction* action : m_methods->menu()->actions()) {
        if (action->isChecked() && !action->objectName().isEmpty())
            recipes.push_back({action->objectName()});
        else if (action->isChecked() && model && !successorOf(*model).settings.values().isEmpty())
            recipes.push_back(successorOf(*model));
    }
    return recipes;
}

QStringList ComparedChoices::modelIds() const
{
    QStringList ids;
    for (const StudyModel& model : m_workspace.study().models)
        if (!m_untickedModels.contains(model.id))
            ids << model.id;
    return ids;
}

QStringList ComparedChoices::otherPatients() const
{
    return folds() == Folds::Patient ? m_otherPatients : QStringList();
}

void ComparedChoices::addPatient(const QString& path)
{
    if (path.isEmpty() || m_otherPatients.contains(path))
        return;
    m_otherPatients << path;
    m_isChosenByUser = true;
    m_folds->setCurrentIndex(static_cast<int>(Folds::Patient));
    listPatients();
}

void ComparedChoices::listModels()
{
    const Study& study = m_workspace.study();
    dropActions(*m_models->menu());
    for (const StudyModel& model : study.models) {
        QAction* action = m_models->menu()->addAction(plainMenuText(model.title));
        action->setCheckable(true);
        action->setChecked(!m_untickedModels.contains(model.id));
        connect(action, &QAction::toggled, this, [this, id = model.id](bool on) {
            m_untickedModels.removeAll(id);
            if (!on)
                m_untickedModels << id;
        });
    }
    // Who keeps a test set, or brings scores, wants the saved models tested.
    const bool hasOutside = std::ranges::count(study.models, outsideMethod, &StudyModel::method) > 0;
    if (!m_isChosenByUser && !modelIds().isEmpty() && (hasOutside || !study.heldOut.isEmpty()))
        m_folds->setCurrentIndex(m_folds->count() - 1);
    showThoseThatApply();
}

void ComparedChoices::listPatients()
{
    QMenu& menu = *m_patients->menu();
    dropActions(menu);
    m_patients->setText(Tr::tr("Other patients: %1").arg(m_otherPatients.size()));
    menu.addAction(Tr::tr("Add Folder…"), this, [this] {
        addPatient(QFileDialog::getExistingDirectory(m_parent, Tr::tr("Another Patient's Folder")));
    });
    menu.addAction(Tr::tr("Add Study…"), this, [this] {
        addPatient(QFileDialog::getOpenFileName(m_parent, Tr::tr("Another Patient's Study"), {},
                                                Tr::tr("Studies (*.%1)").arg(studySuffix)));
    });
    menu.addSeparator();
    for (const QString& path : m_otherPatients) {
        menu.addAction(plainMenuText(Tr::tr("Remove %1").arg(QFileInfo(path).fileName())), this, [this, path] {
            m_otherPatients.removeAll(path);
            listPatients();
        });
    }
}

void ComparedChoices::showThoseThatApply()
{
    m_methods->setVisible(folds().has_value());
    m_models->setVisible(!folds());
    m_patients->setVisible(folds() == Folds::Patient);
}

} // namespace ictoscope
