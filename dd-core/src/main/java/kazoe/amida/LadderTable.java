package kazoe.amida;

import kazoe.job.JobFailedException;
import kazoe.job.Progress;

/**
 * Builds the table H, the number of shortest ladders of each permutation, and proves that nothing
 * overflows.
 *
 * <p>The proof is an induction on the lines. The last entry of H·H on m lines is the pairing of H
 * with itself, a(m+1), which is computed in 128 bits. It bounds every entry of H on m+1 lines, and
 * every value inside a sweep of H on m lines, whatever the cuts: all are sums of non-negative
 * terms, and every table peaks at its last entry.
 */
final class LadderTable {
  private LadderTable() {}

  /** Returns the work that {@link #build} and {@link #requireSweepsFit} report between them. */
  static double work(Shape shape) {
    return 1.5 * shape.entries();
  }

  /** Returns H, whose entries are all exact. It starts with H on any fewer lines. */
  static Table build(Shape shape, ChunkPool pool, Progress progress) {
    var table = new Table(shape, progress);
    var sweep = new Sweep(shape, Cuts.NONE, pool);
    var meter = new Meter(progress, shape.chunkLength());
    long[] identity = new long[Shape.CHUNK];
    for (int chunk = 0; chunk < shape.chunks(); chunk++) {
      identity[0] = chunk == 0 ? 1 : 0;
      table.write(chunk, sweep.next(chunk, identity));
      meter.chunkDone();
    }
    verify(shape, table, progress);
    return table;
  }

  /** Checks the last entry on each number of lines against the pairing on one line fewer. */
  static void verify(Shape shape, Table table, Progress progress) {
    for (int lines = 1; lines <= shape.lines(); lines++) {
      long paired = requireSweepsFit(new Shape(lines - 1), table, progress);
      long swept = table.last(new Shape(lines));
      if (swept != paired) {
        throw new JobFailedException(
            "self-check failed: a(%s) is %s by sweeping and %s by pairing; test this machine's memory"
                .formatted(lines, swept, paired));
      }
    }
  }

  /**
   * Returns the bound on the entries of any sweep of H.
   *
   * @throws ArithmeticException if it does not fit a long
   */
  static long requireSweepsFit(Shape shape, Table table, Progress progress) {
    return Pairing.square(shape, table, progress).longValueExact();
  }
}
