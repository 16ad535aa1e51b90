package kazoe.cube;

/**
 * A wish for a path between two vertices, which may be the same.
 *
 * @param source where the path starts
 * @param target where it ends
 */
public record Request(int source, int target) {
  @Override
  public String toString() {
    return source + ":" + target;
  }
}
