package kazoe.zdd;

import java.io.IOException;
import java.util.List;

/**
 * A header {@code _i levels _o roots _n nodes}, records {@code id level low high} with children
 * first, and the root. The terminals are F and T, and level 1 is nearest them. Ids are even; an odd
 * reference means the node before it with the empty set added or taken away.
 */
final class SapporoFormat {
  private static final List<String> TERMINALS = List.of("F", "T");

  private SapporoFormat() {}

  static ImportedNodes read(Tokens tokens) throws IOException {
    tokens.expect("_i");
    int levels = tokens.nextInRange("a number of levels", 0, NodeTable.MOST_LEVELS);
    tokens.expect("_o");
    if (tokens.nextInRange("a number of roots", 0, Integer.MAX_VALUE) != 1) {
      throw tokens.fault("a family has one root; export each root to a file of its own");
    }
    tokens.expect("_n");
    int count = tokens.nextInRange("a number of nodes", 0, Integer.MAX_VALUE);
    var nodes = new ImportedNodes(tokens, false);
    for (int record = 0; record < count; record++) {
      String word = tokens.next();
      if (tokens.peek().isEmpty()) {
        throw tokens.fault("the text claims " + count + " nodes and holds " + record);
      }
      long id = tokens.number(word, "a node");
      if (id % 2 != 0) {
        throw tokens.fault("the id " + word + " is odd");
      }
      int level = tokens.nextInRange("a level", 1, levels);
      int low = child(tokens, nodes);
      int high = child(tokens, nodes);
      // Each node is followed by its twin with the empty set toggled, as terminal 0 is by 1.
      nodes.name(id, nodes.add(level, low, high));
      nodes.add(level, low ^ 1, high);
    }
    int root = child(tokens, nodes);
    tokens.expect("");
    return nodes.rootedAt(root, levels);
  }

  private static int child(Tokens tokens, ImportedNodes nodes) throws IOException {
    String word = tokens.next();
    if (TERMINALS.contains(word)) {
      return TERMINALS.indexOf(word);
    }
    long reference = tokens.number(word, "a child or the root");
    return nodes.named(reference & ~1L) | (int) (reference & 1);
  }

  static void write(Snapshot diagram, int levels, Appendable out) throws IOException {
    out.append("_i " + levels + "\n_o 1\n_n " + (diagram.size() - 2) + "\n");
    for (int node = 2; node < diagram.size(); node++) {
      out.append(
          id(node)
              + " "
              + diagram.level(node)
              + " "
              + id(diagram.low(node))
              + " "
              + id(diagram.high(node))
              + "\n");
    }
    out.append(id(diagram.root())).append('\n');
  }

  private static String id(int node) {
    return node <= NodeTable.UNIT ? TERMINALS.get(node) : Integer.toString(2 * node);
  }
}
