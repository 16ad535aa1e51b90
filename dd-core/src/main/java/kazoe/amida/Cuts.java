package kazoe.amida;

/**
 * The places at which a sweep adds no bar. A bar at place p swaps lines p and p+1, counted from 1,
 * so cuts at 0 and at the number of lines cut nothing.
 */
record Cuts(int mask) {
  static final Cuts NONE = new Cuts(0);

  static Cuts at(int... places) {
    int mask = 0;
    for (int place : places) {
      mask |= 1 << place;
    }
    return new Cuts(mask);
  }

  /** Returns the cuts that leave only the bars after a place. */
  static Cuts upTo(int place) {
    return new Cuts((2 << place) - 1);
  }

  /** Returns the cuts that leave only the bars before a place. */
  static Cuts from(int place) {
    return new Cuts(-1 << place);
  }

  Cuts plus(Cuts other) {
    return new Cuts(mask | other.mask);
  }

  boolean allowsBarAt(int place) {
    return place > 0 && (mask >> place & 1) == 0;
  }
}
