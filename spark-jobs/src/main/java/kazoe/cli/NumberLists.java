package kazoe.cli;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazoe.job.RefusedException;
import kazoe.job.Sizes;
import kazoe.perm.Permutation;

/** Lists of numbers as users type them: {@code 3 1 2}, {@code 3,1,2} or {@code [3, 1, 2]}. */
final class NumberLists {
  private static final Pattern BRACKETED = Pattern.compile("(?s)\\[.*]|\\(.*\\)|\\{.*}");
  private static final Pattern SEPARATOR = Pattern.compile("(?U)\\s*,\\s*|\\s+");
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,9}");

  private static final Pattern SIZES = Pattern.compile("([-+]?[0-9]+)(?:\\.\\.([-+]?[0-9]+))?");

  private NumberLists() {}

  /** Reads the N of a command: one number, or a range such as {@code 1..13}. */
  static Sizes sizes(String text) {
    Matcher form = SIZES.matcher(text.strip());
    if (!form.matches()) {
      throw new RefusedException(
          "N is '" + text + "'; write a whole number such as 13, or a range such as 1..13");
    }
    int first = clamped(form.group(1));
    return form.group(2) == null ? Sizes.only(first) : Sizes.between(first, clamped(form.group(2)));
  }

  /** A number beyond int is left for the problem to refuse, since it knows what would fit. */
  private static int clamped(String digits) {
    var number = new BigInteger(digits);
    return number.bitLength() < Integer.SIZE
        ? number.intValue()
        : number.signum() * Integer.MAX_VALUE;
  }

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

  static Permutation permutation(String text) {
    return Permutation.of(parseAllowingDigits(text, "permutation"));
  }

  static BigInteger rank(String text) {
    if (!text.matches("-?[0-9]+")) {
      throw new RefusedException("the rank is '" + text + "'; write a whole number");
    }
    return new BigInteger(text);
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
