package kazoe.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * A lock for file systems that have none: its holder rewrites a file at every beat, and a file that
 * stays the same for five beats belongs to a dead process. No clocks are compared.
 */
final class Lease {
  private static final int SILENT_BEATS = 5;
  private static final int LOOKS_A_BEAT = 4;
  private static final int MOST_BYTES = 100;

  private final FileSystem files;
  private final Path file;
  private final long beatMillis;
  private final String holder = UUID.randomUUID().toString();
  private long beats;
  private boolean held;

  Lease(FileSystem files, Path file, Duration beat) {
    this.files = files;
    this.file = file;
    this.beatMillis = beat.toMillis();
  }

  Optional<Closeable> tryTake() throws IOException {
    if (isAlive()) {
      return Optional.empty();
    }
    // Of two that start together, the later writer wins; the pause lets the other see that.
    sign();
    pause();
    if (!read().startsWith(holder)) {
      return Optional.empty();
    }
    synchronized (this) {
      held = true;
    }
    ScheduledExecutorService timer =
        Executors.newSingleThreadScheduledExecutor(
            body -> {
              var thread = new Thread(body, "kazoe-lease");
              thread.setDaemon(true);
              return thread;
            });
    var unused =
        timer.scheduleWithFixedDelay(this::beat, beatMillis, beatMillis, TimeUnit.MILLISECONDS);
    return Optional.of(
        () -> {
          timer.shutdown();
          release();
        });
  }

  /** Watches the file until it changes, or has been silent for too long. */
  boolean isAlive() throws IOException {
    if (!files.exists(file)) {
      return false;
    }
    String first = read();
    for (int look = 0; look < SILENT_BEATS * LOOKS_A_BEAT; look++) {
      pause();
      if (!read().equals(first)) {
        return files.exists(file);
      }
    }
    return false;
  }

  /** A holder that was paused for long may have been taken for dead, and must then stop. */
  synchronized void requireNotLost() throws IOException {
    if (beats > 0 && !isStillOurs()) {
      throw new IOException("another run has taken it over");
    }
  }

  private synchronized boolean isStillOurs() throws IOException {
    if (held) {
      String content = read();
      held = content.isEmpty() || content.startsWith(holder);
    }
    return held;
  }

  private synchronized void beat() {
    try {
      if (isStillOurs()) {
        sign();
      }
    } catch (IOException ignored) {
      // The next beat tries again, and a lasting fault shows when a result is stored.
    }
  }

  private synchronized void release() throws IOException {
    if (isStillOurs()) {
      held = false;
      files.delete(file, false);
    }
  }

  private synchronized void sign() throws IOException {
    try (OutputStream out = files.create(file, true)) {
      out.write((holder + " " + beats++ + "\n").getBytes(UTF_8));
    }
  }

  private String read() throws IOException {
    try (InputStream in = files.open(file)) {
      return new String(in.readNBytes(MOST_BYTES), UTF_8);
    } catch (FileNotFoundException | EOFException beingRewritten) {
      return "";
    }
  }

  private void pause() throws InterruptedIOException {
    try {
      Thread.sleep(beatMillis / LOOKS_A_BEAT);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while watching " + file);
    }
  }
}
