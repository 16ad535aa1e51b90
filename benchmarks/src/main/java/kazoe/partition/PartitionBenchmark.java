package kazoe.partition;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Builds the diagrams of L, all partitions of 100, and of Q, those with at most five cells. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 2, time = 2)
@Fork(1)
@State(Scope.Thread)
public class PartitionBenchmark {
  private static final int ELEMENTS = 100;

  @Param({"L", "Q"})
  String family = "L";

  @Benchmark
  public PartitionFamily direct() {
    return new PartitionSpace(ELEMENTS).within(limits());
  }

  @Benchmark
  public PartitionFamily algebra() {
    return new PartitionSpace(ELEMENTS).withinByAlgebra(limits());
  }

  private Limits limits() {
    return family.equals("L") ? Limits.NONE : Limits.NONE.cells(0, 5);
  }
}
