#pragma once

#include "engine/detection/methods.h"

#include <QScrollArea>

namespace ictoscope {

/// A field for each parameter of the parts that a recipe chooses. Choosing another part brings up its fields.
class RecipeEditor : public QScrollArea {
    Q_OBJECT

public:
    /// `channels` are offered where a parameter takes channel names.
    explicit RecipeEditor(QStringList channels);

    void setRecipe(const Recipe& recipe);
    /// With only what the user has changed, and only for the parts that are chosen.
    Recipe recipe() const;

signals:
    void changed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void rebuild();
    void showWhetherChanged(const Parameter& parameter);
    /// A parameter that the other parts leave no choice in is disabled, and shows the value that it must have.
    void showWhetherFixed(const Parameter& parameter);
    void updateFields();
    QWidget* fieldFor(const Parameter& parameter);

    QStringList m_channels;
    Recipe m_recipe;
};

} // namespace ictoscope
