package kazoe.cli;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazoe.job.RefusedException;

/**
 * A table of numbers as people save it: parted by commas, semicolons, tabs, bars or spaces, under
 * any title and header, with blank lines and # comments. What could mean two numbers is refused.
 */
final class NumberRows {
  private static final int MOST_CHARS = 64 << 20;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?([0-9]{1,40}\\.?[0-9]{0,40}|\\.[0-9]{1,40})([eE][-+]?[0-9]{1,2})?");
  private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[\\s\"]*[-+−]?[.,]?[0-9].*");
  private static final Pattern MAYBE_THOUSANDS =
      Pattern.compile("[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}");

  /** A line with numbers. */
  record Row(long line, List<BigDecimal> cells) {
    RefusedException fault(String problem) {
      return new RefusedException("line " + line + ": " + problem);
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private List<String> header = List.of();
  private final char separator;

  NumberRows(BufferedReader text) throws IOException {
    String content = UserFiles.contentOf(text, MOST_CHARS).replaceAll("[\\u00a0\\u202f\\x1a]", " ");
    separator = separatorOf(content);
    try (CsvReader<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .commentStrategy(CommentStrategy.SKIP)
            .ofCsvRecord(content)) {
      records.forEach(this::add);
    } catch (CsvParseException e) {
      throw new RefusedException("it is not a table of numbers; look for an unclosed quote", e);
    }
  }

  List<Row> rows() {
    return rows;
  }

  /** Returns the last line of words above the numbers. */
  List<String> header() {
    return wanted(header);
  }

  /** The first line of numbers decides. A comma comes last, as it may be a decimal one. */
  private static char separatorOf(String content) {
    String line =
        content.lines().filter(STARTS_WITH_NUMBER.asMatchPredicate()).findFirst().orElse("");
    String outsideQuotes = line.strip().replaceAll("\"[^\"]*\"", "");
    return (char)
        ";\t|,"
            .chars()
            .filter(c -> outsideQuotes.indexOf(c) >= 0)
            .findFirst()
            .orElse(outsideQuotes.contains(" ") ? ' ' : ';');
  }

  private void add(CsvRecord record) {
    List<String> cells =
        new ArrayList<>(
            record.getFields().stream()
                .map(cell -> cell.strip().replaceAll("^\"(.*)\"$", "$1"))
                .toList());
    if (separator == ' ') {
      cells.removeIf(String::isEmpty);
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (cells.isEmpty() || cells.get(0).startsWith("#")) {
      return;
    }
    if (rows.isEmpty() && isWords(cells)) {
      header = cells;
      return;
    }

    var row = new Row(record.getStartingLineNumber(), new ArrayList<>());
    wanted(cells).forEach(cell -> row.cells().add(number(cell, row)));
    rows.add(row);
  }

  /** Under a header that names the weight and what it is of, any other columns are notes. */
  private List<String> wanted(List<String> cells) {
    if (header.stream().noneMatch(Weights.WEIGHT.asMatchPredicate())
        || header.stream().noneMatch(Weights.KEY.asMatchPredicate())) {
      return cells;
    }
    return IntStream.range(0, header.size())
        .filter(
            i ->
                Weights.WEIGHT.matcher(header.get(i)).matches()
                    || Weights.KEY.matcher(header.get(i)).matches())
        .mapToObj(i -> i < cells.size() ? cells.get(i) : "")
        .toList();
  }

  /** A line with a number and a word may be a title, but also a row with a slip; that is kept. */
  private boolean isWords(List<String> cells) {
    Stream<String> telling = separator == ' ' ? cells.stream().limit(1) : cells.stream();
    return telling.noneMatch(STARTS_WITH_NUMBER.asMatchPredicate());
  }

  private BigDecimal number(String cell, Row row) {
    String text = cell.replace('−', '-');
    boolean commaIsDecimal = separator == ';' || text.contains(",");
    if (commaIsDecimal && MAYBE_THOUSANDS.matcher(text).matches()) {
      throw row.fault(
          "'"
              + cell
              + "' may have a decimal or a thousands mark; leave the mark out, or add a last 0");
    }
    String plain = text.replace(',', '.');
    if (!NUMBER.matcher(plain).matches()) {
      throw row.fault("'" + cell + "' is not a number such as 3, -2.5 or 1e3");
    }
    return new BigDecimal(plain).stripTrailingZeros();
  }
}
