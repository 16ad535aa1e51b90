package kazoe.partition;

import java.util.List;
import java.util.stream.Stream;
import kazoe.job.RefusedException;

/**
 * Conditions on a partition. Instances are immutable; conditions that nothing meets are allowed.
 */
public final class Limits {
  /** No condition. */
  public static final Limits NONE =
      new Limits(0, Integer.MAX_VALUE, 0, Integer.MAX_VALUE, List.of());

  record Bond(int one, int other, boolean together) {}

  final int leastSize;
  final int mostSize;
  final int leastCells;
  final int mostCells;
  final List<Bond> bonds;

  private Limits(int leastSize, int mostSize, int leastCells, int mostCells, List<Bond> bonds) {
    if (Math.min(Math.min(leastSize, mostSize), Math.min(leastCells, mostCells)) < 0) {
      throw new RefusedException("a limit on cells cannot be negative");
    }
    this.leastSize = leastSize;
    this.mostSize = mostSize;
    this.leastCells = leastCells;
    this.mostCells = mostCells;
    this.bonds = bonds;
  }

  /** Returns these limits with every cell having from so many to so many elements. */
  public Limits cellSizes(int least, int most) {
    return new Limits(least, most, leastCells, mostCells, bonds);
  }

  /** Returns these limits with from so many to so many cells. */
  public Limits cells(int least, int most) {
    return new Limits(leastSize, mostSize, least, most, bonds);
  }

  /** Returns these limits with two elements in one cell. */
  public Limits together(int one, int other) {
    return with(Stream.concat(bonds.stream(), Stream.of(new Bond(one, other, true))));
  }

  /** Returns these limits with two elements in different cells. */
  public Limits apart(int one, int other) {
    return with(Stream.concat(bonds.stream(), Stream.of(new Bond(one, other, false))));
  }

  /** Returns the elements that have a bond, in ascending order. */
  List<Integer> bonded() {
    return bonds.stream()
        .flatMap(bond -> Stream.of(bond.one(), bond.other()))
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns these limits with the bonded elements renamed 1, 2 and so on. */
  Limits renumbered() {
    List<Integer> bonded = bonded();
    return with(
        bonds.stream()
            .map(
                bond ->
                    new Bond(
                        bonded.indexOf(bond.one()) + 1,
                        bonded.indexOf(bond.other()) + 1,
                        bond.together())));
  }

  Limits onlyBonds() {
    return NONE.with(bonds.stream());
  }

  boolean allowsSize(int size) {
    return size >= leastSize && size <= mostSize;
  }

  private Limits with(Stream<Bond> others) {
    return new Limits(leastSize, mostSize, leastCells, mostCells, others.toList());
  }
}
