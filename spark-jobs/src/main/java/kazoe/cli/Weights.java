package kazoe.cli;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazoe.cli.NumberRows.Row;
import kazoe.job.RefusedException;

/** A weights file. Decimals are counted exactly, in units of the finest digit in the file. */
final class Weights {
  static final Pattern WEIGHT = Pattern.compile("(?i)(weight|cost|score)s?");
  static final Pattern KEY = Pattern.compile("(?i)(element|item|position|value)s?");

  private final List<Row> rows;
  private final List<String> header;
  private final int scale;

  Weights(NumberRows table) {
    this.rows = table.rows();
    this.header = table.header();
    if (rows.isEmpty()) {
      throw new RefusedException("it has no weights");
    }
    if (header.size() == 1 && width() == 1 && header.get(0).matches("(?i)(element|item)s?")) {
      throw new RefusedException("it has a column of elements and none of weights");
    }
    for (Row row : rows) {
      if (row.cells().size() != width()) {
        throw row.fault(
            "it has "
                + row.cells().size()
                + " numbers, and line "
                + rows.get(0).line()
                + " has "
                + width());
      }
    }
    this.scale =
        Math.max(
            0,
            rows.stream()
                .flatMap(row -> row.cells().stream())
                .mapToInt(BigDecimal::scale)
                .max()
                .orElse(0));
  }

  BigDecimal fromUnits(BigInteger units) {
    return new BigDecimal(units, scale).stripTrailingZeros();
  }

  /** Reads rows {@code element, weight}, or all weights in one column or one row. */
  long[] ofElements(int elements, int sign) {
    boolean bare = (width() == 1 || rows.size() == 1) && width() * rows.size() == elements;
    if (isList(2, elements, bare)) {
      return listed(1, elements, sign);
    }
    if (!bare) {
      throw shapeIsWrong(
          "rows 'element, weight', or " + elements + " weights in one column or row");
    }
    return rows.stream().flatMapToLong(row -> Arrays.stream(units(row, sign))).toArray();
  }

  /** Reads rows {@code position, value, weight}, or a matrix with a row for each position. */
  long[][] ofEntries(int size, int sign) {
    boolean bare = width() == size && rows.size() == size;
    if (isList(3, size, bare)) {
      long[] flat = listed(2, size, sign);
      return IntStream.range(0, size)
          .mapToObj(i -> Arrays.copyOfRange(flat, i * size, (i + 1) * size))
          .toArray(long[][]::new);
    }
    if (!bare) {
      throw shapeIsWrong(
          "rows 'position, value, weight', or " + size + " rows of " + size + " weights");
    }
    return rows.stream().map(row -> units(row, sign)).toArray(long[][]::new);
  }

  private int width() {
    return rows.get(0).cells().size();
  }

  private int weightColumn() {
    List<Integer> named =
        IntStream.range(0, header.size())
            .filter(i -> WEIGHT.matcher(header.get(i)).matches())
            .boxed()
            .toList();
    return named.size() == 1 && header.size() == width() ? named.get(0) : -1;
  }

  /** In a tiny universe a list can have the shape of bare weights, and only a header tells. */
  private boolean isList(int columns, int size, boolean couldBeBare) {
    if (width() != columns || !couldBeBare || weightColumn() >= 0) {
      return width() == columns;
    }
    if (header.isEmpty()
        && rows.stream()
            .allMatch(
                row ->
                    row.cells().subList(0, columns - 1).stream()
                        .allMatch(cell -> isIndex(cell, size)))) {
      throw new RefusedException(
          "this could be a list or bare weights; add a header, which for a list has the column 'weight'");
    }
    return false;
  }

  /** What the list leaves out weighs 0. */
  private long[] listed(int keys, int size, int sign) {
    int weight = weightColumn() >= 0 ? weightColumn() : keys;
    List<Integer> keyColumns =
        new ArrayList<>(IntStream.rangeClosed(0, keys).filter(i -> i != weight).boxed().toList());
    if (header.size() == width()
        && keys == 2
        && header.get(keyColumns.get(0)).equalsIgnoreCase("value")) {
      Collections.reverse(keyColumns);
    }
    long[] weights = new long[keys == 1 ? size : size * size];
    Map<Integer, Long> lines = new HashMap<>();
    for (Row row : rows) {
      int index = 0;
      for (int column : keyColumns) {
        BigDecimal cell = row.cells().get(column);
        if (!isIndex(cell, size)) {
          throw row.fault(cell.toPlainString() + " is not a whole number from 1 to " + size);
        }
        index = index * size + cell.intValue() - 1;
      }
      Long earlier = lines.put(index, row.line());
      if (earlier != null) {
        throw row.fault("line " + earlier + " gave this weight already");
      }
      weights[index] = units(row, sign)[weight];
    }
    return weights;
  }

  private long[] units(Row row, int sign) {
    try {
      return row.cells().stream()
          .mapToLong(cell -> Math.multiplyExact(cell.movePointRight(scale).longValueExact(), sign))
          .toArray();
    } catch (ArithmeticException e) {
      throw row.fault(
          "with " + scale + " decimals, a number here has more than 18 digits; round the weights");
    }
  }

  private static boolean isIndex(BigDecimal cell, int size) {
    return cell.scale() <= 0 && cell.signum() > 0 && cell.compareTo(BigDecimal.valueOf(size)) <= 0;
  }

  private RefusedException shapeIsWrong(String wanted) {
    return new RefusedException(
        "it has " + rows.size() + " rows of " + width() + "; write " + wanted);
  }
}
