package kazoe.zdd;

/** The formats of other tools that a family can be exported in. */
public enum TextFormat {
  /** A picture for Graphviz. */
  DOT,
  /** What Graphillion's {@code load} reads. */
  GRAPHILLION,
  /** What SAPPOROBDD's {@code ZBDD_Import} reads. */
  SAPPORO
}
