package kazoe.amida;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Appends every ladder to a table, one chunk at a time: y = x·H, without bars at the cuts.
 *
 * <pre>
 *   Z[0](w) = x(w)
 *   Z[p](w) = Z[p-1](w) + (w descends at p ? Z[p+1](w with places p, p+1 swapped) : 0)
 *   y(w)    = Z[n-1](w),  and Z[n] = Z[n-1]
 * </pre>
 *
 * <p>In Lehmer digits, w descends at p when digit p exceeds digit p+1, and the swap turns the
 * ascent (a, b) into the later descent (b+1, a). So every ascent posts its Z[p+1] to one descent,
 * which collects it. This class does that for the outer places, where whole chunks are posted, and
 * {@link ChunkKernel} does the rest.
 *
 * <p>Every loop here indexes all its arrays alike, which is what the JIT compiler vectorizes.
 */
final class Sweep {
  /** What the last outer place posts in one piece: the entries that share one more place. */
  static final int ROW = Shape.CHUNK / Shape.CHUNK_PLACES;

  /** An array's header, and its share of the references to it. */
  private static final int CHUNK_OVERHEAD_BYTES = 48;

  private final Cuts cuts;
  private final ChunkPool pool;
  private final ChunkKernel kernel;
  private final int outerPlaces;

  /** By place: how many chunks share all places up to it. */
  private final int[] strides;

  /** By place, and by the addressee's chunk among those that share all earlier places. */
  private final long[][] @Nullable [] posted;

  private final long[][] rowTargets = new long[Shape.CHUNK_PLACES][];

  Sweep(Shape shape, Cuts cuts, ChunkPool pool) {
    this.cuts = cuts;
    this.pool = pool;
    this.kernel = new ChunkKernel(shape, cuts);
    this.outerPlaces = shape.outerPlaces();
    this.strides = new int[outerPlaces + 1];
    Arrays.setAll(strides, shape::chunksSharing);
    this.posted = new long[outerPlaces + 1][][];
    for (int place = 1; place <= outerPlaces; place++) {
      posted[place] = new long[cuts.allowsBarAt(place) ? strides[place - 1] : 0][];
    }
  }

  /** Returns the most chunks that a sweep holds at once. */
  static long scratchChunks(Shape shape) {
    long chunks = 3 * Shape.CHUNK_PLACES;
    // With m places left, at most m²/4 pairs of digits have been posted and not yet collected.
    for (int m = Shape.CHUNK_PLACES + 2; m <= shape.lines(); m++) {
      chunks += (long) (m * m / 4) * new Shape(m - 2).chunks();
    }
    return chunks;
  }

  /** Returns the most heap that a sweep takes, with its order of chunks. */
  static long scratchBytes(Shape shape) {
    return scratchChunks(shape) * (Shape.CHUNK * Long.BYTES + CHUNK_OVERHEAD_BYTES)
        + 2L * Long.BYTES * shape.chunks();
  }

  /**
   * Takes a chunk of x, and returns an array that starts with that chunk of y, valid until the next
   * call. Chunks come in ascending order, or in the {@link CosetOrder} of some of the cuts.
   */
  long[] next(int chunk, long[] input) {
    long[] z = input;
    boolean owned = false; // whether z is from the pool and posted to no one
    int previousDigit = 0;
    int within = chunk;
    for (int place = 1; place <= outerPlaces; place++) {
      int digit = within / strides[place];
      long[] collected = collect(place, within);
      if (collected != null) {
        addInto(collected, z, place < outerPlaces ? Shape.CHUNK : digit * ROW);
        if (owned) {
          pool.give(z);
        }
        z = collected;
        owned = true;
      }
      within -= digit * strides[place];
      if (previousDigit <= digit && cuts.allowsBarAt(place - 1)) {
        int addressee = (digit + 1) * strides[place - 1] + previousDigit * strides[place] + within;
        posted[place - 1][addressee] = owned ? z : copyOf(z);
        owned = false;
      }
      previousDigit = digit;
    }
    long[] swept = kernel.sweep(z, openRowTargets(previousDigit), rowTargets);
    if (owned) {
      pool.give(z);
    }
    return swept;
  }

  private long @Nullable [] collect(int place, int addressee) {
    if (!cuts.allowsBarAt(place)) {
      return null;
    }
    long[] collected = posted[place][addressee];
    posted[place][addressee] = null;
    return collected;
  }

  /** Only the first {@code length} entries of the target were posted; the rest are ascents. */
  private static void addInto(long[] target, long[] z, int length) {
    for (int i = 0; i < length; i++) {
      target[i] += z[i];
    }
    System.arraycopy(z, length, target, length, Shape.CHUNK - length);
  }

  private long[] copyOf(long[] z) {
    long[] copy = pool.take();
    System.arraycopy(z, 0, copy, 0, Shape.CHUNK);
    return copy;
  }

  /** Readies the chunks that the last outer place posts to, and returns its first ascending row. */
  private int openRowTargets(int digit) {
    if (!cuts.allowsBarAt(outerPlaces)) {
      return Shape.CHUNK_PLACES;
    }
    if (digit == 0) {
      for (int row = 0; row < Shape.CHUNK_PLACES; row++) {
        rowTargets[row] = pool.take();
        posted[outerPlaces][row + 1] = rowTargets[row];
      }
    }
    return digit;
  }
}
