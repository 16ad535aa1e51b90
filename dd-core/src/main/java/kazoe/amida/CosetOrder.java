package kazoe.amida;

import java.util.Arrays;

/**
 * An order of a table's chunks that keeps a cut sweep's scratch in cache.
 *
 * <p>No line crosses a cut, so permutations with different sets of values between the cuts never
 * meet. Finishing one such coset before the next leaves only that coset's scratch alive.
 */
final class CosetOrder {
  private final Shape shape;
  private final Cuts cuts;
  private final int[] order;
  private int length;

  /** By outer place, from 1: the set of values that the current coset has around it. */
  private final int[] valuesAt;

  private CosetOrder(Shape shape, Cuts cuts) {
    this.shape = shape;
    this.cuts = cuts;
    this.order = new int[shape.chunks()];
    this.valuesAt = new int[shape.outerPlaces() + 1];
  }

  /** Returns all chunks, coset by coset, and in ascending order within each coset. */
  static int[] of(Shape shape, Cuts cuts) {
    var cosets = new CosetOrder(shape, cuts);
    cosets.chooseValues(1, cosets.allValues());
    return cosets.order;
  }

  /** Tries every set of values for the places from the first up to the next cut. */
  private void chooseValues(int first, int unused) {
    int cut = first;
    while (cut <= shape.outerPlaces() && cuts.allowsBarAt(cut)) {
      cut++;
    }
    if (cut > shape.outerPlaces()) {
      Arrays.fill(valuesAt, first, valuesAt.length, unused);
      addChunks(1, allValues(), 0);
      return;
    }
    for (int values = unused; values != 0; values = (values - 1) & unused) {
      if (Integer.bitCount(values) == cut - first + 1) {
        Arrays.fill(valuesAt, first, cut + 1, values);
        chooseValues(cut + 1, unused ^ values);
      }
    }
  }

  private void addChunks(int place, int unused, int rankSoFar) {
    if (place == valuesAt.length) {
      order[length++] = rankSoFar;
      return;
    }
    for (int rest = unused & valuesAt[place]; rest != 0; rest &= rest - 1) {
      int value = Integer.lowestOneBit(rest);
      int digit = Integer.bitCount(unused & (value - 1));
      addChunks(place + 1, unused ^ value, rankSoFar * Integer.bitCount(unused) + digit);
    }
  }

  private int allValues() {
    return (1 << shape.lines()) - 1;
  }
}
