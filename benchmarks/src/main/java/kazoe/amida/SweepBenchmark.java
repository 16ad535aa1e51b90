package kazoe.amida;

import java.math.BigInteger;
import java.util.concurrent.TimeUnit;
import kazoe.job.Progress;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The passes that a(14) is made of, in nanoseconds an entry, beside a plain copy of the table. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(SweepBenchmark.ENTRIES)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xmx2g", "-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UseTransparentHugePages"})
@State(Scope.Thread)
public class SweepBenchmark {
  static final int ENTRIES = 39_916_800;

  private static final Shape SHAPE = new Shape(11);
  private static final Progress SILENT = work -> {};

  private final ChunkPool pool = new ChunkPool();
  private final Table ladders = LadderTable.build(SHAPE, pool, SILENT);
  private final Table target = new Table(SHAPE, SILENT);
  private final long[] input = new long[Shape.CHUNK];

  @Benchmark
  public void copy() {
    for (int chunk = 0; chunk < SHAPE.chunks(); chunk++) {
      ladders.read(chunk, input);
      target.write(chunk, input);
    }
  }

  @Benchmark
  public void sweepUncut(Blackhole results) {
    sweep(Cuts.NONE, results);
  }

  @Benchmark
  public void sweepCutAtFive(Blackhole results) {
    sweep(Cuts.at(5), results);
  }

  /** It multiplies half of the entries. */
  @Benchmark
  public BigInteger square() {
    return Pairing.square(SHAPE, ladders, SILENT);
  }

  private void sweep(Cuts cuts, Blackhole results) {
    var sweep = new Sweep(SHAPE, cuts, pool);
    for (int chunk : CosetOrder.of(SHAPE, cuts)) {
      ladders.read(chunk, input);
      results.consume(sweep.next(chunk, input));
    }
  }
}
