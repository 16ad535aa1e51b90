package kazoe.avoid;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Runs the same work on several threads, this one among them. */
final class Together {
  private Together() {}

  /** Returns when all have ended, and throws what one of them threw. */
  static void run(int threads, Runnable work) {
    var others = new CompletableFuture<?>[threads - 1];
    Arrays.setAll(
        others,
        i ->
            CompletableFuture.runAsync(work, task -> new Thread(task, "kazoe-level-" + i).start()));
    CompletableFuture<Void> all = CompletableFuture.allOf(others);
    try {
      work.run();
    } finally {
      all.handle((done, failure) -> true).join();
    }
    try {
      all.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
