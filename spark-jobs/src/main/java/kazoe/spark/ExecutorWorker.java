package kazoe.spark;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import kazoe.job.Job;
import kazoe.job.Memory;
import kazoe.job.Progress;
import kazoe.job.Worker;
import org.jspecify.annotations.Nullable;

/**
 * The one {@link Worker} that the tasks in an executor share. It lets no more of them run at once
 * than memory allows, however many cores Spark has given the executor.
 */
final class ExecutorWorker<R> {
  private static final long POLL_MILLIS = 100;

  /** Static, because Spark has no other place for state that outlives a task. */
  private static @Nullable ExecutorWorker<?> current;

  private final Job<R> job;
  private final Semaphore slots;
  private final Semaphore building = new Semaphore(1);
  private final AtomicInteger claimedCores = new AtomicInteger();

  /** The most cores that Spark has given out here at once: a task cannot ask how many there are. */
  private final AtomicInteger mostCores = new AtomicInteger();

  private @Nullable Worker<R> worker;

  private ExecutorWorker(Job<R> job) {
    this.job = job;
    this.slots = new Semaphore(Memory.tasksThatFit(job, job.taskCount()), true);
  }

  static synchronized ExecutorWorker<?> of(Job<?> job) {
    if (current == null || !current.job.spec().equals(job.spec())) {
      forget(); // so that the last job's tables do not count against this one
      current = new ExecutorWorker<>(job);
    }
    return current;
  }

  /** Lets go of the shared state. With a local master, it is in the driver's own heap. */
  static synchronized void forget() {
    current = null;
  }

  /** Runs a task to which Spark has given so many cores. While it waits, others may use them. */
  byte[] run(int task, int cores, Progress progress) throws InterruptedException {
    mostCores.accumulateAndGet(claimedCores.addAndGet(cores), Math::max);
    try {
      acquire(slots, progress);
      try {
        return job.encode(worker(progress).run(task, progress));
      } finally {
        slots.release();
      }
    } finally {
      claimedCores.addAndGet(-cores);
    }
  }

  private Worker<R> worker(Progress progress) throws InterruptedException {
    acquire(building, progress);
    try {
      if (worker == null) {
        worker = job.newWorker(progress, mostCores::get);
      }
      return worker;
    } finally {
      building.release();
    }
  }

  private static void acquire(Semaphore semaphore, Progress progress) throws InterruptedException {
    while (!semaphore.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      progress.advance(0);
    }
  }
}
