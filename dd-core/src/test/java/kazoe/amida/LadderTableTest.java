package kazoe.amida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import kazoe.job.JobFailedException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LadderTableTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void countsTheLaddersThatCanBeDrawn(int lines) {
    var shape = new Shape(lines);

    assertThat(Obvious.entriesOf(shape, build(shape))).isEqualTo(Obvious.ladderCounts(lines));
  }

  /** The overflow proof rests on this. */
  @Property(tries = 30, seed = "1")
  void everySweepPeaksAtItsLastEntryAndBelowTheBound(
      @ForAll @IntRange(max = 7) int lines, @ForAll @IntRange(max = 127) int cuts) {
    var shape = new Shape(lines);
    Table table = build(shape);
    long[] y = Obvious.sweep(lines, Obvious.entriesOf(shape, table), Obvious.placesIn(cuts));

    assertThat(Arrays.stream(y).max().orElseThrow())
        .isEqualTo(y[y.length - 1])
        .isLessThanOrEqualTo(LadderTable.requireSweepsFit(shape, table, Obvious.SILENT));
  }

  @Test
  void theSelfCheckSeesAWrongEntry() {
    var shape = new Shape(7);
    long[] entries = Obvious.entriesOf(shape, build(shape));
    entries[300]++;

    assertThatThrownBy(
            () -> LadderTable.verify(shape, Obvious.tableOf(shape, entries), Obvious.SILENT))
        .isInstanceOf(JobFailedException.class)
        .hasMessageContaining("a(7) is 24698 by sweeping");
  }

  @Test
  void aBoundPast63BitsIsNotAccepted() {
    var shape = new Shape(2);
    Table table = Obvious.tableOf(shape, new long[] {1L << 31, 1L << 31});

    assertThatThrownBy(() -> LadderTable.requireSweepsFit(shape, table, Obvious.SILENT))
        .isInstanceOf(ArithmeticException.class);
  }

  private static Table build(Shape shape) {
    return LadderTable.build(shape, new ChunkPool(), Obvious.SILENT);
  }
}
