/** Permutations that avoid patterns. Start with {@link kazoe.avoid.Avoiders}. */
@NullMarked
package kazoe.avoid;

import org.jspecify.annotations.NullMarked;
