package kazoe.job;

/**
 * The heap that a job needs in one JVM.
 *
 * @param sharedBytes needed once, however many tasks run
 * @param taskBytes needed by each running task
 */
public record MemoryNeed(long sharedBytes, long taskBytes) {
  /** Returns the bytes needed to run so many tasks at once. */
  public long bytesFor(int tasks) {
    return Math.addExact(sharedBytes, Math.multiplyExact(taskBytes, tasks));
  }

  /** Returns how many tasks can run at once in so many bytes; 0 if not even one can. */
  public int tasksWithin(long bytes) {
    if (bytes < bytesFor(1)) {
      return 0;
    }
    return (int) Math.min(Integer.MAX_VALUE, (bytes - sharedBytes) / Math.max(1, taskBytes));
  }
}
