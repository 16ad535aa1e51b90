package kazoe.job;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The right to add to a run directory, which one live process has at a time. */
final class RunWriter implements AutoCloseable {
  private final RunStore store;
  private final Manifest manifest;
  private final byte[] id;
  private final Closeable lock;

  RunWriter(RunStore store, Manifest manifest, Closeable lock) {
    this.store = store;
    this.manifest = manifest;
    this.id = manifest.id();
    this.lock = lock;
  }

  /** Records that this release is about to compute some tasks. */
  void begin(List<Integer> tasks, RunListener listener) {
    try {
      amendHistory(history -> history.begin(tasks), listener);
    } catch (IOException e) {
      throw RunDirectory.failure(store, "write to", e);
    }
  }

  void amendHistory(Consumer<History> change, RunListener listener) throws IOException {
    History history = History.read(store, manifest);
    byte[] before = history.toBytes();
    change.accept(history);
    if (history.isDamaged()) {
      listener.notice(History.NAME + " in " + store + " is damaged; starting it anew");
    }
    if (history.isDamaged() || !Arrays.equals(before, history.toBytes())) {
      store.write(History.NAME, history.toBytes());
    }
  }

  Checkpoints checkpoints(RunListener listener) {
    return new Checkpoints(store, id, listener::notice);
  }

  void store(int task, byte[] result) {
    try {
      store.write(ResultFile.nameOf(task), new ResultFile(id, task, result).toBytes());
    } catch (IOException e) {
      throw RunDirectory.failure(store, "write to", e);
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw RunDirectory.failure(store, "unlock", e);
    }
  }
}
