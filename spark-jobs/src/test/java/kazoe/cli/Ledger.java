package kazoe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Watches a run directory, and fails if finished work is ever lost or done over. */
final class Ledger {
  private static final Pattern CHECKPOINT = Pattern.compile("checkpoint-0-([0-9]+)\\.index");

  private final Path directory;
  private final Map<Path, FileTime> results = new HashMap<>();
  private final Set<Path> damaged = new HashSet<>();
  private int lastStep = -1;

  Ledger(Path directory) {
    this.directory = directory;
  }

  /** Looks again, and returns a number that grows with each finished task or level. */
  int progress() throws IOException {
    Map<Path, FileTime> now = Script.results(directory);
    assertThat(now.entrySet().containsAll(results.entrySet()))
        .as("finished tasks are kept")
        .isTrue();
    results.putAll(now);
    results.keySet().removeAll(damaged);
    lastStep = Math.max(lastStep, storedStep());
    return results.size() + lastStep + 1;
  }

  /** With no run alive, the last level that was ever seen must still be there, or its result. */
  void assertNothingLost() throws IOException {
    progress();
    assertThat(results.isEmpty() ? storedStep() : lastStep).isEqualTo(lastStep);
  }

  /** Allows for a file that the drill itself has damaged. */
  void forget(Path file) {
    damaged.add(file);
    results.remove(file);
    lastStep = -1;
  }

  private int storedStep() {
    return Stream.ofNullable(directory.toFile().list())
        .flatMap(Arrays::stream)
        .map(CHECKPOINT::matcher)
        .filter(Matcher::matches)
        .mapToInt(index -> Integer.parseInt(index.group(1)))
        .max()
        .orElse(-1);
  }
}
