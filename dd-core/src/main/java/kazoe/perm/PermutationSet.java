package kazoe.perm;

import java.io.IOException;
import java.nio.file.Path;
import kazoe.job.RefusedException;
import kazoe.zdd.Diagram;
import kazoe.zdd.StoredFamily;

/** A set of permutations of 1..n, in lexicographic order. */
public final class PermutationSet extends PermutationFamily<PermutationSet> {
  /** The {@link kazoe.zdd.Signature#kind} of these families. */
  public static final String KIND = "permutations";

  PermutationSet(PermutationSpace space, Diagram diagram) {
    super(space, diagram, false);
  }

  /**
   * Reads a family file, into a new space.
   *
   * @throws RefusedException if it is damaged, or not a set of permutations
   */
  public static PermutationSet read(Path file) throws IOException {
    StoredFamily stored = StoredFamily.read(file);
    return new PermutationSpace(stored.signature().universe()).load(stored);
  }

  /** Returns the multiset that has each member once. */
  public PermutationMultiset toMultiset() {
    return new PermutationMultiset(space(), diagram());
  }

  @Override
  protected PermutationSet with(Diagram other) {
    return new PermutationSet(space(), other);
  }
}
