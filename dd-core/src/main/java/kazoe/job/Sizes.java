package kazoe.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The sizes that a job counts for, and the lists of one count for each that are its results.
 *
 * @param first the least size
 * @param last the greatest
 * @param range whether they were given as a range, if only of one size
 */
public record Sizes(int first, int last, boolean range) implements Serializable {
  /** Returns one size. */
  public static Sizes only(int size) {
    return new Sizes(size, size, false);
  }

  /** Returns every size from the first to the last. */
  public static Sizes between(int first, int last) {
    return new Sizes(first, last, true);
  }

  /** Reverses {@link #parameters}. */
  public static Sizes of(JobSpec spec) {
    return spec.parameters().containsKey("n")
        ? only(spec.intParameter("n"))
        : between(spec.intParameter("from"), spec.intParameter("to"));
  }

  /** Refuses negative sizes, saying what would fit, and a range that runs backwards. */
  public void requireValid(Supplier<String> whatFits) {
    if (first < 0) {
      throw new RefusedException("N cannot be negative; " + whatFits.get());
    }
    if (first > last) {
      throw new RefusedException(
          "the range %s..%s runs backwards; write %s..%s".formatted(first, last, last, first));
    }
  }

  /** Returns a job's other parameters together with these sizes. */
  public Map<String, Object> parameters(Map<String, Object> others) {
    Map<String, Object> all = new HashMap<>(others);
    all.putAll(range ? Map.of("from", first, "to", last) : Map.of("n", last));
    return all;
  }

  /** Returns the sizes, the greatest first. */
  public IntStream descending() {
    return IntStream.iterate(last, size -> size >= first, size -> size - 1);
  }

  /** Returns a zero for each size. */
  public List<BigInteger> zeros() {
    return counts(first, BigInteger.ZERO);
  }

  /** Returns a list that is zero but for one size. */
  public List<BigInteger> counts(int size, BigInteger count) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(n -> n == size ? count : BigInteger.ZERO)
        .toList();
  }

  /** Adds two lists of counts. */
  public static List<BigInteger> add(List<BigInteger> left, List<BigInteger> right) {
    if (left.size() != right.size()) {
      throw new IllegalArgumentException(
          left.size() + " counts cannot be added to " + right.size());
    }
    return IntStream.range(0, left.size()).mapToObj(i -> left.get(i).add(right.get(i))).toList();
  }

  /** Returns a list of counts in decimal, parted by spaces. */
  public static byte[] encode(List<BigInteger> counts) {
    return String.join(" ", counts.stream().map(BigInteger::toString).toList()).getBytes(UTF_8);
  }

  /** Reverses {@link #encode}. */
  public static List<BigInteger> decode(byte[] bytes) {
    return Arrays.stream(new String(bytes, UTF_8).split(" ")).map(BigInteger::new).toList();
  }
}
