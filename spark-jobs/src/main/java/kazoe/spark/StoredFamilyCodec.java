package kazoe.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import kazoe.zdd.StoredFamily;

/** A family in Kryo: the length of its file, and then that file's bytes. */
final class StoredFamilyCodec extends Serializer<StoredFamily> {
  StoredFamilyCodec() {
    setImmutable(true);
  }

  @Override
  public void write(Kryo kryo, Output output, StoredFamily family) {
    byte[] bytes = family.toBytes();
    output.writeInt(bytes.length);
    output.writeBytes(bytes);
  }

  @Override
  public StoredFamily read(Kryo kryo, Input input, Class<StoredFamily> type) {
    return StoredFamily.fromBytes(input.readBytes(input.readInt()));
  }
}
