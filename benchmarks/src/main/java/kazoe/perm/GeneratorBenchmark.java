package kazoe.perm;

import com.google.common.collect.Collections2;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.collections4.iterators.PermutationIterator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds a permutation of 11. Each one's first and last entries go into a running hash. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(GeneratorBenchmark.PERMUTATIONS)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 2, time = 2)
@Fork(1)
@State(Scope.Thread)
public class GeneratorBenchmark {
  static final int PERMUTATIONS = 39_916_800;

  private static final int LENGTH = 11;

  private final List<Integer> items = IntStream.range(0, LENGTH).boxed().toList();
  private long hash;

  /** Only Kazoe's benchmark has this parameter. */
  @State(Scope.Thread)
  public static class Choice {
    @Param GeneratorMethod method = GeneratorMethod.SUCCESSOR;
  }

  @Benchmark
  public long kazoe(Choice choice) {
    Arrangements.of(items)
        .visit(choice.method, BigInteger.ZERO, symbols -> consume(symbols[0], symbols[LENGTH - 1]));
    return hash;
  }

  @Benchmark
  public long guava() {
    return consumeAll(Collections2.orderedPermutations(items).iterator());
  }

  @Benchmark
  public long commonsCollections() {
    return consumeAll(new PermutationIterator<>(items));
  }

  private long consumeAll(Iterator<List<Integer>> permutations) {
    while (permutations.hasNext()) {
      List<Integer> permutation = permutations.next();
      consume(permutation.get(0), permutation.get(LENGTH - 1));
    }
    return hash;
  }

  private boolean consume(int first, int last) {
    hash = 3 * hash + (first ^ last);
    return true;
  }
}
