package kazoe.partition;

import java.util.Arrays;
import java.util.List;
import kazoe.zdd.Encoding;
import kazoe.zdd.Signature;
import kazoe.zdd.Snapshot;

/** A partition as its operation string: the numbers n-1 to 1 from the root, and S last. */
record PartitionEncoding(int size, List<String> names) implements Encoding<Partition> {
  @Override
  public Signature signature() {
    return new Signature(PartitionFamily.KIND, Signature.SEQUENCE_ENCODING, size, size, names);
  }

  /** Turns an operation into its symbol, and a symbol into its operation. */
  int flip(int number) {
    return size - number;
  }

  @Override
  public boolean admits(Partition member) {
    return member.size() == size;
  }

  @Override
  public int[] levels(Partition member) {
    return Arrays.stream(member.encode()).map(step -> step + 1).toArray();
  }

  @Override
  public int[] word(Partition member) {
    return Arrays.stream(member.encode()).map(this::flip).toArray();
  }

  @Override
  public Partition member(int[] word) {
    return Partition.decode(size, Arrays.stream(word).map(this::flip).toArray());
  }

  @Override
  public String label(int level) {
    return level == 1 ? "S" : Integer.toString(level - 1);
  }

  @Override
  public Speller speller(Snapshot diagram) {
    return Encoding.fromTheRoot(diagram, size);
  }
}
