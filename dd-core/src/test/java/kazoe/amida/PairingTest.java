package kazoe.amida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairingTest {
  @Property(tries = 60, seed = "1")
  void pairsExactlyFarBeyond64Bits(
      @ForAll @IntRange(max = 8) int lines,
      @ForAll @IntRange(min = 1, max = 55) int bits,
      @ForAll long seed) {
    var shape = new Shape(lines);
    long[] x = Obvious.randomEntries(shape, seed, bits);
    long[] y = Obvious.randomEntries(shape, seed + 1, 55);
    Table table = Obvious.tableOf(shape, y);
    var pairing = new Pairing(shape, table);
    for (int chunk = 0; chunk < shape.chunks(); chunk++) {
      pairing.add(chunk, Obvious.chunkOf(x, chunk));
    }

    assertThat(pairing.value()).isEqualTo(Obvious.pairing(x, y));
    assertThat(Pairing.square(shape, table, Obvious.SILENT)).isEqualTo(Obvious.pairing(y, y));
  }

  @Property(tries = 30, seed = "2")
  void pairsWithTheMirrorImage(@ForAll @IntRange(min = 2, max = 8) int lines, @ForAll long seed) {
    var shape = new Shape(lines);
    long[] x = Obvious.randomEntries(shape, seed, 50);

    assertThat(MirrorPairing.of(shape, Obvious.tableOf(shape, x), Obvious.SILENT))
        .isEqualTo(Obvious.pairing(x, Obvious.mirrored(lines, x)));
  }

  @Test
  void carriesWhenEveryLowWordIsFull() {
    long[] x = new long[Shape.CHUNK];
    long[] y = new long[Shape.CHUNK];
    Arrays.fill(x, (1L << 32) - 1);
    Arrays.fill(y, (1L << 32) + 1);
    var sum = new ProductSum();
    sum.addReversed(x, y, y.length - 1, x.length);
    sum.addReversed(x, y, y.length - 1, x.length);

    assertThat(sum.value()).isEqualTo(Obvious.pairing(x, y).shiftLeft(1));
  }

  @ParameterizedTest
  @ValueSource(ints = {58, 59, 62})
  void aSumOfProductsThrowsInsteadOfWrapping(int bits) {
    long[] x = new long[Shape.CHUNK];
    Arrays.fill(x, 1L << bits);
    var sum = new ProductSum();

    assertThatThrownBy(
            () -> IntStream.range(0, 4).forEach(i -> sum.addReversed(x, x, x.length - 1, x.length)))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aSumOfSweepsMayReachButNotPass63Bits() {
    var sum = new ChunkSum(new Shape(2));
    long[] addend = new long[Shape.CHUNK];
    addend[1] = Long.MAX_VALUE / 2;
    sum.add(addend, true);
    addend[1] = 1;

    assertThatThrownBy(() -> sum.add(addend, true)).isInstanceOf(ArithmeticException.class);
    sum.add(addend, false);
    assertThat(sum.entries()[1]).isEqualTo(Long.MAX_VALUE);
    assertThatThrownBy(() -> sum.add(addend, false)).isInstanceOf(ArithmeticException.class);
  }
}
