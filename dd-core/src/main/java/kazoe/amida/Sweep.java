package kazoe.amida;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One thread's part in appending every ladder to a table, chunk by chunk: y = x·H, without bars at
 * the cuts.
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
 * a {@link ChunkSweep} does the rest.
 */
final class Sweep {
  private final Cuts cuts;
  private final Modulus modulus;
  private final ChunkPool pool;
  private final Kernel kernel;
  private final ChunkSweep inner;
  private final int outerPlaces;
  private final int seam;

  /** By place: how many chunks share all places up to it. */
  private final int[] strides;

  /**
   * By place, and by the addressee's chunk among those that share all earlier places. At the seam,
   * where mail goes from tile to tile, it is by the addressee's chunk among all.
   */
  private final long[][] @Nullable [] posted;

  /** The last outer place posts single rows. By the addressee's digit there, less one. */
  private final long[][] postedRows = new long[Shape.CHUNK_PLACES][Shape.CHUNK];

  Sweep(Pass pass, int seam, Kernel kernel, Scratch.Desk desk) {
    Shape shape = pass.shape();
    this.cuts = pass.cuts();
    this.modulus = pass.modulus();
    this.pool = desk.pool();
    this.kernel = kernel;
    this.inner = kernel.sweep(shape, cuts);
    this.outerPlaces = shape.outerPlaces();
    this.seam = seam;
    this.strides = new int[outerPlaces + 1];
    Arrays.setAll(strides, shape::chunksSharing);
    this.posted = new long[outerPlaces][][];
    for (int place = 1; place < outerPlaces; place++) {
      posted[place] = desk.mailboxes(place, seam);
    }
  }

  /**
   * Takes a chunk of x, and returns an array that starts with that chunk of y, valid until the next
   * call. Chunks come in the order of their {@link Tiles}. The other two windows show what will be
   * read next.
   */
  long[] next(int chunk, int[] firstValues, Window input, Window one, Window other) {
    long[] z = pool.take();
    kernel.load(input, z, modulus);
    boolean owned = true; // whether z is posted to no one
    int previousDigit = 0;
    int previousAddress = 0;
    int within = chunk;
    for (int place = 1; place <= outerPlaces; place++) {
      int value = firstValues[place] ^ firstValues[place - 1];
      int digit = Integer.bitCount(~firstValues[place] & (value - 1));
      int address = place == seam ? chunk : within;
      if (place < outerPlaces) {
        long[] collected = collect(place, address);
        if (collected != null) {
          kernel.add(collected, z, Shape.CHUNK, modulus);
          release(z, owned);
          z = collected;
          owned = true;
        }
      } else if (digit > 0 && cuts.allowsBarAt(place)) {
        z = owned ? z : copyOf(z);
        owned = true;
        kernel.add(z, postedRows[digit - 1], digit * Shape.ROW, modulus);
      }
      within -= digit * strides[place];
      if (previousDigit <= digit && cuts.allowsBarAt(place - 1)) {
        int ahead =
            (digit + 1 - previousDigit) * strides[place - 1]
                + (previousDigit - digit) * strides[place];
        posted[place - 1][previousAddress + ahead] = owned ? z : copyOf(z);
        owned = false;
      }
      previousDigit = digit;
      previousAddress = address;
    }
    int firstAscent = cuts.allowsBarAt(outerPlaces) ? previousDigit : Shape.CHUNK_PLACES;
    long[] swept = inner.sweep(z, firstAscent, postedRows, one, other);
    release(z, owned);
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

  private void release(long[] z, boolean owned) {
    if (owned) {
      pool.give(z);
    }
  }

  private long[] copyOf(long[] z) {
    long[] copy = pool.take();
    System.arraycopy(z, 0, copy, 0, Shape.CHUNK);
    return copy;
  }
}
