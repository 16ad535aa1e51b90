package kazoe.job;

import java.util.Optional;

/**
 * How a run ended. It holds a result only if every task of the job is in it.
 *
 * @param <R> the job's result
 */
public final class Outcome<R> {
  private final R soFar;
  private final int finishedTasks;
  private final int taskCount;
  private final boolean stoppedEarly;

  Outcome(R soFar, int finishedTasks, int taskCount, boolean stoppedEarly) {
    this.soFar = soFar;
    this.finishedTasks = finishedTasks;
    this.taskCount = taskCount;
    this.stoppedEarly = stoppedEarly;
  }

  /** Returns the checked result of the whole job, or nothing while tasks are missing. */
  public Optional<R> result() {
    return finishedTasks == taskCount ? Optional.of(soFar) : Optional.empty();
  }

  /** Returns the finished tasks' results combined. That is no answer, but it may hold a find. */
  public R soFar() {
    return soFar;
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
