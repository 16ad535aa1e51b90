/** Counting amida: the ladders with the fewest bars that reverse their lines (OEIS A006245). */
@NullMarked
package kazoe.amida;

import org.jspecify.annotations.NullMarked;
