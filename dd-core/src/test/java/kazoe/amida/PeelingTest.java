package kazoe.amida;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Random tables are used for H, so that a wrong weight cannot hide behind a coincidence. */
class PeelingTest {
  @Property(tries = 25, seed = "1")
  void theTasksAddUpToThePlainSums(@ForAll @IntRange(max = 7) int n, @ForAll long seed) {
    var shape = new Shape(n);
    long[] h = mirrorSymmetric(n, Obvious.randomEntries(shape, seed, 20));
    long[][] y = new long[n + 1][];
    Arrays.setAll(y, k -> Obvious.sweep(n, h, Set.of(k)));
    BigInteger two = BigInteger.ZERO;
    BigInteger three = BigInteger.ZERO;
    for (int j = 0; j <= n; j++) {
      two = two.add(Obvious.pairing(y[j], h));
      for (int i = 0; i <= j; i++) {
        long[] x = Obvious.sweep(n, h, new HashSet<>(List.of(i, j)));
        for (int k = i; k <= j; k++) {
          three = three.add(Obvious.pairing(x, y[k]).shiftLeft(1));
        }
      }
    }

    assertThat(sumOfTasks(shape, h, 1)).isEqualTo(Obvious.pairing(h, h));
    assertThat(sumOfTasks(shape, h, 2)).isEqualTo(two);
    assertThat(sumOfTasks(shape, h, 3)).isEqualTo(three);
  }

  private static BigInteger sumOfTasks(Shape shape, long[] h, int peeled) {
    var workspace = new Workspace(Obvious.tableOf(shape, h), shape, new ChunkPool());
    return Peeling.tasks(shape.lines(), peeled).stream()
        .map(steps -> workspace.run(shape, steps, Obvious.SILENT))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static long[] mirrorSymmetric(int n, long[] x) {
    long[] mirrored = Obvious.mirrored(n, x);
    return IntStream.range(0, x.length).mapToLong(r -> x[r] + mirrored[r]).toArray();
  }
}
