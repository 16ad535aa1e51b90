package kazoe.amida;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazoe.job.Progress;

/** The slow twins: each follows its definition on explicit permutations. */
final class Obvious {
  static final Progress SILENT = work -> {};

  private Obvious() {}

  /** Returns the permutations of 0 to n-1 in lexicographic order. */
  static List<List<Integer>> permutations(int n) {
    List<List<Integer>> all = List.of(List.of());
    for (int place = 0; place < n; place++) {
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> prefix : all) {
        for (int value = 0; value < n; value++) {
          if (!prefix.contains(value)) {
            longer.add(Stream.concat(prefix.stream(), Stream.of(value)).toList());
          }
        }
      }
      all = longer;
    }
    return all;
  }

  static Map<List<Integer>, Integer> ranks(List<List<Integer>> permutations) {
    Map<List<Integer>, Integer> ranks = new HashMap<>();
    permutations.forEach(w -> ranks.put(w, ranks.size()));
    return ranks;
  }

  /** The recurrence of a sweep, with all of Z kept. */
  static long[] sweep(int n, long[] x, Set<Integer> cuts) {
    List<List<Integer>> all = permutations(n);
    Map<List<Integer>, Integer> ranks = ranks(all);
    long[][] z = new long[x.length][n + 1];
    long[] y = new long[x.length];
    for (int r = 0; r < x.length; r++) {
      List<Integer> w = all.get(r);
      z[r][0] = x[r];
      for (int p = 1; p <= n; p++) {
        z[r][p] = z[r][p - 1];
        if (p < n && !cuts.contains(p) && w.get(p - 1) > w.get(p)) {
          z[r][p] += z[ranks.get(swapped(w, p))][p + 1];
        }
      }
      y[r] = z[r][n];
    }
    return y;
  }

  /** Draws every shortest ladder, each in the one form where no bar is far left of the last. */
  static long[] ladderCounts(int n) {
    List<List<Integer>> all = permutations(n);
    long[] counts = new long[all.size()];
    draw(all.get(0), 0, ranks(all), counts);
    return counts;
  }

  private static void draw(
      List<Integer> w, int lastBar, Map<List<Integer>, Integer> ranks, long[] counts) {
    counts[ranks.get(w)]++;
    for (int p = Math.max(1, lastBar - 1); p < w.size(); p++) {
      if (w.get(p - 1) < w.get(p)) {
        draw(swapped(w, p), p, ranks, counts);
      }
    }
  }

  static BigInteger pairing(long[] x, long[] y) {
    BigInteger sum = BigInteger.ZERO;
    for (int r = 0; r < x.length; r++) {
      sum = sum.add(BigInteger.valueOf(x[r]).multiply(BigInteger.valueOf(y[y.length - 1 - r])));
    }
    return sum;
  }

  /** Returns a table as seen in a mirror: places and values both run backwards. */
  static long[] mirrored(int lines, long[] x) {
    List<List<Integer>> all = permutations(lines);
    Map<List<Integer>, Integer> ranks = ranks(all);
    long[] mirrored = new long[x.length];
    for (int r = 0; r < x.length; r++) {
      List<Integer> w = all.get(r);
      mirrored[r] =
          x[
              ranks.get(
                  IntStream.range(0, lines)
                      .mapToObj(i -> lines - 1 - w.get(lines - 1 - i))
                      .toList())];
    }
    return mirrored;
  }

  static long[] randomEntries(Shape shape, long seed, int bits) {
    return new SplittableRandom(seed).longs(shape.entries(), 0, 1L << bits).toArray();
  }

  static Table tableOf(Shape shape, long[] entries) {
    var table = new Table(shape, SILENT);
    for (int chunk = 0; chunk < shape.chunks(); chunk++) {
      table.write(chunk, chunkOf(entries, chunk));
    }
    return table;
  }

  static long[] chunkOf(long[] entries, int chunk) {
    return Arrays.copyOfRange(entries, chunk * Shape.CHUNK, (chunk + 1) * Shape.CHUNK);
  }

  static long[] entriesOf(Shape shape, Table table) {
    long[] entries = new long[(int) shape.entries()];
    for (int at = 0; at < entries.length; at += Shape.CHUNK) {
      table.read(at, entries, at, shape.chunkLength());
    }
    return entries;
  }

  static Set<Integer> placesIn(int mask) {
    return IntStream.range(0, Integer.SIZE)
        .filter(place -> (mask >> place & 1) != 0)
        .boxed()
        .collect(Collectors.toSet());
  }

  private static List<Integer> swapped(List<Integer> w, int place) {
    List<Integer> swapped = new ArrayList<>(w);
    Collections.swap(swapped, place - 1, place);
    return swapped;
  }
}
