/**
 * The job model. A {@link kazoe.job.Job} lists independent tasks, a {@link kazoe.job.Runner}
 * executes them, and a {@link kazoe.job.Run} adds resuming, shards, time limits and progress.
 */
@NullMarked
package kazoe.job;

import org.jspecify.annotations.NullMarked;
