package kazoe.spark;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import kazoe.job.Job;
import kazoe.job.JobFailedException;
import kazoe.job.RefusedException;
import kazoe.job.Runner;
import kazoe.job.TaskSink;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;

/**
 * Runs each task of a job as one Spark task. It starts its own Spark context for the first job, and
 * keeps it until it is closed; if the configuration gives the executors no memory size, that job
 * decides it.
 */
public final class SparkRunner implements Runner {
  private static final long POLL_MILLIS = 50;
  private static final int CANCEL_ATTEMPTS = 100;

  private final SparkSettings settings;
  private final CompletableFuture<JavaSparkContext> context = new CompletableFuture<>();
  private final AtomicBoolean starting = new AtomicBoolean();

  /**
   * Takes a configuration that names a master. Spark is not started yet.
   *
   * @throws RefusedException if the master is missing or unknown
   */
  public SparkRunner(SparkConf conf) {
    this.settings = new SparkSettings(conf);
  }

  @Override
  public long memory() {
    return settings.memory();
  }

  @Override
  public <R> void run(Job<R> job, List<Integer> tasks, TaskSink sink) {
    settings.requireRoomFor(job);
    String group = UUID.randomUUID().toString();
    // Results arrive on the scheduler's thread, which must not wait for a disk.
    var results = new LinkedBlockingQueue<TaskResult>();
    SparkConf conf = settings.confFor(job, sink::notice);
    var submission = new FutureTask<>(() -> submit(conf, job, tasks, group, results), true);
    var submitter = new Thread(submission, "kazoe-submit");
    submitter.setDaemon(true);
    submitter.start();
    boolean interrupted = false;
    try {
      while (!results.isEmpty() || !(submission.isDone() || sink.isCancelled())) {
        TaskResult result = results.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (result != null) {
          sink.finished(result.task(), result.bytes());
        }
      }
      if (submission.isDone()) {
        submission.get();
        results.forEach(result -> sink.finished(result.task(), result.bytes()));
      }
    } catch (InterruptedException e) {
      interrupted = true;
    } catch (ExecutionException e) {
      throw explained(e);
    } finally {
      if (!submission.isDone()) {
        cancel(group, submitter);
      }
      ExecutorWorker.forget();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public void close() {
    var unused = context.thenAccept(JavaSparkContext::stop);
  }

  private void submit(
      SparkConf conf, Job<?> job, List<Integer> tasks, String group, Queue<TaskResult> results) {
    JavaSparkContext spark = started(conf);
    spark.setJobGroup(group, job.spec().toString());
    // The partitions are empty: their numbers are all that a task needs.
    var partitions = spark.sc().range(0, tasks.size(), 1, tasks.size());
    var handler =
        new AbstractFunction2<Object, TaskResult, BoxedUnit>() {
          @Override
          public BoxedUnit apply(Object partition, TaskResult result) {
            results.add(result);
            return BoxedUnit.UNIT;
          }
        };
    ClassTag<TaskResult> tag = ClassTag.apply(TaskResult.class);
    spark.sc().runJob(partitions, new TaskFunction(job, tasks), handler, tag);
  }

  private JavaSparkContext started(SparkConf conf) {
    if (!starting.getAndSet(true)) {
      try {
        context.complete(new JavaSparkContext(conf));
      } catch (Throwable e) { // Scala throws checked exceptions without declaring them.
        context.completeExceptionally(e);
      }
    }
    return context.join();
  }

  /** Keeps looking, because a group cannot be cancelled before it has been submitted. */
  private void cancel(String group, Thread submitter) {
    try {
      boolean asked = false;
      for (int attempt = 0; attempt < CANCEL_ATTEMPTS && submitter.isAlive(); attempt++) {
        if (!context.isDone()) {
          submitter.interrupt();
        } else if (!asked
            && !context.isCompletedExceptionally()
            && isActive(context.join(), group)) {
          context.join().cancelJobGroup(group);
          asked = true;
        }
        submitter.join(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean isActive(JavaSparkContext spark, String group) {
    var tracker = spark.statusTracker();
    return !spark.sc().isStopped()
        && Arrays.stream(tracker.getJobIdsForGroup(group))
            .anyMatch(
                id -> Arrays.stream(tracker.getActiveJobIds()).anyMatch(active -> active == id));
  }

  private RuntimeException explained(ExecutionException failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
      if (root instanceof RefusedException) {
        return new RefusedException("on an executor, " + root.getMessage(), failure);
      }
      if (root instanceof JobFailedException known) {
        return known;
      }
    }
    String reason =
        Objects.requireNonNullElse(root.getMessage(), root.toString())
            .lines()
            .findFirst()
            .orElse("");
    String problem =
        context.isCompletedExceptionally()
            ? "Spark did not start; check the settings, and that %s is up: %s"
            : "the job failed on %s: %s";
    return new JobFailedException(problem.formatted(settings.master(), reason), failure);
  }
}
