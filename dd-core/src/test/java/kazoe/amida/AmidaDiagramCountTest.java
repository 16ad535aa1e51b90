package kazoe.amida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import kazoe.job.JobFailedException;
import kazoe.job.Run;
import kazoe.perm.PermutationMultiset;
import kazoe.perm.PermutationSpace;
import kazoe.zdd.StoredFamily;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmidaDiagramCountTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void everyAlgorithmAgreesWithTheTables(int algorithm) {
    List<BigInteger> expected =
        Run.of(AmidaCount.lines(0, 8).build()).execute().result().orElseThrow();

    assertThat(result(AmidaDiagramCount.lines(0, 8).algorithm(algorithm)).counts())
        .isEqualTo(expected);
    assertThat(result(AmidaDiagramCount.lines(0, 7).algorithm(algorithm).tasks(30)).counts())
        .isEqualTo(expected.subList(0, 8));
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "1, 3", "1, 4", "1, 6", "2, 1", "2, 4", "2, 7", "3, 2", "3, 5", "3, 7"})
  void theMergedDiagramIsTheOneOfASingleTask(int algorithm, int lines) {
    AmidaDiagramCount.Builder job =
        AmidaDiagramCount.lines(lines).algorithm(algorithm).keepingLadders();
    StoredFamily single = result(job.tasks(1)).ladders().orElseThrow();

    assertThat(job.tasks(1).build().taskCount()).isOne();
    assertThat(result(job).ladders()).contains(single);
    assertThat(result(job.tasks(25)).ladders()).contains(single);
  }

  @Test
  void theFirstAlgorithmKeepsEveryPermutationsLadders() {
    StoredFamily stored =
        result(AmidaDiagramCount.lines(6).algorithm(1).keepingLadders()).ladders().orElseThrow();
    PermutationMultiset ladders = new PermutationSpace(6).loadMultiset(stored);

    assertThat(ladders.stream().mapToLong(w -> ladders.multiplicity(w).longValueExact()).toArray())
        .isEqualTo(Obvious.ladderCounts(6));
  }

  @Test
  void splitsByTheFirstBarAndDeeperOnRequest() {
    assertThat(AmidaDiagramCount.lines(9).build().taskCount()).isEqualTo(7);
    assertThat(AmidaDiagramCount.lines(9).tasks(8).build().taskCount()).isEqualTo(42);
  }

  @Test
  void aDiagramThatDisagreesWithTheCountFailsTheJob() {
    AmidaDiagramCount.Builder job = AmidaDiagramCount.lines(5).keepingLadders();
    var wrong =
        new DiagramCounts(List.of(BigInteger.valueOf(61)), result(job).ladders().orElseThrow());

    assertThatThrownBy(() -> job.build().check(wrong))
        .isInstanceOf(JobFailedException.class)
        .hasMessageContainingAll("62", "61");
  }

  private static DiagramCounts result(AmidaDiagramCount.Builder job) {
    return Run.of(job.build()).execute().result().orElseThrow();
  }
}
