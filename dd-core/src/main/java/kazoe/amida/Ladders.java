package kazoe.amida;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazoe.job.Memory;
import kazoe.job.Progress;
import kazoe.job.Ranks;
import kazoe.job.RefusedException;
import kazoe.perm.Permutation;

/**
 * The ladders with the fewest bars that lead from 1 2 ... n to one permutation, numbered from 0. It
 * holds the recurrence of a {@link Sweep} for every permutation on the way, so those must be few.
 *
 * <pre>{@code
 * Ladders ladders = Ladders.of(Permutation.reversal(7));
 * String picture = ladders.sample(new SplittableRandom(1)).toSvg();
 * }</pre>
 */
public final class Ladders implements Iterable<Ladder> {
  private static final int MOST_LINES = 255;
  private static final int PERMUTATIONS_A_REPORT = 4096;
  private static final int BYTES_A_PERMUTATION = 130;
  private static final int BYTES_A_COUNT = 80;

  /**
   * A permutation is a string with a character for each entry, which is compact and hashes well.
   */
  private final String target;

  /** For each descent of a permutation: its ladders whose last bar is there or further left. */
  private final Map<String, BigInteger[]> byLastBar = new HashMap<>();

  private Ladders(Permutation target, Progress progress) {
    this.target = new String(target.toArray(), 0, target.size());
    var path = new ArrayDeque<>(List.of(this.target));
    while (!path.isEmpty()) {
      if (finish(path.getFirst(), path)) {
        path.pop();
        if (byLastBar.size() % PERMUTATIONS_A_REPORT == 0) {
          progress.advance(PERMUTATIONS_A_REPORT);
        }
      }
    }
  }

  /**
   * Counts the ladders of a permutation.
   *
   * @throws RefusedException at once, if the permutations on the way do not fit in memory
   */
  public static Ladders of(Permutation target) {
    return of(target, work -> {});
  }

  static Ladders of(Permutation target, Progress progress) {
    permutationsBelow(target);
    return new Ladders(target, progress);
  }

  static long bytesAPermutation(Permutation target) {
    long descents =
        IntStream.range(1, target.size()).filter(p -> target.get(p) > target.get(p + 1)).count();
    return BYTES_A_PERMUTATION
        + target.size()
        + BYTES_A_COUNT * Math.max(descents / 2 + 1, Math.min(target.size() / 3, 5));
  }

  /** Returns how many permutations are on the way, and refuses more than the memory holds. */
  static long permutationsBelow(Permutation target) {
    if (target.size() > MOST_LINES) {
      throw new RefusedException(
          "a ladder has up to " + MOST_LINES + " lines, not " + target.size());
    }
    long room = Memory.atHand() / bytesAPermutation(target);
    long below = WeakOrder.countBelow(target, room);
    if (below > room) {
      throw new RefusedException(
          "more than "
              + room
              + " permutations lie on the way to this one, too many for the memory; choose one with fewer crossings");
    }
    return below;
  }

  /** Returns true once a permutation is counted, or else puts one that it waits for on the path. */
  private boolean finish(String w, ArrayDeque<String> path) {
    List<BigInteger> sums = new ArrayList<>();
    BigInteger sum = BigInteger.ZERO;
    for (int place = 1; place < w.length(); place++) {
      if (descends(w, place)) {
        String before = swapped(w, place);
        BigInteger[] known = byLastBar.get(before);
        if (known == null) {
          path.push(before);
          return false;
        }
        BigInteger more = upTo(before, known, place + 1);
        sum = sum.signum() == 0 ? more : sum.add(more);
        sums.add(sum);
      }
    }
    byLastBar.put(w, sums.toArray(BigInteger[]::new));
    return true;
  }

  /** Returns the number of ladders. */
  public BigInteger count() {
    return upTo(target, target.length());
  }

  /**
   * Returns the ladder of a rank, by reading the recurrence backwards.
   *
   * @throws RefusedException if the rank is out of range
   */
  public Ladder unrank(BigInteger rank) {
    Ranks.requireBelow(count(), rank);
    var bars = new ArrayDeque<Integer>();
    BigInteger rest = rank;
    for (String w = target;
        Objects.requireNonNull(byLastBar.get(w)).length > 0;
        w = swapped(w, bars.getFirst())) {
      int place = 1;
      while (upTo(w, place).compareTo(rest) <= 0) {
        place++;
      }
      rest = rest.subtract(upTo(w, place - 1));
      bars.push(place);
    }
    return new Ladder(target.length(), List.copyOf(bars));
  }

  /** Returns an exactly uniform ladder. */
  public Ladder sample(RandomGenerator random) {
    return unrank(Ranks.uniform(count(), random));
  }

  @Override
  public Iterator<Ladder> iterator() {
    BigInteger count = count();
    return Stream.iterate(
            BigInteger.ZERO, rank -> rank.compareTo(count) < 0, rank -> rank.add(BigInteger.ONE))
        .map(this::unrank)
        .iterator();
  }

  private BigInteger upTo(String w, int lastPlace) {
    return upTo(w, Objects.requireNonNull(byLastBar.get(w)), lastPlace);
  }

  private static BigInteger upTo(String w, BigInteger[] sums, int lastPlace) {
    int descents = 0;
    for (int place = 1; place <= lastPlace && place < w.length(); place++) {
      descents += descends(w, place) ? 1 : 0;
    }
    return sums.length == 0 ? BigInteger.ONE : descents == 0 ? BigInteger.ZERO : sums[descents - 1];
  }

  private static boolean descends(String w, int place) {
    return w.charAt(place - 1) > w.charAt(place);
  }

  private static String swapped(String w, int place) {
    char[] entries = w.toCharArray();
    entries[place - 1] = w.charAt(place);
    entries[place] = w.charAt(place - 1);
    return new String(entries);
  }
}
