package kazoe.zdd;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What every kind of family must do, compared with a plain sorted map of multiplicities. */
public final class FamilyContract {
  private FamilyContract() {}

  /** Makes the family's table collect in the middle of an operation that adds enough nodes. */
  public static void collectAfter(Family<?, ?> family, int nodes) {
    family.diagram().table().collectAfter(nodes);
  }

  /** Checks every query. The model's order is the one that the family must list in. */
  public static <M> void assertHolds(
      Family<M, ?> family, SortedMap<M, BigInteger> model, Collection<M> universe) {
    assertThat(family.stream().toList()).isEqualTo(List.copyOf(model.keySet()));
    assertThat(family.isEmpty()).isEqualTo(model.isEmpty());
    BigInteger rank = BigInteger.ZERO;
    for (Map.Entry<M, BigInteger> entry : model.entrySet()) {
      assertThat(family.rank(entry.getKey())).isEqualTo(rank);
      assertThat(family.unrank(rank)).isEqualTo(entry.getKey());
      rank = rank.add(entry.getValue());
      assertThat(family.unrank(rank.subtract(BigInteger.ONE))).isEqualTo(entry.getKey());
    }
    assertThat(family.count()).isEqualTo(rank);
    assertThat(universe.stream().map(family::multiplicity).toList())
        .isEqualTo(
            universe.stream().map(member -> model.getOrDefault(member, BigInteger.ZERO)).toList());
    assertThat(StoredFamily.fromBytes(family.stored().toBytes())).isEqualTo(family.stored());
  }

  /** Checks that draws come as often as their multiplicities say, within five deviations. */
  public static <M> void assertSamplesUniformly(Family<M, ?> family) {
    int draws = 20_000;
    var random = new SplittableRandom(1);
    Map<M, Long> drawn =
        Stream.generate(() -> family.sample(random))
            .limit(draws)
            .collect(Collectors.groupingBy(member -> member, Collectors.counting()));
    assertThat(drawn.keySet()).containsExactlyInAnyOrderElementsOf(family);
    drawn.forEach(
        (member, times) -> {
          double expected =
              draws * family.multiplicity(member).doubleValue() / family.count().doubleValue();
          assertThat(Math.abs(times - expected))
              .as("%s", member)
              .isLessThan(5 * Math.sqrt(expected));
        });
  }
}
