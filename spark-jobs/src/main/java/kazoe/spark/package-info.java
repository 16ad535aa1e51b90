/** Runs any {@link kazoe.job.Job} on Apache Spark, and keeps run directories on Hadoop. */
@NullMarked
package kazoe.spark;

import org.jspecify.annotations.NullMarked;
