package kazoe.amida;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kazoe.job.Sizes;
import kazoe.perm.PermutationSpace;
import kazoe.zdd.StoredFamily;
import org.jspecify.annotations.Nullable;

/** The result of an {@link AmidaDiagramCount}. */
public final class DiagramCounts {
  private final List<BigInteger> counts;
  private final @Nullable StoredFamily ladders;

  DiagramCounts(List<BigInteger> counts, @Nullable StoredFamily ladders) {
    this.counts = counts;
    this.ladders = ladders;
  }

  /** Returns one count for each number of lines, in ascending order. */
  public List<BigInteger> counts() {
    return counts;
  }

  /**
   * Returns, if the job keeps it, the multiset of the permutations of all ladders that the
   * algorithm drew. The reversal's multiplicity is the count.
   */
  public Optional<StoredFamily> ladders() {
    return Optional.ofNullable(ladders);
  }

  DiagramCounts plus(DiagramCounts other) {
    return new DiagramCounts(Sizes.add(counts, other.counts), sum(ladders, other.ladders));
  }

  private static @Nullable StoredFamily sum(
      @Nullable StoredFamily left, @Nullable StoredFamily right) {
    if (left == null || right == null) {
      return left == null ? right : left;
    }
    var space = new PermutationSpace(left.signature().universe());
    return space.loadMultiset(left).plus(space.loadMultiset(right)).stored();
  }

  /** A line of counts, and then the family file, if there is one. */
  byte[] toBytes() {
    var bytes = new ByteArrayOutputStream();
    bytes.writeBytes(Sizes.encode(counts));
    bytes.write('\n');
    ladders().ifPresent(family -> bytes.writeBytes(family.toBytes()));
    return bytes.toByteArray();
  }

  static DiagramCounts fromBytes(byte[] bytes) {
    int lineEnd = 0;
    while (bytes[lineEnd] != '\n') {
      lineEnd++;
    }
    byte[] family = Arrays.copyOfRange(bytes, lineEnd + 1, bytes.length);
    return new DiagramCounts(
        Sizes.decode(Arrays.copyOf(bytes, lineEnd)),
        family.length == 0 ? null : StoredFamily.fromBytes(family));
  }
}
