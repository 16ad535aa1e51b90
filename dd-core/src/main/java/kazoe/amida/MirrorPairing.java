package kazoe.amida;

import java.math.BigInteger;
import java.util.Arrays;
import kazoe.job.Progress;

/**
 * The pairing of a table with its mirror image, which is the sum over w of x(w)·x(w backwards).
 *
 * <p>Entry by entry that would miss the cache every time. So it goes by tiles: the permutations
 * with the same middle and the same sets of values in the first and in the last few places. A tile
 * is a square of contiguous rows, and reading backwards transposes it into another tile.
 */
final class MirrorPairing {
  /** A pair of tiles, 120 by 120 entries each, stays in the second-level cache. */
  private static final int MOST_END_PLACES = 5;

  private final Table table;
  private final Progress progress;
  private final int lines;
  private final int end;

  /** The orders of the values at one end, lexicographically, and where each is found backwards. */
  private final int[][] orders;

  private final int[] backwards;

  private final long[] opposite;
  private final long[] row;
  private final long[] column;
  private final ProductSum sum = new ProductSum();

  private MirrorPairing(Shape shape, Table table, Progress progress) {
    this.table = table;
    this.progress = progress;
    this.lines = shape.lines();
    this.end = Math.min(MOST_END_PLACES, lines / 2);
    int side = (int) Shape.factorial(end);
    this.orders = new int[side][];
    Arrays.setAll(orders, rank -> Lehmer.unrank(end, rank));
    this.backwards = new int[side];
    Arrays.setAll(backwards, rank -> (int) Lehmer.rank(reversed(orders[rank])));
    this.opposite = new long[side * side];
    this.row = new long[side];
    this.column = new long[side];
  }

  /** Returns the pairing, on two lines or more. It reports half the table's entries as work. */
  static BigInteger of(Shape shape, Table table, Progress progress) {
    var pairing = new MirrorPairing(shape, table, progress);
    pairing.addTiles(new int[shape.lines()], 0, (1 << shape.lines()) - 1);
    return pairing.sum.value().shiftLeft(1);
  }

  /** Visits the first permutation of one tile from each pair: both its ends ascend. */
  private void addTiles(int[] w, int place, int unused) {
    if (place == lines) {
      if (w[0] < w[lines - end]) {
        addTile(w);
      }
      return;
    }
    boolean mustAscend = (place > 0 && place < end) || place > lines - end;
    for (int value = mustAscend ? w[place - 1] + 1 : 0; value < lines; value++) {
      if ((unused >> value & 1) != 0) {
        w[place] = value;
        addTiles(w, place + 1, unused ^ (1 << value));
      }
    }
  }

  private void addTile(int[] first) {
    int side = orders.length;
    int[] firstOfOpposite = reversed(first);
    Arrays.sort(firstOfOpposite, 0, end);
    Arrays.sort(firstOfOpposite, lines - end, lines);
    // Stored bottom up, because the sum of products runs through its second array backwards.
    for (int i = 0; i < side; i++) {
      table.read(rowStart(firstOfOpposite, backwards[i]), opposite, (side - 1 - i) * side, side);
    }
    for (int i = 0; i < side; i++) {
      table.read(rowStart(first, i), row, 0, side);
      int at = backwards[i];
      for (int j = 0; j < side; j++) {
        column[j] = opposite[j * side + at];
      }
      sum.addReversed(row, column, side - 1, side);
    }
    progress.advance(side * side);
  }

  private long rowStart(int[] first, int order) {
    int[] w = first.clone();
    for (int place = 0; place < end; place++) {
      w[place] = first[orders[order][place]];
    }
    return Lehmer.rank(w);
  }

  private static int[] reversed(int[] w) {
    int[] reversed = new int[w.length];
    Arrays.setAll(reversed, i -> w[w.length - 1 - i]);
    return reversed;
  }
}
