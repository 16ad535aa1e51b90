/** Sets of sequences, held as SeqBDDs. Start with {@link kazoe.seq.SequenceSpace}. */
@NullMarked
package kazoe.seq;

import org.jspecify.annotations.NullMarked;
