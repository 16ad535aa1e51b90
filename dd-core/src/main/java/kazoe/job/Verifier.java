package kazoe.job;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Computes a random share of a run directory's tasks again, and compares. */
final class Verifier {
  private final RunDirectory directory;
  private final RunStatus status;
  private final List<Integer> finished;
  private final List<Integer> chosen;
  private final Map<Integer, Boolean> agrees = new TreeMap<>();

  Verifier(RunDirectory directory, double share, long seed) {
    if (!(share > 0 && share <= 1)) {
      throw new RefusedException("the share must be above 0 and at most 1, not " + share);
    }
    this.directory = directory;
    this.status = directory.status();
    Set<Integer> missing = new HashSet<>(status.missingTasks());
    this.finished =
        IntStream.range(0, status.taskCount()).boxed().filter(t -> !missing.contains(t)).toList();
    if (finished.isEmpty() && status.damage().isEmpty()) {
      throw new RefusedException(directory + " has no finished task to verify; run its job first");
    }
    List<Integer> shuffled = new ArrayList<>(finished);
    // Random alone would start alike from neighbouring seeds.
    Collections.shuffle(shuffled, new Random(new SplittableRandom(seed).nextLong()));
    int count =
        BigDecimal.valueOf(share)
            .multiply(BigDecimal.valueOf(finished.size()))
            .setScale(0, RoundingMode.CEILING)
            .intValueExact();
    this.chosen = shuffled.stream().limit(count).sorted().toList();
  }

  List<Integer> chosen() {
    return chosen;
  }

  synchronized void compare(int task, byte[] result) {
    agrees.put(task, Arrays.equals(result, directory.result(status.manifest(), task)));
  }

  /** Returns the findings so far, and records them in the directory if it can. */
  synchronized Verification conclude(RunListener listener) {
    Map<Boolean, List<Integer>> verdicts =
        agrees.keySet().stream().collect(Collectors.partitioningBy(agrees::get));
    var verification =
        new Verification(
            finished.size(),
            chosen,
            List.copyOf(verdicts.getOrDefault(true, List.of())),
            List.copyOf(verdicts.getOrDefault(false, List.of())),
            status.damage());
    directory.record(status.manifest(), verification, listener);
    return verification;
  }
}
