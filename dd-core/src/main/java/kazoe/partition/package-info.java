/**
 * Families of set partitions, held as SeqBDDs. Start with {@link kazoe.partition.PartitionSpace}.
 */
@NullMarked
package kazoe.partition;

import org.jspecify.annotations.NullMarked;
