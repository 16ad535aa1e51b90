package kazoe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir Path folder;

  @Test
  void shardsPrintNoAnswerUntilTheyAreMerged() throws IOException {
    Path first = folder.resolve("first shard");
    Path second = folder.resolve("second");
    Reply.of("amida count 10..11 --shard 0/2 --run-dir", first).assertPrinted();
    Reply.of("run merge", first).assertRefused("missing (1, 3, 5, 7)");
    assertThat(Reply.of("amida count 10..11 --shard 1/2 --json --run-dir", second.toUri()).json())
        .containsEntry("complete", false)
        .doesNotContainKeys("count", "counts");

    Reply.of("run merge", second, first)
        .assertPrinted("10 " + Published.A10, "11 " + Published.A11);
    assertThat(Reply.of("run merge --json", first, second).json())
        .isEqualTo(Reply.of("amida count 10..11 --json").json());
  }

  @Test
  void statusShowsDamageThatTheSameCommandThenMends() throws IOException {
    Reply.of("amida count 11 --run-dir", folder).assertPrinted(Published.A11);
    Files.writeString(folder.resolve("task-000001.result"), "garbage");

    Reply.of("run status", folder)
        .assertPrinted(
            "job: amida count (engine=table, n=11, peel=3)",
            "finished: 4 of 5 tasks",
            "damaged: 1",
            "state: incomplete");
    assertThat(Reply.of("run status --json", folder).json())
        .containsEntry("missing", List.of(1))
        .containsEntry("running", false);
    Reply mended = Reply.of("amida count 11 --run-dir", folder);
    mended.assertPrinted(Published.A11);
    assertThat(mended.err()).contains("task-000001.result", "4 of 5 tasks are already in");
    assertThat(Reply.of("run status", folder).out()).contains("state: complete");
  }

  @Test
  void aDirectoryOfAnotherJobIsRefused() {
    Reply.of("amida count 10 --peel 2 --run-dir", folder).assertPrinted(Published.A10);

    Reply.of("amida count 9 --peel 2 --run-dir", folder).assertRefused("another job", "n=10");
    Reply.of("amida count 10 --peel 3 --run-dir", folder).assertRefused("another job", "peel=2");
  }
}
