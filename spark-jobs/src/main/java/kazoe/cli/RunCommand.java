package kazoe.cli;

import picocli.CommandLine.Command;

/** The group of commands about run directories. */
@Command(
    name = "run",
    description = "Look into run directories, and join shards.",
    subcommands = {RunStatusCommand.class, RunMergeCommand.class})
final class RunCommand {}
