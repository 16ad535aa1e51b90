package kazoe.zdd;

import java.math.BigInteger;
import java.util.function.IntUnaryOperator;

/** Arithmetic on terminals. A large number is a chain of terminals with 31 bits each. */
final class Multiplicities {
  static final int LIMB_BITS = 31;

  private static final long LIMB_MASK = (1L << LIMB_BITS) - 1;

  private Multiplicities() {}

  static int terminal(NodeTable table, BigInteger value) {
    int terminal = NodeTable.EMPTY;
    for (int limb = (value.bitLength() - 1) / LIMB_BITS; limb >= 0; limb--) {
      terminal =
          withLimb(
              table, terminal, (int) (value.shiftRight(limb * LIMB_BITS).intValue() & LIMB_MASK));
    }
    return terminal;
  }

  /** Takes the two fields of any terminal, from a table or from a snapshot. */
  static BigInteger value(int terminal, IntUnaryOperator rest, IntUnaryOperator limb) {
    BigInteger value = BigInteger.ZERO;
    int shift = 0;
    for (int at = terminal; at != NodeTable.EMPTY; at = rest.applyAsInt(at)) {
      value = value.or(BigInteger.valueOf(limb.applyAsInt(at)).shiftLeft(shift));
      shift += LIMB_BITS;
    }
    return value;
  }

  static BigInteger value(NodeTable table, int terminal) {
    return value(terminal, table::low, table::high);
  }

  static int sum(NodeTable table, int left, int right) {
    int leftRest = table.low(left);
    int rightRest = table.low(right);
    if ((table.low(leftRest) | table.low(rightRest)) != NodeTable.EMPTY) {
      return terminal(table, value(table, left).add(value(table, right)));
    }
    // Both have at most 62 bits.
    long sum =
        (((long) table.high(leftRest) + table.high(rightRest)) << LIMB_BITS)
            + table.high(left)
            + table.high(right);
    int top = (int) (sum >>> (2 * LIMB_BITS));
    int rest = withLimb(table, top, (int) ((sum >>> LIMB_BITS) & LIMB_MASK));
    return withLimb(table, rest, (int) (sum & LIMB_MASK));
  }

  static int withLimb(NodeTable table, int rest, int limb) {
    return rest == NodeTable.EMPTY && limb <= NodeTable.UNIT ? limb : table.find(0, rest, limb);
  }
}
