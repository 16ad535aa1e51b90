package kazoe.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 11})
  void shardsDoEachTaskOnceAndMerge(int count) {
    var job = new PowersJob(8);
    List<RunDirectory> directories = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      directories.add(RunDirectory.at(folder.resolve("shard" + index)));
      Outcome<Long> outcome =
          Run.of(job).in(directories.get(index)).shard(new Shard(index, count)).execute();
      assertThat(outcome.result()).isEmpty();
      assertThat(outcome.stoppedEarly()).isFalse();
    }

    assertThat(job.started).hasSize(8).doesNotHaveDuplicates();
    assertThat(RunDirectory.merge(job, directories, new Heard())).isEqualTo(255);
  }

  @Test
  void overlappingShardsCountEachTaskOnce() {
    var job = new PowersJob(8);
    RunDirectory even = share(job, 0, 2);

    var all = List.of(even, even, share(job, 1, 4), share(job, 3, 4), share(job, 0, 3));

    assertThat(RunDirectory.merge(job, all, new Heard())).isEqualTo(255);
  }

  @Test
  void missingTasksAreNamed() {
    var job = new PowersJob(8);
    var some = List.of(share(job, 0, 2), share(job, 1, 4));

    assertThatThrownBy(() -> RunDirectory.merge(job, some, new Heard()))
        .isInstanceOf(RefusedException.class)
        .hasMessageContainingAll("2 of the 8 tasks", "(3, 7)");
  }

  @Test
  void shardsThatDisagreeFailTheMerge() {
    var faulty = new PowersJob(8);
    faulty.error = 1;
    var both = List.of(share(new PowersJob(8), 0, 1), share(faulty, 2, 8));

    assertThatThrownBy(() -> RunDirectory.merge(faulty, both, new Heard()))
        .isInstanceOf(JobFailedException.class)
        .hasMessageContainingAll("task 2", "two different results");
  }

  @Test
  void anotherJobsShardOrAWrongPathIsRefused() {
    var job = new PowersJob(8);
    RunDirectory whole = share(job, 0, 1);
    RunDirectory other = share(new PowersJob(9), 1, 2);
    var absent = RunDirectory.at(folder.resolve("typo"));

    assertThatThrownBy(() -> RunDirectory.merge(job, List.of(whole, other), new Heard()))
        .hasMessageContaining("another job");
    assertThatThrownBy(() -> RunDirectory.merge(job, List.of(whole, absent), new Heard()))
        .hasMessageContaining("typo is not a run directory");
  }

  @Test
  void aShardWithoutADirectoryIsRefused() {
    assertThatThrownBy(() -> Run.of(new PowersJob(8)).shard(new Shard(0, 2)).execute())
        .hasMessageContaining("needs a run directory");
  }

  private RunDirectory share(PowersJob job, int index, int count) {
    var directory = RunDirectory.at(folder.resolve(index + "of" + count));
    Run.of(job).in(directory).shard(new Shard(index, count)).execute();
    return directory;
  }
}
