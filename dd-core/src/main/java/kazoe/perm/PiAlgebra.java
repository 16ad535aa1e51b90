package kazoe.perm;

import static kazoe.zdd.NodeTable.EMPTY;
import static kazoe.zdd.NodeTable.UNIT;
import static kazoe.zdd.NodeTable.UNKNOWN;

import java.util.Arrays;
import kazoe.zdd.NodeTable;
import org.jspecify.annotations.Nullable;

/**
 * The operations on πDDs. A node of level (x y) stands for low ∪ high·(x y), where multiplying on
 * the right swaps two values; all its members leave the positions before x alone, and those of high
 * leave x alone too.
 */
final class PiAlgebra {
  private static final int SWAP = NodeTable.FIRST_FREE_OPERATION;
  private static final int ENTRY = SWAP + 1;
  private static final int BEFORE = SWAP + 2;

  /** These two are for sets; the numbers after them are for multisets. */
  private static final int PRODUCT = SWAP + 3;

  private static final int INVERSE = SWAP + 5;

  private final NodeTable table;
  private final Transpositions order;

  /** By x: room for the children of the nodes of that x. A recursion never meets one x twice. */
  private final int[] @Nullable [] children;

  PiAlgebra(NodeTable table, Transpositions order) {
    this.table = table;
    this.order = order;
    this.children = new int[order.size() + 1][];
  }

  int all() {
    int node = UNIT;
    for (int x = order.size() - 1; x >= 1; x--) {
      int rest = node;
      for (int y = x + 1; y <= order.size(); y++) {
        node = table.node(order.level(x, y), node, rest);
      }
    }
    return node;
  }

  /** Multiplies by (a b), for a below b. All nodes of one x are redone together, with no union. */
  int swap(int node, int a, int b) {
    NodeTable t = table;
    int x = order.lesser(t.level(node));
    if (a < x) {
      return t.node(order.level(a, b), EMPTY, node);
    }
    int known = t.recall(SWAP, node, pair(a, b));
    if (known != UNKNOWN) {
      return known;
    }
    int[] byEntry = childrenOf(x);
    int base = order.level(x, 0);
    int rest = node;
    for (; t.level(rest) > base + x; rest = t.low(rest)) {
      int y = t.level(rest) - base;
      if (a > x) {
        byEntry[swapped(y, a, b)] = swap(t.high(rest), a, b);
      } else if (y == b) {
        byEntry[x] = t.high(rest);
      } else {
        // (x y)(x b) = (y b)(x y)
        byEntry[y] = swap(t.high(rest), Math.min(y, b), Math.max(y, b));
      }
    }
    if (a > x) {
      byEntry[x] = swap(rest, a, b);
    } else {
      byEntry[b] = rest;
    }
    int result = byEntry[x];
    for (int y = x + 1; y < byEntry.length; y++) {
      result = t.node(base + y, result, byEntry[y]);
    }
    return t.remember(SWAP, node, pair(a, b), result);
  }

  int whereEntry(int node, int position, int value) {
    NodeTable t = table;
    int level = t.level(node);
    int x = order.lesser(level);
    if (position < x || value < x) {
      return position == value ? node : EMPTY;
    }
    int known = t.recall(ENTRY, node, pair(position, value));
    if (known != UNKNOWN) {
      return known;
    }
    int high = whereEntry(t.high(node), position, swapped(value, x, order.greater(level)));
    return t.remember(
        ENTRY,
        node,
        pair(position, value),
        t.node(level, whereEntry(t.low(node), position, value), high));
  }

  int whereBefore(int node, int first, int second) {
    NodeTable t = table;
    int level = t.level(node);
    int x = order.lesser(level);
    if (first < x || second < x) {
      return first < second ? node : EMPTY;
    }
    int known = t.recall(BEFORE, node, pair(first, second));
    if (known != UNKNOWN) {
      return known;
    }
    int y = order.greater(level);
    int high = whereBefore(t.high(node), swapped(first, x, y), swapped(second, x, y));
    int low = whereBefore(t.low(node), first, second);
    boolean same = low == t.low(node) && high == t.high(node);
    return t.remember(BEFORE, node, pair(first, second), same ? node : t.node(level, low, high));
  }

  int product(int left, int right, boolean multisets) {
    NodeTable t = table;
    int level = t.level(right);
    if (level == 0 || t.level(left) == 0) {
      return level == 0 ? t.scale(left, right) : t.scale(right, left);
    }
    int operation = multisets ? PRODUCT + 1 : PRODUCT;
    int known = t.recall(operation, right, left);
    if (known != UNKNOWN) {
      return known;
    }
    int high =
        swap(product(left, t.high(right), multisets), order.lesser(level), order.greater(level));
    return t.remember(
        operation, right, left, t.add(product(left, t.low(right), multisets), high, multisets));
  }

  int inverse(int node, boolean multisets) {
    NodeTable t = table;
    if (t.level(node) == 0) {
      return node;
    }
    int operation = multisets ? INVERSE + 1 : INVERSE;
    int known = t.recall(operation, node, 0);
    if (known != UNKNOWN) {
      return known;
    }
    int high =
        product(t.node(t.level(node), EMPTY, UNIT), inverse(t.high(node), multisets), multisets);
    return t.remember(operation, node, 0, t.add(inverse(t.low(node), multisets), high, multisets));
  }

  private int[] childrenOf(int x) {
    int[] room = children[x];
    if (room == null) {
      room = new int[order.size() + 1];
      children[x] = room;
    }
    Arrays.fill(room, x, room.length, EMPTY);
    return room;
  }

  private static int swapped(int value, int a, int b) {
    return value == a ? b : value == b ? a : value;
  }

  private static int pair(int a, int b) {
    return a << 18 | b << 4;
  }
}
