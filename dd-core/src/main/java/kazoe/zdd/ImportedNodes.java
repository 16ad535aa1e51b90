package kazoe.zdd;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.OptionalInt;
import kazoe.job.RefusedException;

/** The nodes of another tool's text as they are read, under that tool's own ids and numbers. */
final class ImportedNodes {
  private final Tokens tokens;
  private final boolean countsFromRoot;
  private final Long2IntOpenHashMap byId = new Long2IntOpenHashMap();
  private final IntArrayList fields = Snapshot.terminalFields();
  private final int mostNodes = NodeLimits.ofHeap().budget() / 3; // They are copied twice more.
  private int greatest;
  private int declared;
  private int root;

  ImportedNodes(Tokens tokens, boolean countsFromRoot) {
    this.tokens = tokens;
    this.countsFromRoot = countsFromRoot;
  }

  /** Returns the new node's number. Numbers go up by one. */
  int add(int element, int low, int high) {
    for (int child : new int[] {low, high}) {
      int below = fields.getInt(child * Snapshot.FIELDS);
      if (child > NodeTable.UNIT && (countsFromRoot ? below <= element : below >= element)) {
        throw tokens.fault(
            "a node of element " + element + " has a child of element " + below + ", out of order");
      }
    }
    if (fields.size() / Snapshot.FIELDS > mostNodes) {
      throw new NodeBudgetException(fields.size() / Snapshot.FIELDS);
    }
    greatest = Math.max(greatest, element);
    fields.addElements(fields.size(), new int[] {element, low, high});
    return fields.size() / Snapshot.FIELDS - 1;
  }

  void name(long id, int node) {
    if (byId.put(id, node) != 0) {
      throw tokens.fault("node " + Long.toUnsignedString(id) + " is defined twice");
    }
  }

  int named(long id) {
    int node = byId.get(id);
    if (node == 0) {
      throw tokens.fault(
          "node "
              + Long.toUnsignedString(id)
              + " is used before it is defined, so the diagram is cyclic or incomplete");
    }
    return node;
  }

  ImportedNodes rootedAt(int node, int declaredUniverse) {
    root = node;
    declared = declaredUniverse;
    return this;
  }

  SetFamily toFamily(OptionalInt given) {
    int universe = given.orElse(Math.max(declared, greatest));
    if (universe < greatest) {
      throw new RefusedException(
          "it has element " + greatest + ", outside the universe 1.." + universe);
    }
    var space = new SetSpace(universe);
    int[] all = fields.toIntArray();
    if (!countsFromRoot) {
      Diagram upsideDown = new Snapshot(all, root).loadInto(new NodeTable(NodeLimits.ofHeap()));
      return space.build(new Reversal(upsideDown.snapshot()));
    }
    for (int at = 2 * Snapshot.FIELDS; at < all.length; at += Snapshot.FIELDS) {
      all[at] = space.encoding.flip(all[at]);
    }
    return new SetFamily(space, new Snapshot(all, root).loadInto(space.table));
  }
}
