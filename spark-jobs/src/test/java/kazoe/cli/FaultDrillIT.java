package kazoe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import kazoe.cli.Drill.Victim;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The quick drills, or with launch-scripts/checks/fault-drills all of them. */
@EnabledOnOs(OS.LINUX)
@ExtendWith(Cluster.Provider.class)
@Timeout(value = 30, unit = TimeUnit.MINUTES)
class FaultDrillIT {
  private static final long SEED = Long.getLong("kazoe.seed", 1);
  private static final boolean FULL = "full".equals(System.getProperty("kazoe.drills"));

  /** The jobs, each some seconds long, with among how many tasks the disk may fill. */
  enum Subject {
    AMIDA("amida count 14 --peel 4", 15),
    CUBE("cube search 4 --prefix 0,1,3,2 --paths shortest", 8),
    AVOID("avoid count 22 1324", 1);

    private final String command;
    private final int tasks;

    Subject(String command, int tasks) {
      this.command = command;
      this.tasks = tasks;
    }
  }

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Subject.class)
  void onThreads(Subject subject) throws Exception {
    Drill drill = drill(subject, Optional.empty());

    drill.kill(Collections.nCopies(FULL ? 5 : 1, Victim.DRIVER));
    if (FULL || subject == Subject.CUBE) {
      otherFaults(drill, subject);
    }

    assertThat(drill.socketsSeen()).isZero();
  }

  @ParameterizedTest
  @MethodSource("clusterSubjects")
  void onTheCluster(Subject subject, Cluster cluster) throws Exception {
    Drill drill = drill(subject, Optional.of(cluster));
    List<Victim> victims = new ArrayList<>();
    Collections.nCopies(FULL ? 4 : 1, List.of(Victim.values())).forEach(victims::addAll);
    Collections.shuffle(victims, new Random(SEED + subject.ordinal()));

    drill.kill(victims);
    if (FULL) {
      otherFaults(drill, subject);
      System.out.printf("%s: %s speculative tasks%n", drill, drill.speculativeTasks());
      assertThat(drill.speculativeTasks()).isPositive();
    }

    assertThat(drill.socketsSeen()).isPositive();
  }

  static List<Subject> clusterSubjects() {
    return FULL ? List.of(Subject.values()) : List.of(Subject.AMIDA);
  }

  private static void otherFaults(Drill drill, Subject subject) throws Exception {
    drill.fillTheDisk(subject.tasks);
    drill.damageFiles();
    drill.startTwoRuns();
  }

  private Drill drill(Subject subject, Optional<Cluster> cluster) throws Exception {
    String answer =
        switch (subject) {
          case AMIDA -> Published.A14;
          case AVOID -> Published.AV_1324_OF_22;
          case CUBE -> Script.run(folder, Map.of(), "kazoe " + subject.command).out();
        };
    return new Drill(folder, cluster, subject.command, answer, SEED);
  }
}
