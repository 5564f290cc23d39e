#include "widgets/dialogs/recipeeditor.h"

#include "engine/core/tr.h"
#include "widgets/dialogs/channelchoice.h"
#include "widgets/dialogs/forms.h"
#include "widgets/plaintext.h"

#include <QAction>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QTimer>

namespace ictoscope {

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
        choice->addItems(parameter.choices);
        choice->setCurrentText(value);
        connect(choice, &QComboBox::currentTextChanged, this, [this, key](const QString& text) {
            m_recipe.settings.set(key, text);
            // The box that is signalling is among those to be replaced.
            QTimer::singleShot(0, this, [this, key] {
                rebuild();
                if (auto* same = widget()->findChild<QWidget*>(key))
                    same->setFocus();
            });
        });
        return choice;
    }
    auto* field = new QLineEdit(value);
    connect(field, &QLineEdit::textChanged, this,
            [this, key, isText = parameter.kind == Parameter::Kind::Text](const QString& text) {
                m_recipe.settings.set(key, isText ? text.trimmed() : text.trimmed().replace(',', '.'));
                emit changed();
            });
    if (key == "channels") {
        QAction* pick =
            field->addAction(style()->standardIcon(QStyle::SP_FileDialogListView), QLineEdit::TrailingPosition);
        pick->setToolTip(Tr::tr("Pick channels from a list"));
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

void RecipeEditor::rebuild()
{
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    for (const ParameterGroup& group : parameterGroups(m_recipe)) {
        QLabel* heading = plainLabel(group.title);
        QFont bold = font();
        bold.setBold(true);
        heading->setFont(bold);
        form->addRow(heading);
        for (const Parameter& parameter : group.parameters) {
            QWidget* field = fieldFor(parameter);
            field->setObjectName(parameter.key);
            field->setToolTip(
                plainToolTip(parameter.description + '\n' + "--set " + parameter.key + '=' + parameter.defaultValue));
            addField(*form, parameter.title, field);
        }
    }
    const int scrolled = verticalScrollBar()->value();
    setWidget(page);
    verticalScrollBar()->setValue(scrolled);
    emit changed();
}

} // namespace ictoscope
