package kazoe.job;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A time limit that has started to run. */
record Deadline(long startNanos, @Nullable Duration limit) {
  /** Starts a limit now; without one, it never passes. */
  static Deadline after(@Nullable Duration limit) {
    return new Deadline(System.nanoTime(), limit);
  }

  boolean hasPassed() {
    return limit != null && Duration.ofNanos(System.nanoTime() - startNanos).compareTo(limit) >= 0;
  }
}
