package kazoe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** A launch script running as a process of its own, in a folder that is not the checkout. */
final class Script implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("kazoe.root"));

  /** A driver that lives for seconds starts sooner without the optimizing compiler. */
  static final Map<String, String> QUICK_SPARK =
      Map.of("SPARK_SUBMIT_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");

  private final Process process;
  private final Path out;
  private final Path err;

  /** The first word names the script, in launch-scripts/ unless it is an absolute path. */
  Script(Path folder, Map<String, String> environment, List<String> words) throws IOException {
    List<String> command = new ArrayList<>(words);
    command.set(0, ROOT.resolve("launch-scripts").resolve(words.get(0)).toString());
    out = Files.createTempFile(folder, "out", ".txt");
    err = Files.createTempFile(folder, "err", ".txt");
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("SPARK_.*|KAZOE_.*|.*JAVA.*_OPTIONS"));
    builder.environment().putAll(environment);
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  static Reply run(Path folder, Map<String, String> environment, String words, Object... more)
      throws IOException, InterruptedException {
    try (var script = new Script(folder, environment, Reply.arguments(words, more))) {
      return script.finish();
    }
  }

  Reply finish() throws IOException, InterruptedException {
    return new Reply(process.waitFor(), Files.readString(out), Files.readString(err));
  }

  /** Waits until the script's job has stored a result. */
  void awaitFirstResult(Path runDirectory) throws Exception {
    await(() -> !results(runDirectory).isEmpty());
  }

  /** Waits for something that the script does, and fails if it ends first. */
  void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(process.isAlive()).as(Files.readString(err)).isTrue();
      Thread.sleep(10);
    }
  }

  /** Returns when each stored result was written. */
  static Map<Path, FileTime> results(Path runDirectory) throws IOException {
    Map<Path, FileTime> written = new HashMap<>();
    if (Files.isDirectory(runDirectory)) {
      try (var files = Files.newDirectoryStream(runDirectory, "*.result")) {
        for (Path file : files) {
          written.put(file, Files.getLastModifiedTime(file));
        }
      }
    }
    return written;
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  /** Sends a signal that Java cannot, such as STOP, to a process that a test has started. */
  static void signal(String name, ProcessHandle process) throws IOException, InterruptedException {
    new ProcessBuilder("bash", "-c", "kill -" + name + " " + process.pid()).start().waitFor();
  }

  /** Sends SIGKILL. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
