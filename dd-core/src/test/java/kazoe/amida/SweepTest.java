package kazoe.amida;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  @Property(tries = 80, seed = "1")
  void agreesWithTheRecurrenceForAnyCuts(@ForAll @IntRange(max = 8) int lines, @ForAll long seed) {
    var random = new SplittableRandom(seed);
    int cuts = random.nextInt(512) & random.nextInt(512);
    assertSweepAgrees(new Shape(lines), cuts, cuts & random.nextInt(512), seed);
  }

  @Test
  void agreesForEveryCombinationOfCutsInAChunk() {
    for (int cuts = 0; cuts < 128; cuts += 2) {
      assertSweepAgrees(new Shape(7), cuts, cuts, cuts);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 0b100, 0b101010})
  void agreesWhenSeveralPlacesPostWholeChunks(int cuts) {
    assertSweepAgrees(new Shape(9), cuts, cuts, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 8, 9, 10})
  void scratchStaysWithinItsEstimateAndTheEstimateIsClose(int lines) {
    var shape = new Shape(lines);
    var pool = new ChunkPool();
    var workspace = new Workspace(LadderTable.build(shape, pool, Obvious.SILENT), shape, pool);
    Peeling.tasks(lines, 3).forEach(steps -> workspace.run(shape, steps, Obvious.SILENT));

    long estimate = Sweep.scratchChunks(shape);
    assertThat((long) pool.size()).isBetween(estimate * 9 / 10 - 50, estimate);
  }

  @Property(tries = 40, seed = "2")
  void cosetOrderVisitsEachCosetInOnePiece(
      @ForAll @IntRange(min = 7, max = 10) int lines, @ForAll @IntRange(max = 31) int mask) {
    var shape = new Shape(lines);
    List<Integer> cuts =
        Obvious.placesIn(mask).stream().filter(place -> place <= shape.outerPlaces()).toList();
    int[] order = CosetOrder.of(shape, new Cuts(mask));

    List<List<Set<Integer>>> visited = new ArrayList<>();
    for (int i = 0; i < order.length; i++) {
      int[] w = Lehmer.unrank(lines, (long) order[i] * Shape.CHUNK);
      List<Set<Integer>> coset =
          cuts.stream()
              .map(cut -> Arrays.stream(w, 0, cut).boxed().collect(Collectors.toSet()))
              .toList();
      if (i > 0 && coset.equals(visited.get(visited.size() - 1))) {
        assertThat(order[i]).isGreaterThan(order[i - 1]);
      } else {
        visited.add(coset);
      }
    }
    assertThat(Set.copyOf(visited)).hasSameSizeAs(visited);
    assertThat(Arrays.stream(order).sorted().toArray())
        .isEqualTo(IntStream.range(0, shape.chunks()).toArray());
  }

  @Test
  void ranksAreLexicographic() {
    List<List<Integer>> all = Obvious.permutations(6);
    for (int rank = 0; rank < all.size(); rank++) {
      int[] w = all.get(rank).stream().mapToInt(Integer::intValue).toArray();
      assertThat(Lehmer.unrank(6, rank)).isEqualTo(w);
      assertThat(Lehmer.rank(w)).isEqualTo(rank);
    }
  }

  private static void assertSweepAgrees(Shape shape, int cuts, int ordering, long seed) {
    long[] x = Obvious.randomEntries(shape, seed, 30);
    long[] y = new long[x.length];
    var sweep = new Sweep(shape, new Cuts(cuts), new ChunkPool());
    for (int chunk : CosetOrder.of(shape, new Cuts(ordering))) {
      long[] swept = sweep.next(chunk, Obvious.chunkOf(x, chunk));
      System.arraycopy(swept, 0, y, chunk * Shape.CHUNK, shape.chunkLength());
    }
    assertThat(Arrays.mismatch(y, Obvious.sweep(shape.lines(), x, Obvious.placesIn(cuts))))
        .as("first wrong entry on %s lines with cuts %s", shape.lines(), Obvious.placesIn(cuts))
        .isEqualTo(-1);
  }
}
