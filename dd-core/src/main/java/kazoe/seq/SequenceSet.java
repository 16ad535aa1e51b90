package kazoe.seq;

import java.util.List;
import kazoe.zdd.Diagram;
import kazoe.zdd.Family;
import kazoe.zdd.NodeTable;
import kazoe.zdd.Signature;

/** A set of sequences, in lexicographic order. Common prefixes and suffixes share their nodes. */
public final class SequenceSet extends Family<List<Integer>, SequenceSet> {
  /** The {@link Signature#kind} of these families. */
  public static final String KIND = "sequences";

  private static final int CONCAT = NodeTable.FIRST_FREE_OPERATION;

  private final SequenceSpace space;

  SequenceSet(SequenceSpace space, Diagram diagram) {
    super(diagram, space.encoding);
    this.space = space;
  }

  static SequenceSet collect(SequenceSpace space, Iterable<? extends List<Integer>> members) {
    return new SequenceSet(space, diagramOf(space.table, space.encoding, members));
  }

  /** Returns the space that this set belongs to. */
  public SequenceSpace space() {
    return space;
  }

  /** Returns each sequence of this set followed by each of another. */
  public SequenceSet concat(SequenceSet other) {
    Diagram right = operand(other);
    return with(space.table.compute(() -> concat(diagram().root(), right.root())));
  }

  /** Returns the diagram, for a kind of family that is encoded as sequences. */
  public Diagram asDiagram() {
    return diagram();
  }

  private int concat(int left, int right) {
    NodeTable t = space.table;
    if (left <= NodeTable.UNIT || right == NodeTable.EMPTY) {
      return left == NodeTable.UNIT ? right : NodeTable.EMPTY;
    }
    int known = t.recall(CONCAT, left, right);
    if (known != NodeTable.UNKNOWN) {
      return known;
    }
    int low = concat(t.low(left), right);
    int high = concat(t.high(left), right);
    // Where the left set has the empty sequence, the right one may start with any symbol.
    int both =
        t.level(low) < t.level(left)
            ? t.node(t.level(left), low, high)
            : t.add(low, t.node(t.level(left), NodeTable.EMPTY, high), false);
    return t.remember(CONCAT, left, right, both);
  }

  @Override
  protected SequenceSet with(Diagram other) {
    return new SequenceSet(space, other);
  }
}
