package kazoe.job;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended. It holds a result only if every task of the job is in it.
 *
 * @param <R> the job's result
 */
public final class Outcome<R> {
  private final @Nullable R result;
  private final int finishedTasks;
  private final int taskCount;
  private final boolean stoppedEarly;

  Outcome(@Nullable R result, int finishedTasks, int taskCount, boolean stoppedEarly) {
    this.result = result;
    this.finishedTasks = finishedTasks;
    this.taskCount = taskCount;
    this.stoppedEarly = stoppedEarly;
  }

  /** Returns the checked result of the whole job, or nothing while tasks are missing. */
  public Optional<R> result() {
    return Optional.ofNullable(result);
  }

  /** Returns how many of the job's tasks are finished, earlier runs included. */
  public int finishedTasks() {
    return finishedTasks;
  }

  /** Returns how many tasks the whole job has. */
  public int taskCount() {
    return taskCount;
  }

  /** Returns whether a time limit or an interrupt left tasks of the run's own shard undone. */
  public boolean stoppedEarly() {
    return stoppedEarly;
  }
}
