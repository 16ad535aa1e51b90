package kazoe.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What Jazzer calls, by way of launch-scripts/checks/fuzz. */
public final class Fuzzer {
  private static FuzzTarget target;

  private Fuzzer() {}

  /**
   * Writes each target's seeds into a folder of its name under the given one, and prints the names.
   */
  public static void main(String[] args) throws IOException {
    for (FuzzTarget each : FuzzTarget.values()) {
      Path corpus = Files.createDirectories(Path.of(args[0], each.name()));
      for (byte[] seed : each.seeds()) {
        Files.write(corpus.resolve("seed" + Arrays.hashCode(seed)), seed);
      }
      System.out.println(each);
    }
  }

  /** Takes the target's name. */
  public static void fuzzerInitialize(String[] args) {
    target = FuzzTarget.valueOf(args[0]);
  }

  /** Throws on a finding. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    target.reads(input);
  }
}
