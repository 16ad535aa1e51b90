package kazoe.amida;

import java.math.BigInteger;
import java.util.List;
import kazoe.amida.Step.Gather;
import kazoe.amida.Step.Mirror;
import kazoe.amida.Step.Operand;
import kazoe.amida.Step.Pair;
import kazoe.amida.Step.Square;
import kazoe.job.Progress;
import org.jspecify.annotations.Nullable;

/** The memory of one running task, and the steps done on it. */
final class Workspace {
  private final Table ladders;
  private final Shape largest;
  private final ChunkPool pool;
  private @Nullable Table gathered;

  /** Takes H, on the largest shape that any task will have. */
  Workspace(Table ladders, Shape largest, ChunkPool pool) {
    this.ladders = ladders;
    this.largest = largest;
    this.pool = pool;
  }

  /** Returns the count that the steps add up to. */
  BigInteger run(Shape shape, List<Step> steps, Progress progress) {
    BigInteger count = BigInteger.ZERO;
    boolean empty = true;
    for (Step step : steps) {
      var meter = new Meter(progress, step.cost() * shape.chunkLength());
      if (step instanceof Gather gather) {
        gather(shape, gather, table(Operand.G, progress), empty, meter);
        empty = false;
      } else if (step instanceof Square square) {
        BigInteger term = Pairing.square(shape, table(square.operand(), progress), progress);
        count = count.add(term.multiply(BigInteger.valueOf(square.weight())));
      } else if (step instanceof Mirror) {
        count = count.add(MirrorPairing.of(shape, table(Operand.G, progress), progress));
      } else if (step instanceof Pair pair) {
        BigInteger term = pair(shape, pair, table(pair.operand(), progress), meter);
        count = count.add(term.multiply(BigInteger.valueOf(pair.weight())));
      }
    }
    return count;
  }

  private Table table(Operand operand, Progress progress) {
    if (operand == Operand.H) {
      return ladders;
    }
    if (gathered == null) {
      gathered = new Table(largest, progress);
    }
    return gathered;
  }

  private void gather(Shape shape, Gather step, Table into, boolean empty, Meter meter) {
    var sum = new ChunkSum(shape);
    ChunkSink sink =
        (chunk, swept) -> {
          if (empty) {
            sum.clear();
          } else {
            into.read(chunk, sum.entries());
          }
          sum.add(swept, step.doubled());
          into.write(chunk, sum.entries());
        };
    sweep(shape, step.cuts(), step.cuts(), sink, meter);
  }

  private BigInteger pair(Shape shape, Pair step, Table with, Meter meter) {
    var pairing = new Pairing(shape, with);
    if (step.seconds().size() == 1) {
      Cuts cuts = Cuts.at(step.first(), step.seconds().get(0));
      sweep(shape, cuts, cuts, pairing::add, meter);
      return pairing.value();
    }
    List<Sweep> backs =
        step.seconds().stream()
            .map(second -> new Sweep(shape, Cuts.upTo(step.first()).plus(Cuts.at(second)), pool))
            .toList();
    var sum = new ChunkSum(shape);
    ChunkSink sink =
        (chunk, front) -> {
          sum.clear();
          for (Sweep back : backs) {
            sum.add(back.next(chunk, front), false);
          }
          pairing.add(chunk, sum.entries());
        };
    sweep(shape, Cuts.from(step.first()), Cuts.at(step.first()), sink, meter);
    return pairing.value();
  }

  /** Sweeps H in the coset order of some of the cuts, and hands over each chunk of the result. */
  private void sweep(Shape shape, Cuts cuts, Cuts ordering, ChunkSink sink, Meter meter) {
    var sweep = new Sweep(shape, cuts, pool);
    long[] input = new long[Shape.CHUNK];
    for (int chunk : CosetOrder.of(shape, ordering)) {
      ladders.read(chunk, input);
      sink.accept(chunk, sweep.next(chunk, input));
      meter.chunkDone();
    }
  }

  private interface ChunkSink {
    void accept(int chunk, long[] entries);
  }
}
