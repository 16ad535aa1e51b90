/**
 * Permutations, and sets and multisets of them held as πDDs. Start with {@link
 * kazoe.perm.PermutationSpace}.
 */
@NullMarked
package kazoe.perm;

import org.jspecify.annotations.NullMarked;
