package kazoe.cli;

import picocli.CommandLine.Option;

/** The option of every command that lists. */
final class LimitOption {
  @Option(names = "--limit", paramLabel = "K", description = "Stop after K of them.")
  long most = Long.MAX_VALUE;
}
