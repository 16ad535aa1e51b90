package kazoe.job;

import java.math.BigInteger;
import java.util.List;

/** A job whose result is a count for each of some {@link Sizes}, in ascending order. */
public interface SizedJob extends Job<List<BigInteger>> {
  /** Returns the sizes that are counted. */
  Sizes sizes();

  @Override
  default List<BigInteger> empty() {
    return sizes().zeros();
  }

  @Override
  default List<BigInteger> combine(List<BigInteger> left, List<BigInteger> right) {
    return Sizes.add(left, right);
  }

  @Override
  default byte[] encode(List<BigInteger> counts) {
    return Sizes.encode(counts);
  }

  @Override
  default List<BigInteger> decode(byte[] bytes) {
    return Sizes.decode(bytes);
  }
}
