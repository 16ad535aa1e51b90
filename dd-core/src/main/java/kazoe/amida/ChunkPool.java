package kazoe.amida;

import java.util.ArrayDeque;

/** Recycles one thread's scratch chunks, last in first out, because that one is still in cache. */
final class ChunkPool {
  private final ArrayDeque<long[]> free = new ArrayDeque<>();

  /** Returns a chunk of any content. */
  long[] take() {
    long[] chunk = free.poll();
    return chunk != null ? chunk : new long[Shape.CHUNK];
  }

  void give(long[] chunk) {
    free.push(chunk);
  }

  /** Returns how many chunks are free: after a whole sweep, the most that were ever in use. */
  int size() {
    return free.size();
  }
}
