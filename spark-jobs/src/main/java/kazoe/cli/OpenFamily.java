package kazoe.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kazoe.job.RefusedException;
import kazoe.perm.PermutationMultiset;
import kazoe.perm.PermutationSet;
import kazoe.perm.PermutationSpace;
import kazoe.zdd.Best;
import kazoe.zdd.Family;
import kazoe.zdd.SetFamily;
import kazoe.zdd.SetSpace;
import kazoe.zdd.StoredFamily;

/**
 * A family of any kind, with what the commands need to know about that kind.
 *
 * @param <M> the members
 * @param <F> the family's class
 */
interface OpenFamily<M, F extends Family<M, F>> {
  /** Reads a family file. Every kind is listed here. */
  static OpenFamily<?, ?> read(Path file) {
    StoredFamily stored = UserFiles.read(file, StoredFamily::read);
    int universe = stored.signature().universe();
    return switch (stored.signature().kind()) {
      case SetFamily.KIND -> new OpenSets(new SetSpace(universe).load(stored));
      case PermutationSet.KIND -> {
        var space = new PermutationSpace(universe);
        yield new OpenPermutations<>(space.load(stored), space::load);
      }
      case PermutationMultiset.KIND -> {
        var space = new PermutationSpace(universe);
        yield new OpenPermutations<>(space.loadMultiset(stored), space::loadMultiset);
      }
      default ->
          throw new RefusedException(
              file
                  + " holds "
                  + stored.signature()
                  + ", which this release does not know; use a later Kazoe");
    };
  }

  F family();

  /** Loads a second family of the same signature into this one's space. */
  F load(StoredFamily other);

  F product(F other);

  M parse(String text);

  int[] numbers(M member);

  String text(M member);

  /** Returns the members that meet all conditions, as {@code family filter} takes them. */
  F filter(List<Integer> with, List<Integer> without, Map<Integer, Integer> entries);

  /** Returns a heaviest member, in the units of the weights, which may be negated first. */
  Optional<Best<M>> best(Weights weights, int sign);
}
