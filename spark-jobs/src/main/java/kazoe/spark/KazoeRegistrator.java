package kazoe.spark;

import com.esotericsoftware.kryo.Kryo;
import org.apache.spark.serializer.KryoRegistrator;

/** Registers what Kazoe sends through Kryo. {@link SparkRunner} names it to Spark. */
public final class KazoeRegistrator implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    kryo.register(TaskResult.class, new TaskResult.Codec());
  }
}
