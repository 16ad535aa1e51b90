package kazoe.amida;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kazoe.amida.Step.Gather;
import kazoe.amida.Step.Mirror;
import kazoe.amida.Step.Operand;
import kazoe.amida.Step.Pair;
import kazoe.amida.Step.Square;

/**
 * The sums that give a(N) from tables on n = N - M lines, cut into tasks. docs/amida.md derives
 * them. Stored results depend on these tasks and their order: a change here is a new revision of
 * {@link AmidaCount}.
 */
final class Peeling {
  static final int MOST_LINES = 3;

  private Peeling() {}

  /** Returns the tasks whose counts add up to a(n + peeled). */
  static List<List<Step>> tasks(int n, int peeled) {
    return switch (peeled) {
      case 0, 1 -> List.of(List.of(new Square(Operand.H, 1))); // 0 is for a(0), which is a(1)
      case 2 -> IntStream.rangeClosed(0, n / 2).mapToObj(j -> termOfTwo(n, j)).toList();
      case 3 -> tasksOfThree(n);
      default -> throw new IllegalArgumentException("cannot peel " + peeled + " lines");
    };
  }

  private static List<Step> termOfTwo(int n, int cut) {
    return List.of(new Pair(cut, List.of(n), Operand.H, mirrorWeight(n, cut)));
  }

  /** The sum is 2 Σ <Y(i, j), Y(k)> over 0 ≤ i ≤ k ≤ j ≤ n. */
  private static List<List<Step>> tasksOfThree(int n) {
    List<List<Step>> tasks = new ArrayList<>();
    for (int i = 1; 2 * i <= n; i++) {
      tasks.add(row(n, i));
    }
    tasks.add(corners(n));
    return tasks;
  }

  /** The terms in which i, k and j are each 0 or n, so that nothing is cut. */
  private static List<Step> corners(int n) {
    return List.of(new Gather(Cuts.NONE, false), new Square(Operand.G, n == 0 ? 2 : 8));
  }

  /**
   * The other terms with i = 0 or j = n. With I the sum of Y(k) over 0 < k < n, they come to 2<I,
   * I> + 6<Y(), I>, and 2<Y(k), Y(k)> for each k, which the rows supply. The first row leaves a G
   * whose mean with its mirror image is I.
   */
  private static List<Step> edges(int n) {
    return List.of(new Square(Operand.G, 1), new Mirror(), new Pair(0, List.of(n), Operand.G, 6));
  }

  /**
   * The terms with a given i > 0 and j < n. Mirroring leaves only k ≤ n/2, so G, the running sum
   * over k, stops changing there, and all later j are paired with it in one pass.
   */
  private static List<Step> row(int n, int i) {
    List<Step> steps = new ArrayList<>();
    int weight = mirrorWeight(n, i);
    steps.add(new Gather(Cuts.at(i), weight == 2));
    // 4·weight·<Y(i), Y(i)>, half of it for the edges; the square of G has weight² in it.
    steps.add(new Square(Operand.G, 4 / weight));
    int middle = n / 2;
    for (int j = i + 1; j <= middle; j++) {
      steps.add(new Gather(Cuts.at(j), mirrorWeight(n, j) == 2));
      if (j < middle) {
        steps.add(new Pair(i, List.of(j), Operand.G, 2));
      }
    }
    List<Integer> rest = IntStream.range(Math.max(i + 1, middle), n).boxed().toList();
    if (!rest.isEmpty()) {
      steps.add(new Pair(i, rest, Operand.G, 2));
    }
    if (i == 1) {
      steps.addAll(edges(n));
    }
    return steps;
  }

  /** A place before the middle stands for its mirror image too. */
  private static int mirrorWeight(int n, int place) {
    return 2 * place == n ? 1 : 2;
  }
}
