package kazoe.amida;

import java.math.BigInteger;
import kazoe.job.Progress;

/** The pairing of two tables, the sum over r of x[r]·y[last - r], gathered chunk by chunk. */
final class Pairing {
  private final int chunks;
  private final int length;
  private final Table other;
  private final ProductSum sum = new ProductSum();

  /** Starts a pairing with the given table as y. */
  Pairing(Shape shape, Table other) {
    this.chunks = shape.chunks();
    this.length = shape.chunkLength();
    this.other = other;
  }

  /** Returns the pairing of a table with itself. It reports half the table's entries as work. */
  static BigInteger square(Shape shape, Table table, Progress progress) {
    var pairing = new Pairing(shape, table);
    long[] entries = new long[Shape.CHUNK];
    // The second half of the chunks repeats the products of the first.
    boolean halved = pairing.chunks % 2 == 0;
    var meter = new Meter(progress, shape.chunkLength());
    for (int chunk = 0; chunk < (halved ? pairing.chunks / 2 : pairing.chunks); chunk++) {
      table.read(chunk, entries);
      pairing.add(chunk, entries);
      meter.chunkDone();
    }
    return pairing.value().shiftLeft(halved ? 1 : 0);
  }

  /** Adds the products of one chunk of x. */
  void add(int chunk, long[] entries) {
    int opposite = chunks - 1 - chunk;
    sum.addReversed(entries, other.slabOf(opposite), Table.offsetOf(opposite) + length - 1, length);
  }

  BigInteger value() {
    return sum.value();
  }
}
