package kazoe.zdd;

/**
 * What a diagram's levels mean. Families of different kinds or universes are never combined.
 *
 * @param kind what the members are, such as {@code sets}
 * @param encoding how they are held, such as {@code zdd}
 * @param universe the number of elements, or of entries in a permutation
 * @param levels the highest level that may occur
 */
public record Signature(String kind, String encoding, int universe, int levels) {
  /** The kinds whose names end so may have multiplicities above 1. */
  static final String MULTISET = "multiset";

  boolean isMultiset() {
    return kind.endsWith(MULTISET);
  }

  @Override
  public String toString() {
    return "%s on 1..%s (%s)".formatted(kind, universe, encoding);
  }
}
