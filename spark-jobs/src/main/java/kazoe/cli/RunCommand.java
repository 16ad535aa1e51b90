package kazoe.cli;

import picocli.CommandLine.Command;

/** The group of commands about run directories. */
@Command(
    name = "run",
    description = "Look into run directories, join shards, and verify tasks.",
    subcommands = {RunStatusCommand.class, RunMergeCommand.class, RunVerifyCommand.class})
final class RunCommand {}
