package kazoe.perm;

import java.math.BigInteger;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The arrangements with some ranks. It unranks once, and goes on by successors. */
final class RankRange<T> implements Spliterator<List<T>> {
  private final Arrangements<T> all;
  private final BigInteger end;
  private BigInteger next;
  private int @Nullable [] current;

  RankRange(Arrangements<T> all, BigInteger from, BigInteger end) {
    this.all = all;
    this.next = from;
    this.end = end;
  }

  @Override
  public boolean tryAdvance(Consumer<? super List<T>> action) {
    if (next.equals(end)) {
      return false;
    }
    int[] word = current != null ? current : all.symbolsAt(next);
    action.accept(all.itemsOf(word));
    SuccessorGenerator.advance(word);
    current = word;
    next = next.add(BigInteger.ONE);
    return true;
  }

  @Override
  public @Nullable Spliterator<List<T>> trySplit() {
    BigInteger middle = next.add(end).shiftRight(1);
    if (middle.equals(next)) {
      return null;
    }
    var firstHalf = new RankRange<>(all, next, middle);
    next = middle;
    current = null;
    return firstHalf;
  }

  @Override
  public long estimateSize() {
    return end.subtract(next).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
  }

  @Override
  public int characteristics() {
    return ORDERED
        | DISTINCT
        | NONNULL
        | IMMUTABLE
        | (estimateSize() < Long.MAX_VALUE ? SIZED | SUBSIZED : 0);
  }
}
