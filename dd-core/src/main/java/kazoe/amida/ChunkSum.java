package kazoe.amida;

import java.util.Arrays;

/**
 * A chunk of a sum of sweeps. Such a sum peaks at the table's last entry, so watching the last
 * entry of each chunk is enough to see an overflow.
 */
final class ChunkSum {
  private final long[] entries = new long[Shape.CHUNK];
  private final int last;

  ChunkSum(Shape shape) {
    this.last = shape.chunkLength() - 1;
  }

  long[] entries() {
    return entries;
  }

  void clear() {
    Arrays.fill(entries, 0);
  }

  /**
   * Adds a chunk, once or twice.
   *
   * @throws ArithmeticException if the last entry would pass 63 bits
   */
  void add(long[] addend, boolean doubled) {
    long[] sum = entries;
    int shift = doubled ? 1 : 0;
    if (addend[last] > (Long.MAX_VALUE - sum[last]) >> shift) {
      throw new ArithmeticException("a sum of sweeps passes 63 bits");
    }
    for (int i = 0; i < Shape.CHUNK; i++) {
      sum[i] += addend[i] << shift;
    }
  }
}
