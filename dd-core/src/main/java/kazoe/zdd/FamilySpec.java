package kazoe.zdd;

/**
 * Describes a family of sets from the top down, by deciding the elements in ascending order. Ways
 * that reach equal states at the same element are merged, so a state should hold only what still
 * matters, be immutable, and have {@code equals} and {@code hashCode}.
 *
 * <pre>{@code
 * record Choose(int k, int n) implements FamilySpec<Integer> { // the state is how many are left
 *   public Step<Integer> root() {
 *     return Step.next(k);
 *   }
 *
 *   public Step<Integer> child(Integer left, int element, boolean included) {
 *     int rest = included ? left - 1 : left;
 *     return rest < 0 || rest > n - element ? Step.reject() : Step.next(rest);
 *   }
 * }
 * }</pre>
 *
 * @param <S> the states
 */
public interface FamilySpec<S> {
  /** Returns where all sets start. */
  Step<S> root();

  /** Returns what follows when an element is put in or left out. */
  Step<S> child(S state, int element, boolean included);
}
