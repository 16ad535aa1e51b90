package kazoe.zdd;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Turns a diagram upside down: its level i becomes element i. Going up from the terminal, a state
 * is the set of nodes below that accept the decisions so far and that a node further up points to.
 */
final class Reversal implements FamilySpec<IntList> {
  private static final int ABOVE_ALL = Integer.MAX_VALUE;

  private final Snapshot diagram;

  /** By node: its parents, from the lowest level up. */
  private final IntList[] parents;

  Reversal(Snapshot diagram) {
    this.diagram = diagram;
    this.parents = new IntList[diagram.size()];
    Arrays.setAll(parents, node -> new IntArrayList(1));
    int[] byLevel = IntStream.range(2, diagram.size()).toArray();
    IntArrays.quickSort(byLevel, (one, other) -> diagram.level(one) - diagram.level(other));
    for (int node : byLevel) {
      parents[diagram.low(node)].add(node);
      if (diagram.high(node) != diagram.low(node)) {
        parents[diagram.high(node)].add(node);
      }
    }
  }

  @Override
  public Step<IntList> root() {
    return diagram.root() == NodeTable.EMPTY
        ? Step.reject()
        : goOn(IntArrayList.of(NodeTable.UNIT), 0);
  }

  @Override
  public Step<IntList> child(IntList accepting, int level, boolean included) {
    var next = new IntArrayList();
    for (int i = 0; i < accepting.size(); i++) {
      int node = accepting.getInt(i);
      int at = firstParentAbove(node, level - 1);
      for (; levelOfParent(node, at) == level; at++) {
        int parent = parents[node].getInt(at);
        if ((included ? diagram.high(parent) : diagram.low(parent)) == node) {
          next.add(parent);
        }
      }
      // An edge that skips this level leaves its element out.
      if (!included && at < parents[node].size()) {
        next.add(node);
      }
    }
    return goOn(next, level);
  }

  private Step<IntList> goOn(IntArrayList accepting, int level) {
    if (accepting.contains(diagram.root())) {
      return Step.accept();
    }
    accepting.unstableSort(null);
    int nextLevel =
        accepting
            .intStream()
            .map(node -> levelOfParent(node, firstParentAbove(node, level)))
            .min()
            .orElse(ABOVE_ALL);
    return nextLevel == ABOVE_ALL ? Step.reject() : Step.at(nextLevel, accepting);
  }

  private int levelOfParent(int node, int index) {
    return index < parents[node].size() ? diagram.level(parents[node].getInt(index)) : ABOVE_ALL;
  }

  private int firstParentAbove(int node, int level) {
    int from = 0;
    int to = parents[node].size();
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (levelOfParent(node, middle) > level) {
        to = middle;
      } else {
        from = middle + 1;
      }
    }
    return from;
  }
}
