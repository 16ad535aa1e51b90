package kazoe.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kazoe.job.RunDirectory;
import kazoe.zdd.StoredFamily;

/** The stored files of released versions, in memory. */
final class Fixtures {
  static final Path FOLDER = Path.of("src/test/resources");
  static final MemoryStore AMIDA = run("amida-peel-4");
  static final MemoryStore PIDD = run("amida-pidd");
  static final MemoryStore AVOID = run("avoid-count");
  static final List<MemoryStore> RUNS =
      List.of(AMIDA, PIDD, run("amida-target"), run("cube-search"), run("cube-hunt"));
  static final List<byte[]> FAMILIES =
      List.copyOf(MemoryStore.copyOf(FOLDER.resolve("family-format-1")).files.values());
  static final List<OpenFamily<?, ?>> OPEN =
      FAMILIES.stream()
          .<OpenFamily<?, ?>>map(file -> OpenFamily.of(StoredFamily.fromBytes(file), FOLDER))
          .toList();

  private static final Map<MemoryStore, Question<?>> QUESTIONS = new HashMap<>();

  private Fixtures() {}

  static Question<?> questionOf(MemoryStore run) {
    return QUESTIONS.computeIfAbsent(run, store -> Question.of(RunDirectory.on(store).spec()));
  }

  private static MemoryStore run(String name) {
    return MemoryStore.copyOf(FOLDER.resolve("run-format-1").resolve(name));
  }
}
