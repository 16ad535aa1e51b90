package kazoe.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;

/** A job whose tasks each give a count, and whose result is their sum. */
public interface CountingJob extends Job<BigInteger> {
  @Override
  default BigInteger empty() {
    return BigInteger.ZERO;
  }

  @Override
  default BigInteger combine(BigInteger left, BigInteger right) {
    return left.add(right);
  }

  @Override
  default byte[] encode(BigInteger count) {
    return count.toString().getBytes(UTF_8);
  }

  @Override
  default BigInteger decode(byte[] bytes) {
    return new BigInteger(new String(bytes, UTF_8));
  }
}
