package kazoe.job;

/**
 * Runs the tasks of one job in one JVM, and holds what they share.
 *
 * @param <R> the result of a task
 */
@FunctionalInterface
public interface Worker<R> {
  /** Runs one task. Several threads call this at once, and a task may be run more than once. */
  R run(int task, Progress progress);
}
