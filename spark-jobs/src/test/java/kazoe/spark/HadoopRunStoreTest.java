package kazoe.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import kazoe.amida.AmidaCount;
import kazoe.job.Run;
import kazoe.job.RunDirectory;
import kazoe.job.RunListener;
import kazoe.job.RunStore;
import kazoe.job.Shard;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class HadoopRunStoreTest {
  private static final AmidaCount JOB = AmidaCount.lines(9).peel(3).build();
  private static final List<BigInteger> COUNT = List.of(BigInteger.valueOf(112018190));

  @TempDir Path folder;

  @Test
  void aRunOnAnotherSchemeIsMendedAndOpensAsALocalOne() throws IOException {
    var mounts =
        new SparkConf(false)
            .set("spark.hadoop.fs.viewfs.mounttable.test.link./runs", folder.toUri().toString());
    var directory = RunDirectory.on(HadoopRunStore.at("viewfs://test/runs/a9", mounts));
    Run.of(JOB).in(directory).shard(new Shard(0, 2)).execute();
    Files.writeString(folder.resolve("a9/task-000000.result"), "garbage");

    assertThat(directory.status().damage()).hasSize(1);
    assertThat(Run.of(JOB).in(directory).execute().result()).contains(COUNT);
    assertThat(
            RunDirectory.merge(
                JOB, List.of(RunDirectory.at(folder.resolve("a9"))), new RunListener() {}))
        .isEqualTo(COUNT);
  }

  @Test
  void aLiveLeaseKeepsOthersOutUntilItIsReleased() throws IOException {
    Closeable lease = store().tryLock().orElseThrow();

    assertThat(store().isLocked()).isTrue();
    assertThat(store().tryLock()).isEmpty();
    lease.close();
    assertThat(store().isLocked()).isFalse();
  }

  @Test
  void aDeadProcesssLeaseIsTakenOver() throws IOException {
    Files.writeString(folder.resolve(RunStore.LOCK), "gone 7\n");

    assertThat(Run.of(JOB).in(RunDirectory.on(store())).execute().result()).contains(COUNT);
  }

  @Test
  void aHolderThatWasTakenForDeadWritesNoMore() throws IOException {
    RunStore store = store();
    Closeable lease = store.tryLock().orElseThrow();
    Files.writeString(folder.resolve(RunStore.LOCK), "another 0\n");

    assertThatThrownBy(() -> store.write("file", new byte[1]))
        .hasMessageContaining("taken it over");
    lease.close();
    assertThat(folder.resolve(RunStore.LOCK)).hasContent("another 0");
  }

  private RunStore store() throws IOException {
    var path = new org.apache.hadoop.fs.Path(folder.toUri());
    return new HadoopRunStore(
        FileSystem.getLocal(new Configuration()), path, Duration.ofMillis(400));
  }
}
