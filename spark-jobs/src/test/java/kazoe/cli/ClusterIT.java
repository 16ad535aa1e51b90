package kazoe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A standalone master, two workers and their executors, each a JVM of its own on loopback. */
@Timeout(value = 4, unit = TimeUnit.MINUTES)
class ClusterIT {
  @TempDir static Path folder;
  private static Map<String, String> environment;
  private static String master;

  @BeforeAll
  @Timeout(value = 4, unit = TimeUnit.MINUTES)
  static void startCluster() throws Exception {
    environment = Map.of("KAZOE_CLUSTER_DIR", folder.resolve("cluster").toString());
    Reply started = Script.run(folder, environment, "local-cluster start --port 0 --memory 2g");
    assertThat(started.status()).as("%s", started).isZero();
    master = started.out().strip();
    Script.run(folder, environment, "local-cluster status").assertPrinted(master);
  }

  @AfterAll
  static void stopCluster() throws Exception {
    List<ProcessHandle> workers = workers();
    Script.run(folder, environment, "local-cluster stop").assertPrinted();
    assertThat(workers).allSatisfy(worker -> assertThat(worker.info().commandLine()).isEmpty());
    assertThat(Script.run(folder, environment, "local-cluster status").status()).isEqualTo(1);
  }

  @Test
  void theCountSurvivesAnExecutorKilledInMidJob() throws Exception {
    Path run = folder.resolve("run");
    var command =
        Reply.arguments("kazoe-submit --master " + master + " amida count 14 --run-dir", run);
    try (var driver = new Script(folder, environment, command)) {
      driver.awaitFirstResult(run);
      List<ProcessHandle> executors = workers().stream().flatMap(ProcessHandle::children).toList();
      assertThat(executors).hasSize(2);
      executors.get(0).destroyForcibly();

      Reply reply = driver.finish();

      reply.assertPrinted(Published.A14);
      assertThat(reply.err()).contains("ExecutorLostFailure");
    }
  }

  @Test
  void theLauncherShipsItsJarAndFinishesWhatThreadsBegan() throws Exception {
    Path run = folder.resolve("begun");
    Reply.of("amida count 11 --shard 0/2 --run-dir", run).assertPrinted();

    Script.run(folder, environment, "kazoe amida count 11 --master " + master + " --run-dir", run)
        .assertPrinted(Published.A11);
  }

  @Test
  void diagramsLargerThanAMessageAreMergedOnTheDriver() throws Exception {
    String count = " amida count 11 --engine pidd --algorithm 3 --save ";
    Script.run(folder, environment, "kazoe" + count + "single.kzf --tasks 1")
        .assertPrinted(Published.A11);

    Script.run(
            folder,
            environment,
            "kazoe-submit --conf spark.rpc.message.maxSize=1 --master "
                + master
                + count
                + "merged.kzf --run-dir parts")
        .assertPrinted(Published.A11);

    assertThat(Files.size(folder.resolve("parts/task-000000.result"))).isGreaterThan(1 << 20);
    assertThat(folder.resolve("merged.kzf")).hasSameBinaryContentAs(folder.resolve("single.kzf"));
  }

  @Test
  void aPatternCountGoesOnFromTheLevelsOfAKilledDriver() throws Exception {
    Path run = folder.resolve("levels");
    String count = "avoid count 19 1324 --run-dir levels";
    try (var first =
        new Script(folder, environment, Reply.arguments("kazoe " + count + " --master local[2]"))) {
      first.await(() -> Files.exists(run.resolve("checkpoint-0-7.index")));
    }

    Reply resumed =
        Script.run(folder, environment, "kazoe-submit --master " + master + " " + count);

    resumed.assertPrinted(Published.AV_1324_OF_19);
    assertThat(resumed.err()).contains("resuming task 0 after step");
  }

  private static List<ProcessHandle> workers() throws IOException {
    List<ProcessHandle> workers = new ArrayList<>();
    for (String name : List.of("worker-1", "worker-2")) {
      String pid = Files.readString(folder.resolve("cluster/" + name + ".pid")).strip();
      ProcessHandle.of(Long.parseLong(pid)).ifPresent(workers::add);
    }
    return workers;
  }
}
