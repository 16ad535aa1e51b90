package kazoe.cube;

/** Which paths a routing may use. */
public enum PathRule {
  /** Any path, as in Szymanski's conjecture. */
  ANY,
  /** Only paths that are as short as possible. */
  SHORTEST;

  /** Returns whether a path to the target may leave a vertex along an axis. */
  boolean allows(int vertex, int axis, int target) {
    return this == ANY || ((vertex ^ target) >> axis & 1) != 0;
  }
}
