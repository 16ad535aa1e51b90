package kazoe.zdd;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.TreeMap;

/**
 * Builds a spec: first all its states, element by element, and then their nodes from the bottom.
 */
final class TopDown<S> {
  private final NodeTable table;
  private final int elements;
  private final FamilySpec<S> spec;

  /** By element: the states that wait to decide it, with their numbers. 0 and 1 are terminals. */
  private final TreeMap<Integer, Object2IntOpenHashMap<S>> waiting = new TreeMap<>();

  private int states = 2;

  /** For each state that has been decided: its number, its element and its two children. */
  private final IntArrayList decided = new IntArrayList();

  TopDown(NodeTable table, int elements, FamilySpec<S> spec) {
    this.table = table;
    this.elements = elements;
    this.spec = spec;
  }

  Diagram build() {
    int root = numberOf(spec.root(), 0);
    while (!waiting.isEmpty()) {
      var next = waiting.pollFirstEntry();
      int element = next.getKey();
      for (var entry : next.getValue().object2IntEntrySet()) {
        decided.add(entry.getIntValue());
        decided.add(element);
        decided.add(numberOf(spec.child(entry.getKey(), element, false), element));
        decided.add(numberOf(spec.child(entry.getKey(), element, true), element));
      }
    }
    int[] nodes = new int[states];
    nodes[NodeTable.UNIT] = NodeTable.UNIT;
    int[] all = decided.elements();
    return table.compute(
        () -> {
          for (int at = decided.size() - 4; at >= 0; at -= 4) {
            nodes[all[at]] =
                table.node(elements + 1 - all[at + 1], nodes[all[at + 2]], nodes[all[at + 3]]);
          }
          return nodes[root];
        });
  }

  private int numberOf(Step<S> step, int decidedElement) {
    S state = step.state();
    int element = step.elementAfter(decidedElement);
    if (element <= decidedElement || element > elements + 1) {
      throw new IllegalArgumentException(
          "the spec goes from element %s to %s, among %s"
              .formatted(decidedElement, element, elements));
    }
    if (state == null || element > elements) {
      return step.rejects() ? NodeTable.EMPTY : NodeTable.UNIT;
    }
    int number =
        waiting
            .computeIfAbsent(element, key -> new Object2IntOpenHashMap<>())
            .putIfAbsent(state, states);
    if (number == 0 && states - 2 >= table.budget()) {
      throw new NodeBudgetException(table.budget());
    }
    return number == 0 ? states++ : number;
  }
}
