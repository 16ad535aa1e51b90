package kazoe.zdd;

import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What follows a decision in a {@link FamilySpec}. Elements that are never decided are left out.
 *
 * @param <S> the states
 */
public final class Step<S> {
  private final @Nullable S state;
  private final OptionalInt element;
  private final boolean rejects;

  private Step(@Nullable S state, OptionalInt element, boolean rejects) {
    this.state = state;
    this.element = element;
    this.rejects = rejects;
  }

  /** No member goes on this way. */
  public static <S> Step<S> reject() {
    return new Step<>(null, OptionalInt.empty(), true);
  }

  /** The elements put in so far are a member, and no more can be added. */
  public static <S> Step<S> accept() {
    return new Step<>(null, OptionalInt.empty(), false);
  }

  /** Decide the next element in the given state; after the last element, accept. */
  public static <S> Step<S> next(S state) {
    return new Step<>(Objects.requireNonNull(state), OptionalInt.empty(), false);
  }

  /** Decide a later element in the given state, and leave out those before it. */
  public static <S> Step<S> at(int element, S state) {
    return new Step<>(Objects.requireNonNull(state), OptionalInt.of(element), false);
  }

  @Nullable S state() {
    return state;
  }

  int elementAfter(int decided) {
    return element.orElse(decided + 1);
  }

  boolean rejects() {
    return rejects;
  }
}
