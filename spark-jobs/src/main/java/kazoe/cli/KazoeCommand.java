package kazoe.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The root of the commands. */
@Command(
    name = "kazoe",
    description = "Counts huge families of permutations exactly, on threads or on Spark.",
    versionProvider = Version.class,
    subcommands = {AmidaCommand.class, CubeCommand.class, RunCommand.class},
    footer = {
      "%nExample:%n  kazoe amida count 13",
      "%nExit status: 0 done, 1 failed, 2 bad input or too large, 3 stopped early."
    })
final class KazoeCommand {
  private final Console console;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  KazoeCommand(Console console) {
    this.console = console;
  }

  /** Returns the console of the program that a command is part of. */
  static Console consoleOf(CommandSpec command) {
    return ((KazoeCommand) command.root().userObject()).console;
  }
}
