package kazoe.job;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** Runs work on other threads and waits for it, throwing what it threw. */
public final class Threads {
  private static final ExecutorService HELPERS =
      Executors.newCachedThreadPool(
          work -> {
            var helper = new Thread(work, "kazoe-helper");
            helper.setDaemon(true);
            return helper;
          });

  private Threads() {}

  /** Runs the same work on several threads, numbered from 0 for this one, until all have ended. */
  public static void together(int threads, IntConsumer work) {
    CompletableFuture<Void> others =
        CompletableFuture.allOf(
            IntStream.range(1, threads)
                .mapToObj(thread -> CompletableFuture.runAsync(() -> work.accept(thread), HELPERS))
                .toArray(CompletableFuture<?>[]::new));
    try {
      work.accept(0);
    } finally {
      others.handle((done, failure) -> true).join();
    }
    await(others.thenApply(done -> true));
  }

  /** Runs a recursion on a thread with a stack of its own size, which is only address space. */
  public static int withStack(long stackBytes, IntSupplier body) {
    return await(
        CompletableFuture.supplyAsync(
            body::getAsInt, task -> new Thread(null, task, "kazoe-deep", stackBytes).start()));
  }

  private static <T> T await(CompletableFuture<T> future) {
    try {
      return future.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
