package kazoe.zdd;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntSupplier;

/** Runs a recursion on a thread with a stack of its own size, which is only address space. */
final class DeepStack {
  private DeepStack() {}

  static int run(IntSupplier body, long stackBytes) {
    try {
      return CompletableFuture.supplyAsync(
              body::getAsInt, task -> new Thread(null, task, "kazoe-deep", stackBytes).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
