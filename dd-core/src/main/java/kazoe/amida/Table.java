package kazoe.amida;

import kazoe.job.Progress;

/** Storage for a table, in slabs, so that it needs no contiguous stretch of heap. */
final class Table {
  /** Just under 32 MiB: G1 never copies such an array, and wastes nothing at any region size. */
  private static final int SLAB_CHUNKS = 5825;

  private final long[][] slabs;

  Table(Shape shape, Progress progress) {
    int chunks = shape.chunks();
    slabs = new long[(chunks + SLAB_CHUNKS - 1) / SLAB_CHUNKS][];
    for (int i = 0; i < slabs.length; i++) {
      progress.advance(0);
      slabs[i] = new long[Math.min(SLAB_CHUNKS, chunks - i * SLAB_CHUNKS) * Shape.CHUNK];
    }
  }

  static long bytes(Shape shape) {
    return (long) shape.chunks() * Shape.CHUNK * Long.BYTES;
  }

  /** Returns the array that holds a chunk, from {@link #offsetOf} on. */
  long[] slabOf(int chunk) {
    return slabs[chunk / SLAB_CHUNKS];
  }

  static int offsetOf(int chunk) {
    return chunk % SLAB_CHUNKS * Shape.CHUNK;
  }

  void read(int chunk, long[] into) {
    System.arraycopy(slabOf(chunk), offsetOf(chunk), into, 0, Shape.CHUNK);
  }

  /** Copies entries that lie within one chunk. */
  void read(long index, long[] into, int at, int length) {
    int chunk = (int) (index / Shape.CHUNK);
    System.arraycopy(
        slabOf(chunk), offsetOf(chunk) + (int) (index % Shape.CHUNK), into, at, length);
  }

  void write(int chunk, long[] from) {
    System.arraycopy(from, 0, slabOf(chunk), offsetOf(chunk), Shape.CHUNK);
  }

  /** Returns the entry of the reversal of the shape's lines. */
  long last(Shape shape) {
    int chunk = shape.chunks() - 1;
    return slabOf(chunk)[offsetOf(chunk) + shape.chunkLength() - 1];
  }
}
