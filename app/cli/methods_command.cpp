#include "app/cli/commands.h"
#include "app/cli/recipeoptions.h"
#include "engine/core/tr.h"
#include "engine/detection/methods.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace ictoscope::cli {
namespace {

QString allowed(const Parameter& parameter)
{
    if (parameter.kind == Parameter::Kind::Choice)
        return parameter.choices.join(" | ");
    if (parameter.kind == Parameter::Kind::Text)
        return Tr::tr("text");
    return Tr::tr("%1 to %2").arg(parameter.minimum).arg(parameter.maximum);
}

QString textOf(const Method& method, const Recipe& recipe)
{
    QString text = method.id + ": " + method.description + '\n';
    for (const ParameterGroup& group : parameterGroups(recipe)) {
        text += "  " + group.title + '\n';
        for (const Parameter& parameter : group.parameters)
            text += ("    " + parameter.key + '=' + recipe.settings.text(parameter.key) + ' ').leftJustified(32) +
                    parameter.description + " [" + allowed(parameter) + "]\n";
    }
    return text;
}

QJsonObject jsonOf(const Method& method, const Recipe& recipe)
{
    QJsonArray parameters;
    for (const Parameter& parameter : recipeParameters(recipe)) {
        QJsonObject json{{"key", parameter.key},
                         {"title", parameter.title},
                         {"description", parameter.description},
                         {"default", parameter.defaultValue}};
        if (parameter.kind == Parameter::Kind::Choice) {
            json["choices"] = QJsonArray::fromStringList(parameter.choices);
        } else if (parameter.kind != Parameter::Kind::Text) {
            json["minimum"] = parameter.minimum;
            json["maximum"] = parameter.maximum;
        }
        parameters << json;
    }
    return {
        {"id", method.id}, {"title", method.title}, {"description", method.description}, {"parameters", parameters}};
}

void runMethods(const Call& call)
{
    call.arguments(0, 0);
    const bool isOne = call.has("method") || call.has("set");
    QStringList texts;
    QJsonArray json;
    for (const Method& method : isOne ? std::vector{methodOf(givenRecipe(call).method)} : methods()) {
        const Recipe recipe = completed({method.id, givenSettings(call)});
        texts << textOf(method, recipe);
        json << jsonOf(method, recipe);
    }
    call.writeResult(call.has("json") ? QJsonDocument(QJsonObject{{"methods", json}}).toJson()
                                      : texts.join('\n').toUtf8());
}

} // namespace

Command methodsCommand()
{
    return {.name = "methods",
            .arguments = "[--method M [--set KEY=VALUE]...] [--json]",
            .summary = Tr::tr("List the methods with their parameters; --set shows those of other parts."),
            .example = "--method wavelet-packet --set reduce=pca --set classifier=network",
            .options = {methodOption(), recipeSetOption(), jsonOption(), outOption()},
            .run = runMethods};
}

} // namespace ictoscope::cli
