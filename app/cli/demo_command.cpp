#include "app/cli/commands.h"
#include "engine/core/tr.h"
#include "engine/study/demo.h"

#include <QDir>

namespace ictoscope::cli {
namespace {

void runDemo(const Call& call)
{
    call.arguments(0, 0);
    const QString folder = call.required("out");
    writeDemoPatient(folder, call.progress());
    tell(Tr::tr("The synthetic demo patient is in %1. These seizures were put into it:")
             .arg(QDir::toNativeSeparators(folder)));
    QString table = "file\tonset\tduration\tmarked\tonsetChannels\n";
    for (const DemoSeizure& seizure : demoSeizures())
        table += QStringList{seizure.recording, QString::number(seizure.span.start, 'f', 2),
                             QString::number(seizure.span.duration(), 'f', 2), seizure.marked ? "yes" : "no",
                             seizure.onsetChannels.join(',')}
                     .join('\t') +
                 '\n';
    print(table.toUtf8());
}

} // namespace

Command demoCommand()
{
    return {.name = "demo",
            .arguments = "--out FOLDER",
            .summary = Tr::tr("Write the synthetic demo patient and list its seizures."),
            .example = "--out demo",
            .options = {{"out", Tr::tr("The folder that receives the folders scalp and ecog."), "FOLDER"}},
            .run = runDemo};
}

} // namespace ictoscope::cli
