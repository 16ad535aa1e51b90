package kazoe.amida;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/** An exact sum of products of non-negative longs. Near 127 bits it throws instead of wrapping. */
final class ProductSum {
  /** The sum is high·2^64 + low, with low unsigned. */
  private long high;

  private long low;

  /** Adds x[i]·y[last - i] for each i below the length. */
  void addReversed(long[] x, long[] y, int last, int length) {
    long highs = 0;
    long highBits = 0;
    long lows = 0;
    long upperHalves = 0;
    for (int i = 0; i < length; i++) {
      long product = x[i] * y[last - i];
      lows += product;
      upperHalves += product >>> 32;
      long productHigh = Math.multiplyHigh(x[i], y[last - i]);
      highs += productHigh;
      highBits |= productHigh;
    }
    if (Long.numberOfLeadingZeros(highBits)
        <= Integer.SIZE - Integer.numberOfLeadingZeros(length)) {
      throw new ArithmeticException("a sum of products may pass 127 bits");
    }
    // The sum of the low words has wrapped; the sums of their halves tell how often.
    long lowerHalves = lows - (upperHalves << 32);
    long carries = (upperHalves + (lowerHalves >>> 32)) >>> 32;
    low += lows;
    carries += Long.compareUnsigned(low, lows) < 0 ? 1 : 0;
    high = Math.addExact(high, Math.addExact(highs, carries));
  }

  BigInteger value() {
    return new BigInteger(
        1, ByteBuffer.allocate(2 * Long.BYTES).putLong(high).putLong(low).array());
  }
}
