package kazoe.cli;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazoe.job.RefusedException;

/** The N of a command: one number, or a range such as {@code 1..13}. */
record Sizes(int first, int last, boolean range) {
  private static final Pattern FORM = Pattern.compile("([-+]?[0-9]+)(?:\\.\\.([-+]?[0-9]+))?");

  static Sizes parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      throw new RefusedException(
          "N is '" + text + "'; write a whole number such as 13, or a range such as 1..13");
    }
    int first = clamped(form.group(1));
    return form.group(2) == null
        ? new Sizes(first, first, false)
        : new Sizes(first, clamped(form.group(2)), true);
  }

  /** A number beyond int is left for the problem to refuse, since it knows what would fit. */
  private static int clamped(String digits) {
    var number = new BigInteger(digits);
    return number.bitLength() < Integer.SIZE
        ? number.intValue()
        : number.signum() * Integer.MAX_VALUE;
  }
}
