package kazoe.avoid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kazoe.job.Checkpoints;
import kazoe.job.Plan;
import kazoe.job.Progress;
import kazoe.job.Run;
import kazoe.job.RunDirectory;
import kazoe.job.RunListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AvoidCountTest {
  /** A061552 (The OEIS Foundation). */
  private static final List<BigInteger> AV_1324_OF_18 = List.of(new BigInteger("3421888118907"));

  private static final AvoidCount JOB = AvoidCount.of(Basis.parse("1324"), 18).keepingLevelsFrom(0);

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  @Test
  void resumesFromTheLastLevelAndThenClearsItsLevels() {
    stopAfterLevel(JOB.onThreads(2), 9);

    assertThat(RunDirectory.at(folder).status().checkpoints())
        .containsExactly("task 0 after step 8", "task 0 after step 9");
    assertThat(finish(JOB)).isEqualTo(AV_1324_OF_18);
    assertThat(notices).containsExactly("resuming task 0 after step 9");
    assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("checkpoint"));
  }

  @ParameterizedTest
  @ValueSource(strings = {".index", ".part"})
  void aDamagedLevelFallsBackToTheOneBefore(String suffix) throws IOException {
    stopAfterLevel(JOB, 9);
    try (var files = Files.newDirectoryStream(folder, "checkpoint-0-9*" + suffix)) {
      Path file = files.iterator().next();
      byte[] bytes = Files.readAllBytes(file);
      bytes[bytes.length / 2] ^= 1;
      Files.write(file, bytes);
    }

    assertThat(finish(JOB)).isEqualTo(AV_1324_OF_18);
    assertThat(notices).hasSize(2).endsWith("resuming task 0 after step 8");
  }

  @Test
  void aShuffleAndThreadsCanTakeTurns() {
    stopAfterLevel(JOB, 5);
    stopAfterLevel(JOB.through(AvoidCountTest::plainShuffle), 11);

    assertThat(finish(JOB)).isEqualTo(AV_1324_OF_18);
    assertThat(notices).containsExactly("resuming task 0 after step 11");
  }

  @Test
  void aPlanExtrapolatesWithoutCounting() {
    Plan plan = Run.of(AvoidCount.of(Basis.parse("1324"), 45)).plan();

    assertThat(plan.fits()).isFalse();
    assertThat(plan.coreHours()).isGreaterThan(1);
  }

  private static List<Checkpoints.Part> plainShuffle(
      LevelStep step,
      Checkpoints checkpoints,
      List<Checkpoints.Part> parts,
      String name,
      Progress progress) {
    Map<Integer, List<byte[]>> buckets = new TreeMap<>();
    parts.forEach(
        part ->
            step.expand(checkpoints.read(part), progress)
                .forEachRemaining(
                    piece ->
                        buckets
                            .computeIfAbsent(piece.bucket(), key -> new ArrayList<>())
                            .add(piece.bytes())));
    return buckets.values().stream()
        .map(pieces -> checkpoints.write(name, step.reduce(pieces.iterator())))
        .toList();
  }

  private void stopAfterLevel(AvoidCount job, int level) {
    var stop =
        new RunListener() {
          @Override
          public void progressed(double share, int finishedTasks, int tasks) {
            if (Files.exists(folder.resolve("checkpoint-0-" + level + ".index"))) {
              throw new IllegalStateException("stopped");
            }
          }
        };
    assertThatThrownBy(() -> Run.of(job).in(RunDirectory.at(folder)).listener(stop).execute())
        .hasMessageStartingWith("stopped");
  }

  private List<BigInteger> finish(AvoidCount job) {
    var listener =
        new RunListener() {
          @Override
          public void notice(String message) {
            notices.add(message);
          }
        };
    return Run.of(job)
        .in(RunDirectory.at(folder))
        .listener(listener)
        .execute()
        .result()
        .orElseThrow();
  }
}
