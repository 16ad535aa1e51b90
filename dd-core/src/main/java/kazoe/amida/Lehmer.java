package kazoe.amida;

/** Positions in a table: the lexicographic ranks of the permutations of 0 to n-1. */
final class Lehmer {
  private Lehmer() {}

  static long rank(int[] w) {
    long rank = 0;
    int used = 0;
    for (int place = 0; place < w.length; place++) {
      int digit = w[place] - Integer.bitCount(used & ((1 << w[place]) - 1));
      rank = rank * (w.length - place) + digit;
      used |= 1 << w[place];
    }
    return rank;
  }

  static int[] unrank(int n, long rank) {
    int[] w = new int[n];
    long rest = rank;
    for (int place = n - 1; place >= 0; place--) {
      w[place] = (int) (rest % (n - place));
      rest /= n - place;
      for (int later = place + 1; later < n; later++) {
        w[later] += w[later] >= w[place] ? 1 : 0;
      }
    }
    return w;
  }
}
