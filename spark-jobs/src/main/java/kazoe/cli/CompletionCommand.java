package kazoe.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code kazoe completion}. */
@Command(
    name = "completion",
    description = "Print the script that completes commands in Bash and Zsh.",
    footer = "%nExample:%n  source <(kazoe completion)")
final class CompletionCommand implements Runnable {
  @Spec CommandSpec command = CommandSpec.create();

  @Override
  public void run() {
    Console console = KazoeCommand.consoleOf(command);
    console.print(AutoComplete.bash("kazoe", KazoeCommand.wholeParser(console)).lines().toList());
  }
}
