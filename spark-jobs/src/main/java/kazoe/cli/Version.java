package kazoe.cli;

import kazoe.job.Release;
import picocli.CommandLine;

/** What {@code --version} prints. */
final class Version implements CommandLine.IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {"kazoe " + Release.version()};
  }
}
