package kazoe.spark;

import com.esotericsoftware.kryo.Kryo;
import kazoe.zdd.StoredFamily;
import org.apache.spark.serializer.KryoRegistrator;

/**
 * Registers with Kryo what {@link SparkRunner} sends, and {@link StoredFamily} for your own RDDs.
 */
public final class KazoeRegistrator implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    kryo.register(TaskResult.class, new TaskResult.Codec());
    kryo.register(StoredFamily.class, new StoredFamilyCodec());
  }
}
