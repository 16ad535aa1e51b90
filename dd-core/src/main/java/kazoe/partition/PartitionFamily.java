package kazoe.partition;

import java.util.Optional;
import kazoe.job.RefusedException;
import kazoe.zdd.Best;
import kazoe.zdd.Diagram;
import kazoe.zdd.Family;
import kazoe.zdd.NodeTable;
import kazoe.zdd.Signature;
import kazoe.zdd.Snapshot;
import kazoe.zdd.StoredFamily;

/**
 * A family of partitions, in the order of their operation strings: greater numbers first, S last.
 */
public final class PartitionFamily extends Family<Partition, PartitionFamily> {
  /** The {@link Signature#kind} of these families. */
  public static final String KIND = "partitions";

  private final PartitionSpace space;

  PartitionFamily(PartitionSpace space, Diagram diagram) {
    super(diagram, space.encoding);
    this.space = space;
  }

  static PartitionFamily collect(
      PartitionSpace space, NodeTable table, Iterable<Partition> members) {
    return new PartitionFamily(space, diagramOf(table, space.encoding, members));
  }

  /**
   * Returns a stored family, in a new space with its elements' names.
   *
   * @throws RefusedException if it is not a family of partitions
   */
  public static PartitionFamily of(StoredFamily stored) {
    Signature signature = stored.signature();
    return (signature.names().isEmpty()
            ? new PartitionSpace(signature.universe())
            : new PartitionSpace(signature.names()))
        .load(stored);
  }

  /** Returns the space that this family belongs to. */
  public PartitionSpace space() {
    return space;
  }

  /**
   * Returns a member whose cells weigh the most, or nothing if the family is empty. The problem is
   * NP-hard, and this is a branch and bound search, for small sets.
   *
   * @param weights {@code weights[a - 1][b - 1]} counts when a and b, which differ, share a cell
   */
  public Optional<Best<Partition>> best(long[][] weights) {
    Snapshot nodes = snapshot();
    return new BestPartition(space.encoding, weights, space.encoding.speller(nodes))
        .find(nodes.root());
  }

  @Override
  protected PartitionFamily with(Diagram other) {
    return new PartitionFamily(space, other);
  }
}
