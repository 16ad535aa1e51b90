package kazoe.amida;

import java.math.BigInteger;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import kazoe.job.Progress;
import kazoe.job.RefusedException;

/** Holds the table H that the tasks in one JVM share, and hands workspaces from task to task. */
final class TableWorker {
  private final Shape shape;
  private final Table ladders;

  /** Reused, because the collector would let the process grow long before it freed one. */
  private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();

  /** Builds H, for tasks on this shape or a smaller one that sweep it only if they say so here. */
  TableWorker(Shape shape, boolean sweeps, Progress progress) {
    var pool = new ChunkPool();
    this.shape = shape;
    try {
      this.ladders = LadderTable.build(shape, pool, progress);
      if (sweeps) {
        LadderTable.requireSweepsFit(shape, ladders, progress);
      }
    } catch (ArithmeticException e) {
      throw overflow(shape, e);
    }
    idle.add(new Workspace(ladders, shape, pool));
  }

  BigInteger run(TableTask task, Progress progress) {
    Workspace workspace = idle.poll();
    if (workspace == null) {
      workspace = new Workspace(ladders, shape, new ChunkPool());
    }
    try {
      return workspace.run(task.shape(), task.steps(), progress);
    } catch (ArithmeticException e) {
      throw overflow(task.shape(), e);
    } finally {
      idle.add(workspace);
    }
  }

  private static RefusedException overflow(Shape shape, ArithmeticException cause) {
    return new RefusedException(
        "the tables on " + shape.lines() + " lines pass 63 bits; peel more lines or count fewer",
        cause);
  }
}
