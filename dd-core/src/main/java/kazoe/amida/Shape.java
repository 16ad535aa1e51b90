package kazoe.amida;

import java.io.Serializable;

/**
 * The layout of a table, which holds a number for each permutation of some lines in lexicographic
 * order. It is handled in chunks: the 720 permutations that differ only in their last six places. A
 * table on fewer lines is the start of a table on more, and fills part of one chunk.
 */
record Shape(int lines) implements Serializable {
  static final int CHUNK_PLACES = 6;
  static final int CHUNK = 720;

  /** The entries of a chunk that share one more place. */
  static final int ROW = CHUNK / CHUNK_PLACES;

  static long factorial(int n) {
    long product = 1;
    for (int factor = 2; factor <= n; factor++) {
      product = Math.multiplyExact(product, factor);
    }
    return product;
  }

  long entries() {
    return factorial(lines);
  }

  int chunks() {
    return Math.toIntExact(Math.max(1, entries() / CHUNK));
  }

  int chunkLength() {
    return (int) Math.min(CHUNK, entries());
  }

  /** Returns how many leading places are the same throughout a chunk. */
  int outerPlaces() {
    return Math.max(0, lines - CHUNK_PLACES);
  }

  /** Returns how many consecutive chunks agree in their first so many places. */
  int chunksSharing(int places) {
    return new Shape(lines - places).chunks();
  }
}
