#include "app/cli/commands.h"
#include "app/cli/recipeoptions.h"
#include "engine/core/tr.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace ictoscope::cli {
namespace {

void runChannels(const Call& call)
{
    const Span span = call.span();
    const QString path = call.arguments(1, 1)[0];
    const Model model = givenModel(call);
    const RecordingPtr recording = openForScan(model, path);

    QJsonArray channels;
    QString text = "label\tfraction\tictal\n";
    for (const ChannelVerdict& verdict : channelVerdicts(model, *recording, span, {}, call.progress())) {
        channels << QJsonObject{{"label", verdict.channel}, {"fraction", verdict.fraction}, {"ictal", verdict.ictal}};
        text +=
            verdict.channel + '\t' + QString::number(verdict.fraction, 'f', 3) + (verdict.ictal ? "\tyes\n" : "\tno\n");
    }
    call.writeResult(call.has("json") ? QJsonDocument(QJsonObject{{"channels", channels}}).toJson() : text.toUtf8());
}

} // namespace

Command channelsCommand()
{
    return {.name = "channels",
            .arguments = "[--model MODEL] FILE [--from S --to S] [--json]",
            .summary = Tr::tr("Say which channels are ictal over a span."),
            .example = "--model patient.model night.edf --from 120 --to 140",
            .options = {modelOption(), fromOption(), toOption(), jsonOption(), outOption()},
            .run = runChannels};
}

} // namespace ictoscope::cli
