package kazoe.amida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.Stream;
import kazoe.job.JobSpec;
import kazoe.job.Memory;
import kazoe.job.RefusedException;
import kazoe.job.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmidaCountTest {
  /** OEIS A006245 (The OEIS Foundation), after a(0) = 1. */
  private static final List<BigInteger> PUBLISHED =
      Stream.of(
              "1 1 1 2 8 62 908 24698 1232944 112018190 18410581880 5449192389984"
                  .concat(" 2894710651370536 2752596959306389652")
                  .split(" "))
          .map(BigInteger::new)
          .toList();

  private static final long GB = 1_000_000_000L;

  @ParameterizedTest
  @CsvSource({"1, 12", "2, 13", "3, 13"})
  void everyPeelingGivesThePublishedTerms(int peel, int last) {
    assertThat(result(AmidaCount.lines(0, last).peel(peel).build()))
        .isEqualTo(PUBLISHED.subList(0, last + 1));
    for (int lines = 0; lines <= 10; lines++) {
      assertThat(result(AmidaCount.lines(lines).peel(peel).build()))
          .containsExactly(PUBLISHED.get(lines));
    }
  }

  @Test
  void countsInOneCall() {
    assertThat(Amida.count(11)).isEqualTo(PUBLISHED.get(11));
  }

  @Test
  void fifteenLinesRunOnTwoThreadsWithinTheirBudget() {
    AmidaCount job = AmidaCount.lines(15).build(10 * GB);

    assertThat(job.spec().intParameter("peel")).isEqualTo(3);
    assertThat(Memory.heapFor(job.memory().bytesFor(2))).isLessThan(20 * GB);
  }

  @Test
  void theLeastMemoryThatFitsIsAcceptedAndAByteLessIsNot() {
    for (int lines = 10; lines <= 15; lines++) {
      long least = AmidaCount.lines(lines).peel(3).build(Long.MAX_VALUE).memory().bytesFor(1);
      assertThat(AmidaCount.lines(lines).build(least).spec().intParameter("peel")).isEqualTo(3);
      assertRefused(AmidaCount.lines(lines), least - 1, "N from 0 to " + (lines - 1) + " fits");
    }
  }

  @Test
  void refusalsNameTheCauseAndWhatWouldFit() {
    assertRefused(AmidaCount.lines(-1), GB, "cannot be negative; N from 0 to 14 fits");
    assertRefused(AmidaCount.lines(5, 3), GB, "write 3..5");
    assertRefused(AmidaCount.lines(15), GB, "N=15 needs 8.8 GB", "N from 0 to 14 fits");
    assertRefused(AmidaCount.lines(14).peel(2), GB, "with --peel 2", "--peel 3 fits");
    assertRefused(AmidaCount.lines(16), Long.MAX_VALUE, "63 bits", "N from 0 to 15 fits");
    assertRefused(AmidaCount.lines(15).peel(2), Long.MAX_VALUE, "63 bits", "--peel 3 fits");
    assertRefused(AmidaCount.lines(0, Integer.MAX_VALUE), GB, "too large");
    assertThatThrownBy(() -> AmidaCount.lines(9).peel(4)).hasMessageContaining("peel 1, 2 or 3");
  }

  @Test
  void aJobIsRebuiltFromItsSpecOnly() {
    JobSpec spec = AmidaCount.lines(4, 9).peel(2).build().spec();

    assertThat(AmidaCount.of(spec).spec()).isEqualTo(spec);
    assertThatThrownBy(() -> AmidaCount.of(new JobSpec(spec.kind(), 2, spec.parameters())))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("later Kazoe");
  }

  @Test
  void tasksReportTheWorkThatTheyAnnounce() {
    AmidaCount job = AmidaCount.lines(13).build();
    var reported = new DoubleAdder();
    job.newWorker(Obvious.SILENT).run(0, reported::add);

    assertThat(reported.sum() / job.work(0)).isBetween(0.9, 1.0);
  }

  private static List<BigInteger> result(AmidaCount job) {
    return Run.of(job).execute().result().orElseThrow();
  }

  private static void assertRefused(AmidaCount.Builder builder, long memory, String... parts) {
    assertThatThrownBy(() -> builder.build(memory))
        .isInstanceOf(RefusedException.class)
        .hasMessageContainingAll(parts);
  }
}
