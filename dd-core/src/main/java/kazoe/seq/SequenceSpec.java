package kazoe.seq;

/**
 * Describes a finite set of sequences from the top down. Equal states are merged, so they should be
 * immutable and have {@code equals} and {@code hashCode}.
 *
 * @param <S> the states
 */
public interface SequenceSpec<S> {
  /** Returns the state of the whole set. */
  S root();

  /** Returns the set that a state stands for. */
  Decision<S> decide(S state);

  /**
   * A set of sequences, in terms of other states.
   *
   * @param <S> the states
   */
  sealed interface Decision<S> {}

  /**
   * The empty sequence alone, or nothing.
   *
   * @param accepts whether the set has the empty sequence
   * @param <S> the states
   */
  record End<S>(boolean accepts) implements Decision<S> {}

  /**
   * The sequences that start with a symbol, and the others.
   *
   * @param symbol the least symbol that any of the sequences starts with
   * @param after what may follow it
   * @param others the sequences that are empty or start with a greater symbol
   * @param <S> the states
   */
  record Branch<S>(int symbol, S after, S others) implements Decision<S> {}
}
