/**
 * Zero-suppressed decision diagrams. Start with {@link kazoe.zdd.SetSpace}; what every kind of
 * family can do is in {@link kazoe.zdd.Family}. {@link kazoe.zdd.NodeTable}, {@link
 * kazoe.zdd.Diagram} and {@link kazoe.zdd.Encoding} are only for adding a kind of family.
 */
@NullMarked
package kazoe.zdd;

import org.jspecify.annotations.NullMarked;
