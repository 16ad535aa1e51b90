package kazoe.amida;

import java.util.List;

/**
 * One pass over the tables. A task is a list of steps, which share a table G that starts at zero.
 * Below, Y(c) is the sweep of H with cuts c.
 */
sealed interface Step {
  /** What reading a table and pairing it costs, where a sweep costs 1. */
  double PAIRING_COST = 0.5;

  /** Returns the work of the step for each entry. */
  double cost();

  /** Adds Y(cuts) to G, once or twice. */
  record Gather(Cuts cuts, boolean doubled) implements Step {
    @Override
    public double cost() {
      return 1;
    }
  }

  /** Adds weight times the pairing of an operand with itself to the count. */
  record Square(Operand operand, int weight) implements Step {
    @Override
    public double cost() {
      return 0.5;
    }
  }

  /** Adds the pairing of G with its mirror image to the count. */
  record Mirror() implements Step {
    @Override
    public double cost() {
      return 0.5;
    }
  }

  /**
   * Adds weight times the pairing of an operand with the sum of Y(first, j) over the second cuts j.
   * The bars before the first cut are swept once for all of them.
   */
  record Pair(int first, List<Integer> seconds, Operand operand, int weight) implements Step {
    @Override
    public double cost() {
      return 0.75 * seconds.size() + PAIRING_COST;
    }
  }

  /** A stored table. */
  enum Operand {
    H,
    G
  }
}
