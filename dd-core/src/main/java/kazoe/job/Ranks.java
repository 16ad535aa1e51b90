package kazoe.job;

import java.math.BigInteger;
import java.util.random.RandomGenerator;

/** Positions, counted from 0, among any number of things. */
public final class Ranks {
  private Ranks() {}

  /**
   * Checks a rank.
   *
   * @throws RefusedException if it is out of range
   */
  public static void requireBelow(BigInteger count, BigInteger rank) {
    if (rank.signum() < 0 || rank.compareTo(count) >= 0) {
      String range =
          count.signum() == 0
              ? "the family is empty"
              : "ranks go from 0 to " + count.subtract(BigInteger.ONE);
      throw new RefusedException("there is no rank " + rank + "; " + range);
    }
  }

  /**
   * Returns an exactly uniform rank.
   *
   * @throws RefusedException if the count is 0
   */
  public static BigInteger uniform(BigInteger count, RandomGenerator random) {
    if (count.signum() == 0) {
      throw new RefusedException("the family is empty, so there is nothing to sample");
    }
    byte[] bits = new byte[(count.bitLength() + Byte.SIZE - 1) / Byte.SIZE];
    BigInteger rank;
    do {
      random.nextBytes(bits);
      rank = new BigInteger(1, bits).shiftRight(bits.length * Byte.SIZE - count.bitLength());
    } while (rank.compareTo(count) >= 0);
    return rank;
  }
}
