#pragma once

#include "engine/detection/model.h"

#include <QJsonObject>

/// For a detector whose models hold other models.
namespace ictoscope {

/// All of a model's file but the name of the format.
QJsonObject modelJson(const Model& model);

/// The method and settings of such an object, unchecked. Throws DamagedField.
Recipe statedRecipe(const QJsonObject& file);

} // namespace ictoscope
