package kazoe.zdd;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import jdd.zdd.ZDD;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The N-queens ZDD, row by row: for each square, the placements that do not attack it get a queen
 * there. Both libraries start with equal tables, and have later rows nearer the root.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 2)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xmx4g", "-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UseTransparentHugePages"})
@State(Scope.Thread)
public class QueensBenchmark {
  private static final int STARTING_NODES = 1 << 20;

  @Param({"12", "13"})
  int size;

  private long solutions;

  @Setup
  public void countByBacktracking() {
    solutions = completions(0, 0, 0);
  }

  @Benchmark
  public long jdd() {
    var zdd = new ZDD(STARTING_NODES, STARTING_NODES / 2);
    IntStream.range(0, size * size).forEach(square -> zdd.createVar());
    int placed = zdd.base();
    for (int row = 0; row < size; row++) {
      int longer = zdd.empty();
      for (int column = 0; column < size; column++) {
        int safe = zdd.ref(placed);
        for (int square : attackers(row, column)) {
          safe = replace(zdd, safe, zdd.subset0(safe, square));
        }
        safe = replace(zdd, safe, zdd.change(safe, row * size + column));
        longer = replace(zdd, longer, zdd.union(longer, safe));
        zdd.deref(safe);
      }
      zdd.deref(placed);
      placed = longer;
    }
    return checked(zdd.count(placed));
  }

  /** The same operations as {@link #jdd}, one for one. */
  @Benchmark
  public long kazoe() {
    return build(
        (family, squares) -> {
          SetFamily safe = family;
          for (int square : squares) {
            safe = safe.without(square);
          }
          return safe;
        });
  }

  /** As a user would write it: all attacking squares go in one call. */
  @Benchmark
  public long kazoeInBulk() {
    return build(SetFamily::without);
  }

  private long build(BiFunction<SetFamily, int[], SetFamily> without) {
    int squares = size * size;
    var space = new SetSpace(squares, new NodeLimits(STARTING_NODES, NodeLimits.ofHeap().budget()));
    SetFamily placed = space.single();
    for (int row = 0; row < size; row++) {
      SetFamily longer = space.none();
      for (int column = 0; column < size; column++) {
        int[] attackers =
            Arrays.stream(attackers(row, column)).map(square -> squares - square).toArray();
        longer =
            longer.union(without.apply(placed, attackers).toggle(squares - (row * size + column)));
      }
      placed = longer;
    }
    return checked(placed.count().longValueExact());
  }

  /** Returns the squares of earlier rows that attack a square, the nearest first. */
  private int[] attackers(int row, int column) {
    return IntStream.iterate(row * size - 1, square -> square >= 0, square -> square - 1)
        .filter(
            square ->
                square % size == column || Math.abs(square % size - column) == row - square / size)
        .toArray();
  }

  private static int replace(ZDD zdd, int old, int fresh) {
    zdd.ref(fresh);
    zdd.deref(old);
    return fresh;
  }

  private long completions(int columns, int rising, int falling) {
    long count = Integer.bitCount(columns) == size ? 1 : 0;
    for (int free = ~(columns | rising | falling) & ((1 << size) - 1);
        free != 0;
        free &= free - 1) {
      int queen = Integer.lowestOneBit(free);
      count += completions(columns | queen, (rising | queen) << 1, (falling | queen) >> 1);
    }
    return count;
  }

  private long checked(long count) {
    if (count != solutions) {
      throw new IllegalStateException(count + " placements, where there are " + solutions);
    }
    return count;
  }
}
