package kazoe.amida;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kazoe.job.JobSpec;
import kazoe.job.RefusedException;

/** The numbers of lines that a job counts for, and its lists of one count for each. */
record Lines(int first, int last, boolean range) implements Serializable {
  static Lines of(JobSpec spec) {
    return spec.parameters().containsKey("n")
        ? new Lines(spec.intParameter("n"), spec.intParameter("n"), false)
        : new Lines(spec.intParameter("from"), spec.intParameter("to"), true);
  }

  static Lines only(int lines) {
    return new Lines(lines, lines, false);
  }

  void requireValid(Supplier<String> whatFits) {
    if (first < 0) {
      throw new RefusedException("the number of lines cannot be negative; " + whatFits.get());
    }
    if (first > last) {
      throw new RefusedException(
          "the range %s..%s runs backwards; write %s..%s".formatted(first, last, last, first));
    }
  }

  /** Returns the given parameters and these lines. */
  Map<String, Object> parameters(Map<String, Object> others) {
    Map<String, Object> all = new HashMap<>(others);
    all.putAll(range ? Map.of("from", first, "to", last) : Map.of("n", last));
    return all;
  }

  /** The largest comes first, as its tasks do. */
  IntStream descending() {
    return IntStream.iterate(last, lines -> lines >= first, lines -> lines - 1);
  }

  List<BigInteger> zeros() {
    return counts(first, BigInteger.ZERO);
  }

  /** Returns a list that is zero but for one number of lines. */
  List<BigInteger> counts(int lines, BigInteger count) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(n -> n == lines ? count : BigInteger.ZERO)
        .toList();
  }

  static List<BigInteger> add(List<BigInteger> left, List<BigInteger> right) {
    return IntStream.range(0, left.size()).mapToObj(i -> left.get(i).add(right.get(i))).toList();
  }

  static byte[] encode(List<BigInteger> counts) {
    return String.join(" ", counts.stream().map(BigInteger::toString).toList()).getBytes(UTF_8);
  }

  static List<BigInteger> decode(byte[] bytes) {
    return Arrays.stream(new String(bytes, UTF_8).split(" ")).map(BigInteger::new).toList();
  }
}
