package kazoe.cli;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazoe.job.RefusedException;

/** Lists of numbers as users type them: {@code 3 1 2}, {@code 3,1,2} or {@code [3, 1, 2]}. */
final class NumberLists {
  private static final Pattern BRACKETED = Pattern.compile("(?s)\\[.*]|\\(.*\\)|\\{.*}");
  private static final Pattern SEPARATOR = Pattern.compile("(?U)\\s*,\\s*|\\s+");
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,9}");

  private NumberLists() {}

  /** Reads a list, and a lone run of digits such as {@code 312} as one entry a digit. */
  static int[] parseAllowingDigits(String text, String what) {
    String bare = withoutBrackets(text);
    return bare.matches("[0-9]+")
        ? bare.chars().map(digit -> digit - '0').toArray()
        : parse(text, what);
  }

  static int[] parse(String text, String what) {
    List<String> entries = entries(text);
    return IntStream.range(0, entries.size())
        .map(i -> number(entries.get(i), "entry " + (i + 1) + " of the " + what))
        .toArray();
  }

  static List<String> entries(String text) {
    String bare = withoutBrackets(text);
    return bare.isEmpty() ? List.of() : SEPARATOR.splitAsStream(bare).toList();
  }

  static int number(String text, String what) {
    if (!NUMBER.matcher(text).matches()) {
      throw new RefusedException(
          what + " is '" + text + "'; write a whole number of up to nine digits");
    }
    return Integer.parseInt(text);
  }

  private static String withoutBrackets(String text) {
    String bare = text.strip();
    return BRACKETED.matcher(bare).matches() ? bare.substring(1, bare.length() - 1).strip() : bare;
  }
}
