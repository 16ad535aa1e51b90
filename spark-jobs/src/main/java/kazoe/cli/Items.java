package kazoe.cli;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import kazoe.job.RefusedException;

/** Users' own items, in lines of words. One that could be misread there is a JSON string. */
final class Items {
  private static final Pattern PLAIN = Pattern.compile("(?U)[^\\s|\"\\p{Cc}]+");
  private static final Pattern WORD = Pattern.compile("(?U)\"(?:[^\"\\\\]|\\\\.)*+\"|\\||[^\\s|]+");

  private Items() {}

  /** Returns whether the arguments are an N rather than items. */
  static boolean isNumber(List<String> arguments) {
    return arguments.size() == 1 && arguments.get(0).matches("[-+]?[0-9]+(\\.\\.[-+]?[0-9]+)?");
  }

  /** Returns the items of some arguments; a lone argument is parted at its commas. */
  static List<String> of(List<String> arguments) {
    for (String argument : arguments) {
      if (argument.indexOf('\uFFFD') >= 0) {
        throw new RefusedException(
            "'"
                + argument
                + "' has characters that this locale cannot read; set LC_ALL to a UTF-8 locale");
      }
    }
    return arguments.size() == 1
        ? Arrays.stream(arguments.get(0).split(",", -1)).map(String::strip).toList()
        : arguments;
  }

  static String quoted(String item) {
    return PLAIN.matcher(item).matches() ? item : Json.text(item);
  }

  /** Returns the items of a line, in groups that bars part. */
  static List<List<String>> groups(String line) {
    List<List<String>> groups = new ArrayList<>(List.of(new ArrayList<>()));
    for (String word : WORD.matcher(line).results().map(result -> result.group()).toList()) {
      if (word.equals("|")) {
        groups.add(new ArrayList<>());
      } else {
        groups.get(groups.size() - 1).add(unquoted(word));
      }
    }
    return line.isBlank() ? List.of() : groups;
  }

  private static String unquoted(String word) {
    try {
      return word.startsWith("\"") ? JSON.std.beanFrom(String.class, word) : word;
    } catch (IOException e) {
      throw new RefusedException("cannot read the name " + word + "; quote it as JSON does", e);
    }
  }
}
