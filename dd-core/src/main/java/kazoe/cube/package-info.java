/**
 * Permutations of the hypercube: one from each class under its symmetries, and arc-disjoint routes
 * for them (Szymanski's conjecture). The vertices of H_d are the integers 0 to 2^d - 1.
 */
@NullMarked
package kazoe.cube;

import org.jspecify.annotations.NullMarked;
