package kazoe.amida;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kazoe.job.Run;
import kazoe.job.RunDirectory;
import kazoe.job.RunListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Run directories written by released versions. These fixtures are never regenerated. */
class StoredRunTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/run-format-1");

  @Test
  void aFinishedRunOpensWhole() {
    var directory = RunDirectory.at(FORMAT_1.resolve("range-peel-3"));

    List<BigInteger> counts =
        RunDirectory.merge(
            AmidaCount.of(directory.spec()), List.of(directory), new RunListener() {});

    assertThat(counts).map(BigInteger::longValue).containsExactly(24698L, 1232944L, 112018190L);
  }

  /** Stored and fresh tasks only add up if the tasks are still the same. */
  @ParameterizedTest
  @ValueSource(strings = {"half-peel-2", "half-peel-3"})
  void aHalfDoneRunResumes(String name, @TempDir Path copy) throws IOException {
    try (Stream<Path> files = Files.list(FORMAT_1.resolve(name))) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    var directory = RunDirectory.at(copy);

    assertThat(directory.status().damage()).isEmpty();
    assertThat(directory.status().missingTasks()).startsWith(1, 3).doesNotContain(0, 2, 4);
    assertThat(Run.of(AmidaCount.of(directory.spec())).in(directory).execute().result())
        .contains(List.of(BigInteger.valueOf(5449192389984L)));
  }
}
