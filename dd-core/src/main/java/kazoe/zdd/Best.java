package kazoe.zdd;

import java.math.BigInteger;

/**
 * The member of a family with the greatest weight.
 *
 * @param member one of the members that have it
 * @param weight its exact weight
 * @param <M> the members
 */
public record Best<M>(M member, BigInteger weight) {}
