package kazoe.perm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import kazoe.zdd.Best;
import kazoe.zdd.FamilyContract;
import kazoe.zdd.NodeLimits;
import kazoe.zdd.SetSpace;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class PermutationFamilyTest {
  private static final BigInteger ZERO = BigInteger.ZERO;

  @Property(tries = 200, seed = "1")
  void setsAgreeWithPlainOnesThroughCollections(
      @ForAll @IntRange(min = 1, max = 5) int n, @ForAll long seed) {
    var random = new SplittableRandom(seed);
    var space = new PermutationSpace(n, new NodeLimits(1, 100_000));
    SortedMap<Permutation, BigInteger> left = randomModel(n, 1, random);
    SortedMap<Permutation, BigInteger> right = randomModel(n, 1, random);

    assertOperations(
        space.of(left.keySet()),
        space.of(right.keySet()),
        left,
        right,
        times -> times.min(BigInteger.ONE),
        random);
  }

  @Property(tries = 200, seed = "2")
  void multisetsAgreeWithPlainOnesThroughCollections(
      @ForAll @IntRange(min = 1, max = 4) int n,
      @ForAll @IntRange(min = 1, max = 100) int bits,
      @ForAll long seed) {
    var random = new SplittableRandom(seed);
    var space = new PermutationSpace(n, new NodeLimits(1, 1_000_000));
    SortedMap<Permutation, BigInteger> left = randomModel(n, bits, random);
    SortedMap<Permutation, BigInteger> right = randomModel(n, bits, random);
    PermutationMultiset a = multiset(space, left);
    PermutationMultiset b = multiset(space, right);

    assertOperations(a, b, left, right, times -> times, random);
    FamilyContract.assertHolds(
        a.plus(b),
        model(n, w -> left.getOrDefault(w, ZERO).add(right.getOrDefault(w, ZERO))),
        all(n));
    assertThat((Object) a.plus(a)).isEqualTo(a.times(BigInteger.TWO));
    assertThat((Object) a.support()).isEqualTo(space.of(left.keySet()));
    assertThat((Object) space.loadMultiset(a.stored())).isEqualTo(a);
  }

  private static <F extends PermutationFamily<F>> void assertOperations(
      F a,
      F b,
      Map<Permutation, BigInteger> left,
      Map<Permutation, BigInteger> right,
      UnaryOperator<BigInteger> cap,
      SplittableRandom random) {
    int n = a.space().size();
    int i = 1 + random.nextInt(n);
    int j = 1 + random.nextInt(n);
    Permutation swap =
        Permutation.of(IntStream.rangeClosed(1, n).map(v -> v == i ? j : v == j ? i : v).toArray());
    Function<Permutation, BigInteger> x = w -> left.getOrDefault(w, ZERO);
    Function<Permutation, BigInteger> y = w -> right.getOrDefault(w, ZERO);
    BiConsumer<Supplier<F>, Function<Permutation, BigInteger>> check =
        (operation, expected) -> {
          FamilyContract.collectAfter(a, random.nextInt(8));
          FamilyContract.assertHolds(operation.get(), model(n, expected.andThen(cap)), all(n));
        };

    check.accept(() -> a.union(b), w -> x.apply(w).max(y.apply(w)));
    check.accept(() -> a.intersect(b), w -> x.apply(w).min(y.apply(w)));
    check.accept(() -> a.minus(b), w -> x.apply(w).subtract(y.apply(w)).max(ZERO));
    check.accept(() -> a.swapValues(i, j), w -> x.apply(w.times(swap)));
    check.accept(() -> a.swapPositions(i, j), w -> x.apply(swap.times(w)));
    check.accept(a::inverse, w -> x.apply(w.inverse()));
    check.accept(() -> a.whereEntry(i, j), w -> w.get(i) == j ? x.apply(w) : ZERO);
    check.accept(
        () -> a.whereBefore(i, j),
        w -> w.inverse().get(i) < w.inverse().get(j) ? x.apply(w) : ZERO);
    check.accept(
        () -> a.product(b),
        w ->
            left.keySet().stream()
                .map(u -> x.apply(u).multiply(y.apply(u.inverse().times(w))))
                .reduce(ZERO, BigInteger::add));
    check.accept(() -> a, x);
  }

  @Property(tries = 150, seed = "3")
  void theBestPermutationIsTheHeaviest(@ForAll @IntRange(max = 6) int n, @ForAll long seed) {
    var random = new SplittableRandom(seed);
    Set<Permutation> members = randomModel(n, 1, random).keySet();
    long[][] weights =
        Stream.generate(() -> random.longs(n, -9, 10).toArray()).limit(n).toArray(long[][]::new);
    Function<Permutation, BigInteger> weigh =
        w ->
            BigInteger.valueOf(
                IntStream.range(0, n).mapToLong(i -> weights[i][w.get(i + 1) - 1]).sum());

    Optional<Best<Permutation>> best = new PermutationSpace(n).of(members).best(weights);

    assertThat(best.map(Best::weight))
        .isEqualTo(members.stream().map(weigh).max(Comparator.naturalOrder()))
        .isEqualTo(best.map(Best::member).filter(members::contains).map(weigh));
  }

  @Test
  @Timeout(60)
  void theBestOfAllPermutationsNeedsNoSearch() {
    long[][] products =
        IntStream.rangeClosed(1, 60)
            .mapToObj(i -> LongStream.rangeClosed(1, 60).map(v -> -i * v).toArray())
            .toArray(long[][]::new);

    assertThat(new PermutationSpace(60).all().best(products).orElseThrow().member())
        .isEqualTo(Permutation.reversal(60));
  }

  @Test
  void multiplyingAppliesTheLeftFactorFirst() {
    assertThat(Permutation.of(2, 1, 3, 4).times(Permutation.of(4, 1, 3, 2)))
        .isEqualTo(Permutation.of(1, 4, 3, 2));
  }

  @Test
  void allPermutationsTakeOneNodeForEachTransposition() {
    assertThat(new PermutationSpace(15).all().nodeCount()).isEqualTo(105);
    assertThat(new PermutationSpace(15).all().count()).isEqualTo(1_307_674_368_000L);
    assertThat(new PermutationSpace(0).all().stream()).containsExactly(Permutation.of());
  }

  @Test
  void aHundredThousandLevelsWork() {
    PermutationSet all = new PermutationSpace(450).all();

    PermutationSet some = all.whereEntry(450, 450).swapValues(449, 450);

    assertThat(some.count().multiply(BigInteger.valueOf(450))).isEqualTo(all.count());
    assertThat(some.sample(new SplittableRandom(1)).get(450)).isEqualTo(449);
    assertThat(all.rank(Permutation.reversal(450))).isEqualTo(all.count().subtract(BigInteger.ONE));
  }

  @Test
  void samplesFollowTheMultiplicities() {
    var space = new PermutationSpace(3);

    FamilyContract.assertSamplesUniformly(
        space
            .all()
            .toMultiset()
            .plus(space.multisetOf(Collections.nCopies(4, Permutation.of(2, 3, 1)))));
  }

  @Test
  void kindsAndSizesAreNotMixed() {
    var space = new PermutationSpace(3);

    assertThatThrownBy(() -> space.all().product(new PermutationSpace(4).all()))
        .hasMessageContainingAll("1..3", "1..4");
    assertThatThrownBy(() -> space.load(space.all().toMultiset().stored()))
        .hasMessageContaining("permutation-multiset");
    assertThatThrownBy(() -> space.load(new SetSpace(3).all().stored()))
        .hasMessageContaining("holds sets");
    assertThatThrownBy(() -> space.of(Permutation.identity(2)))
        .hasMessageContaining("does not belong");
    assertThatThrownBy(() -> Permutation.of(1, 3, 3))
        .hasMessageContaining("entry 3 is 3, as entry 2 is");
  }

  private static PermutationMultiset multiset(
      PermutationSpace space, Map<Permutation, BigInteger> model) {
    return model.entrySet().stream()
        .map(entry -> space.of(entry.getKey()).toMultiset().times(entry.getValue()))
        .reduce(space.none().toMultiset(), PermutationMultiset::plus);
  }

  private static SortedMap<Permutation, BigInteger> randomModel(
      int n, int bits, SplittableRandom random) {
    double density = random.nextDouble();
    var source = new Random(random.nextLong());
    return model(n, w -> random.nextDouble() < density ? new BigInteger(bits, source) : ZERO);
  }

  private static SortedMap<Permutation, BigInteger> model(
      int n, Function<Permutation, BigInteger> times) {
    var model = new TreeMap<Permutation, BigInteger>();
    all(n).forEach(w -> model.put(w, times.apply(w)));
    model.values().removeIf(ZERO::equals);
    return model;
  }

  /** Puts n into every gap of every smaller permutation. */
  private static List<Permutation> all(int n) {
    if (n == 0) {
      return List.of(Permutation.of());
    }
    return all(n - 1).stream()
        .flatMap(
            w ->
                IntStream.rangeClosed(1, n)
                    .mapToObj(
                        gap ->
                            Permutation.of(
                                IntStream.rangeClosed(1, n)
                                    .map(i -> i == gap ? n : w.get(i < gap ? i : i - 1))
                                    .toArray())))
        .toList();
  }
}
