#pragma once

#include "app/cli/command.h"

namespace ictoscope::cli {

Command infoCommand();
Command samplesCommand();
Command marksCommand();
Command featuresCommand();
Command trainCommand();
Command detectCommand();
Command channelsCommand();
Command compareCommand();
Command probabilitiesCommand();
Command candidatesCommand();
Command qualityCommand();
Command onsetsCommand();
Command evaluateCommand();
Command scoreCommand();
Command exportCommand();
Command convertCommand();
Command reportCommand();
Command demoCommand();
Command methodsCommand();

inline std::vector<Command> allCommands()
{
    return {infoCommand(),    samplesCommand(),  marksCommand(),         featuresCommand(),   trainCommand(),
            detectCommand(),  channelsCommand(), probabilitiesCommand(), candidatesCommand(), qualityCommand(),
            onsetsCommand(),  evaluateCommand(), compareCommand(),       scoreCommand(),      exportCommand(),
            convertCommand(), reportCommand(),   demoCommand(),          methodsCommand()};
}

} // namespace ictoscope::cli
