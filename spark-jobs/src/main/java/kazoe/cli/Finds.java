package kazoe.cli;

import java.util.List;
import java.util.Map;
import kazoe.cube.CubePermutation;

/** What an unfinished run has found: remarks for standard error, and fields for its JSON. */
record Finds(List<String> remarks, Map<String, Object> fields) {
  static final Finds NONE = new Finds(List.of(), Map.of());

  static Finds ofCounterexamples(List<CubePermutation> found, Map<String, Object> fields) {
    return new Finds(
        found.isEmpty()
            ? List.of()
            : List.of(
                "unroutable so far: %s, such as %s; --json lists them"
                    .formatted(found.size(), found.get(0))),
        fields);
  }
}
