package kazoe.zdd;

import static kazoe.zdd.NodeTable.EMPTY;
import static kazoe.zdd.NodeTable.UNIT;
import static kazoe.zdd.NodeTable.UNKNOWN;

/** The operations that look at the elements of sets. Several elements come as a one-set family. */
final class SetAlgebra {
  private static final int WITHOUT = NodeTable.FIRST_FREE_OPERATION;
  private static final int CONTAINING = WITHOUT + 1;
  private static final int TOGGLE = WITHOUT + 2;
  private static final int JOIN = WITHOUT + 3;
  private static final int WITHOUT_LEVEL = WITHOUT + 4;

  private final NodeTable table;

  SetAlgebra(NodeTable table) {
    this.table = table;
  }

  int without(int node, int elements) {
    NodeTable t = table;
    int level = t.level(node);
    int rest = elements;
    while (t.level(rest) > level) {
      rest = t.high(rest);
    }
    if (rest == UNIT) {
      return node;
    }
    if (t.high(rest) == UNIT) {
      return withoutLevel(node, t.level(rest));
    }
    int known = t.recall(WITHOUT, node, rest);
    if (known != UNKNOWN) {
      return known;
    }
    int low = without(t.low(node), rest);
    return t.remember(
        WITHOUT,
        node,
        rest,
        t.level(rest) == level ? low : rebuilt(node, low, without(t.high(node), rest)));
  }

  /** The test is apart from the recursion so that it is inlined, and most calls are never made. */
  private int withoutLevel(int node, int level) {
    int own = table.level(node);
    return own < level ? node : own == level ? table.low(node) : withoutLevelBelow(node, level);
  }

  private int withoutLevelBelow(int node, int level) {
    NodeTable t = table;
    int known = t.recall(WITHOUT_LEVEL, node, level);
    if (known != UNKNOWN) {
      return known;
    }
    return t.remember(
        WITHOUT_LEVEL,
        node,
        level,
        rebuilt(node, withoutLevel(t.low(node), level), withoutLevel(t.high(node), level)));
  }

  int containing(int node, int elements) {
    NodeTable t = table;
    if (elements == UNIT) {
      return node;
    }
    if (t.level(elements) > t.level(node)) {
      return EMPTY;
    }
    int known = t.recall(CONTAINING, node, elements);
    if (known != UNKNOWN) {
      return known;
    }
    boolean wanted = t.level(elements) == t.level(node);
    int low = wanted ? EMPTY : containing(t.low(node), elements);
    int high = containing(t.high(node), wanted ? t.high(elements) : elements);
    return t.remember(CONTAINING, node, elements, rebuilt(node, low, high));
  }

  int toggle(int node, int level) {
    NodeTable t = table;
    if (t.level(node) < level) {
      return t.node(level, EMPTY, node);
    }
    if (t.level(node) == level) {
      return t.node(level, /* low= */ t.high(node), /* high= */ t.low(node));
    }
    int known = t.recall(TOGGLE, node, level);
    if (known != UNKNOWN) {
      return known;
    }
    return t.remember(
        TOGGLE,
        node,
        level,
        rebuilt(node, toggle(t.low(node), level), toggle(t.high(node), level)));
  }

  int join(int left, int right) {
    NodeTable t = table;
    if (t.level(left) < t.level(right)) {
      return join(right, left);
    }
    if (right <= UNIT) {
      return right == UNIT ? left : EMPTY;
    }
    int known = t.recall(JOIN, left, right);
    if (known != UNKNOWN) {
      return known;
    }
    boolean shared = t.level(left) == t.level(right);
    int rightLow = shared ? t.low(right) : right;
    int high = join(t.high(left), rightLow);
    if (shared) {
      high = t.add(high, join(t.add(t.low(left), t.high(left), false), t.high(right)), false);
    }
    return t.remember(JOIN, left, right, t.node(t.level(left), join(t.low(left), rightLow), high));
  }

  /** Saves the lookup when a node is unchanged. */
  private int rebuilt(int node, int low, int high) {
    return low == table.low(node) && high == table.high(node)
        ? node
        : table.node(table.level(node), low, high);
  }
}
