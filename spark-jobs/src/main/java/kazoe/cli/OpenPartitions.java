package kazoe.cli;

import java.util.Optional;
import kazoe.partition.Partition;
import kazoe.partition.PartitionFamily;
import kazoe.zdd.Best;
import kazoe.zdd.StoredFamily;

/** A family of partitions on the command line, where one is {@code a c | b}. */
record OpenPartitions(PartitionFamily family) implements OpenFamily<Partition, PartitionFamily> {
  @Override
  public PartitionFamily load(StoredFamily other) {
    return family.space().load(other);
  }

  @Override
  public Partition parse(String text) {
    String words = family.signature().names().isEmpty() ? text.replace(',', ' ') : text;
    return Partition.of(
        Items.groups(words).stream()
            .map(cell -> cell.stream().map(family.space()::elementOf).toList())
            .toList());
  }

  @Override
  public Object value(Partition member) {
    return family.signature().names().isEmpty()
        ? member.cells()
        : member.cells().stream()
            .map(cell -> cell.stream().map(family.space()::nameOf).toList())
            .toList();
  }

  @Override
  public String text(Partition member) {
    return member.toString(element -> Items.quoted(family.space().nameOf(element)));
  }

  @Override
  public Optional<Best<Partition>> best(Weights weights, int sign) {
    return family.best(weights.ofEntries(family.space().size(), sign));
  }
}
