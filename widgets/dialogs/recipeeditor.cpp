#include "widgets/dialogs/recipeeditor.h"

#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/theme.h"
#include "widgets/dialogs/channelchoice.h"
#include "widgets/dialogs/forms.h"

#include <QAction>
#include <QComboBox>
#include <QCoreApplication>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QShortcut>
#include <QTimer>

namespace ictoscope {
namespace {

/// Plain words are translated. Names of parts, such as "pca" or "db4", are the same in every language.
QString choiceTitle(const QString& id)
{
    static constexpr std::pair<const char*, const char*> words[] = {
        QT_TRANSLATE_NOOP3("Tr", "none", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "yes", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "no", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "low", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "high", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "low-pass", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "band-pass", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "clinical", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "folds", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "patient", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "weights", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "rows", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "window", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "recorded", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "average", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "neighbours", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "per-channel", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "one-vector", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "averaged", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "seizure", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "preictal", "a parameter's value"),
        QT_TRANSLATE_NOOP3("Tr", "onset", "a parameter's value")};
    for (const auto& [word, meaning] : words)
        if (id == QLatin1String(word))
            return Tr::tr(word, meaning);
    return id;
}

} // namespace

RecipeEditor::RecipeEditor(QStringList channels) : m_channels(std::move(channels))
{
    setWidgetResizable(true);
    setAccessibleName(Tr::tr("Parameters"));
}

void RecipeEditor::setRecipe(const Recipe& recipe)
{
    m_recipe = recipe;
    rebuild();
}

Recipe RecipeEditor::recipe() const
{
    Recipe recipe{m_recipe.method};
    for (const Parameter& parameter : recipeParameters(m_recipe))
        if (m_recipe.settings.has(parameter.key))
            recipe.settings.set(parameter.key, m_recipe.settings.text(parameter.key));
    return recipe;
}

QWidget* RecipeEditor::fieldFor(const Parameter& parameter)
{
    const QString key = parameter.key;
    const QString value = m_recipe.settings.has(key) ? m_recipe.settings.text(key) : parameter.defaultValue;
    if (parameter.kind == Parameter::Kind::Choice) {
        auto* choice = new QComboBox;
        choice->setFocusPolicy(Qt::StrongFocus);
        choice->installEventFilter(this);
        for (const QString& id : parameter.choices)
            choice->addItem(choiceTitle(id), id);
        choice->setCurrentIndex(choice->findData(value));
        connect(choice, &QComboBox::currentIndexChanged, this, [this, key, choice] {
            m_recipe.settings.set(key, choice->currentData().toString());
            // The box that is signalling is among those to be replaced.
            QTimer::singleShot(0, this, [this, key] {
                rebuild();
                if (auto* same = widget()->findChild<QWidget*>(key))
                    same->setFocus();
            });
        });
        return choice;
    }
    auto* field = new QLineEdit(value == "0" && !parameter.zeroText.isEmpty() ? QString() : value);
    field->setPlaceholderText(parameter.zeroText);
    connect(field, &QLineEdit::textChanged, this, [this, parameter](const QString& typed) {
        QString text = typed.trimmed().isEmpty() && !parameter.zeroText.isEmpty() ? "0" : typed.trimmed();
        m_recipe.settings.set(parameter.key, parameter.kind == Parameter::Kind::Text ? text : text.replace(',', '.'));
        updateFields();
        emit changed();
    });
    if (key == "channels") {
        QAction* pick =
            field->addAction(style()->standardIcon(QStyle::SP_FileDialogListView), QLineEdit::TrailingPosition);
        pick->setText(Tr::tr("Pick channels from a list (Alt+Down)"));
        new QShortcut(Qt::ALT | Qt::Key_Down, field, pick, &QAction::trigger, Qt::WidgetShortcut);
        field->setPlaceholderText(parameter.defaultValue);
        connect(pick, &QAction::triggered, this, [this, field, all = parameter.defaultValue] {
            const QStringList present =
                field->text() == all ? QStringList() : field->text().split(',', Qt::SkipEmptyParts);
            if (const auto picked = askForChannels(this, Tr::tr("Channels"), Tr::tr("With none ticked, all are used."),
                                                   m_channels, present))
                field->setText(picked->isEmpty() ? all : picked->join(','));
        });
    }
    return field;
}

void RecipeEditor::showWhetherFixed(const Parameter& parameter)
{
    auto* field = widget()->findChild<QWidget*>(parameter.key);
    if (!field)
        return;
    const bool isFree = parameter.fixedBecause.isEmpty();
    field->setToolTip(plainToolTip((isFree ? parameter.description : parameter.fixedBecause) + '\n' + "--set " +
                                   parameter.key + '=' + parameter.defaultValue));
    if (field->testAttribute(Qt::WA_ForceDisabled) != isFree)
        return;
    field->setEnabled(isFree);
    const QString value =
        isFree ? m_recipe.settings.values().value(parameter.key, parameter.defaultValue) : parameter.defaultValue;
    const QSignalBlocker quiet(field);
    if (auto* choice = qobject_cast<QComboBox*>(field))
        choice->setCurrentIndex(choice->findData(value));
    else
        qobject_cast<QLineEdit*>(field)->setText(value);
}

bool RecipeEditor::eventFilter(QObject* watched, QEvent* event)
{
    // The wheel scrolls the list, and must not change whatever passes under the mouse.
    if (event->type() == QEvent::Wheel && qobject_cast<QComboBox*>(watched)) {
        QCoreApplication::sendEvent(verticalScrollBar(), event);
        return true;
    }
    return QScrollArea::eventFilter(watched, event);
}

void RecipeEditor::showWhetherChanged(const Parameter& parameter)
{
    auto* label = qobject_cast<QLabel*>(
        qobject_cast<QFormLayout*>(widget()->layout())->labelForField(widget()->findChild<QWidget*>(parameter.key)));
    if (!label)
        return;
    const bool isChanged =
        parameter.fixedBecause.isEmpty() &&
        m_recipe.settings.values().value(parameter.key, parameter.defaultValue) != parameter.defaultValue;
    QFont style = font();
    style.setBold(isChanged);
    QPalette colours = palette();
    colours.setColor(QPalette::Window, withAlpha(Theme::current().selection, 60));
    label->setFont(style);
    label->setPalette(colours);
    label->setAutoFillBackground(isChanged);
    label->setToolTip(isChanged ? plainToolTip(Tr::tr("Changed from %1").arg(choiceTitle(parameter.defaultValue)))
                                : QString());
}

void RecipeEditor::updateFields()
{
    const std::vector<Parameter> parameters = recipeParameters(m_recipe);
    for (const Parameter& parameter : parameters) {
        showWhetherFixed(parameter);
        showWhetherChanged(parameter);
        const auto other = std::ranges::find(parameters, parameter.idleWhen.first, &Parameter::key);
        if (other == parameters.end())
            continue;
        const QString value = m_recipe.settings.values().value(other->key, other->defaultValue);
        qobject_cast<QFormLayout*>(widget()->layout())
            ->setRowVisible(widget()->findChild<QWidget*>(parameter.key), !parameter.idleWhen.second.contains(value));
    }
}

void RecipeEditor::rebuild()
{
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    for (const ParameterGroup& group : parameterGroupsByUse(m_recipe)) {
        QLabel* heading = plainLabel(group.title);
        QFont bold = font();
        bold.setBold(true);
        heading->setFont(bold);
        form->addRow(heading);
        for (const Parameter& parameter : group.parameters) {
            QWidget* field = fieldFor(parameter);
            field->setObjectName(parameter.key);

            addField(*form, parameter.title, field);
        }
    }
    const int scrolled = verticalScrollBar()->value();
    setWidget(page);
    // New fields would come last, after the dialog's buttons.
    QWidget* previous = this;
    for (int row = 0; row < form->rowCount(); ++row)
        if (QWidget* field = form->itemAt(row, QFormLayout::FieldRole)->widget(); field->focusPolicy() != Qt::NoFocus)
            setTabOrder(std::exchange(previous, field), field);
    updateFields();
    verticalScrollBar()->setValue(scrolled);
    emit changed();
}

} // namespace ictoscope
