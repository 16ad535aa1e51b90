package kazoe.amida;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import kazoe.job.Memory;
import kazoe.job.RefusedException;
import kazoe.job.Sizes;

/** Fits the number of peeled lines to the memory, or explains why nothing fits. */
record PeelChoice(long memory) {
  /**
   * The most lines on which H·H fits in 63 bits; H itself fits on one more. This only lets a
   * refusal come at once. {@link LadderTable} establishes it on every run.
   */
  private static final int MOST_SWEPT_LINES = 12;

  private static final int MOST_LINES = MOST_SWEPT_LINES + Peeling.MOST_LINES;

  /** Returns the given peeling if it fits, or without one the quickest that does. */
  int peelFor(int lines, OptionalInt given) {
    OptionalInt quickest = quickest(lines);
    if (given.isEmpty()) {
      return quickest.orElseThrow(
          () -> new RefusedException(obstacle(lines, Peeling.MOST_LINES) + "; " + whatFits()));
    }
    int peel = given.getAsInt();
    if (fits(lines, peel)) {
      return peel;
    }
    String wayOut = quickest.isPresent() ? "--peel " + quickest.getAsInt() + " fits" : whatFits();
    throw new RefusedException(
        "with --peel " + peel + ", " + obstacle(lines, peel) + "; " + wayOut);
  }

  String whatFits() {
    for (int lines = MOST_LINES; lines >= 0; lines--) {
      if (quickest(lines).isPresent()) {
        return "N from 0 to " + lines + " fits";
      }
    }
    return "nothing fits without a larger heap";
  }

  private OptionalInt quickest(int lines) {
    return IntStream.rangeClosed(1, Peeling.MOST_LINES)
        .filter(peel -> fits(lines, peel))
        .reduce((one, other) -> work(lines, one) < work(lines, other) ? one : other);
  }

  private boolean fits(int lines, int peel) {
    return fitsEntries(lines, peel) && bytes(lines, peel) <= memory;
  }

  private static boolean fitsEntries(int lines, int peel) {
    return lines - peel <= MOST_SWEPT_LINES + (peel == 1 ? 1 : 0);
  }

  private String obstacle(int lines, int peel) {
    if (!fitsEntries(lines, peel)) {
      return "N is too large: its tables would take tens of gigabytes each, or more,"
          + " and their entries would pass 63 bits";
    }
    long bytes = bytes(lines, peel);
    return "N=%s needs %s of memory (a heap of %s) and %s is at hand"
        .formatted(
            lines,
            Memory.format(bytes),
            Memory.format(Memory.heapFor(bytes)),
            Memory.format(memory));
  }

  private static long bytes(int lines, int peel) {
    return new AmidaCount(Sizes.only(lines), peel).memory().bytesFor(1);
  }

  private static double work(int lines, int peel) {
    var job = new AmidaCount(Sizes.only(lines), peel);
    return job.setupWork() + IntStream.range(0, job.taskCount()).mapToDouble(job::work).sum();
  }
}
