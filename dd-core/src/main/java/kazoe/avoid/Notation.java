package kazoe.avoid;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kazoe.job.RefusedException;

/** Reads the notations that {@link Basis#parse} lists. Text is one pattern if it can be. */
final class Notation {
  private static final int MOST_NESTING = 8;
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  private Notation() {}

  static List<Pattern> parse(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replaceAll("[\\p{Pd}\u2212]+", "-")
            .replaceAll("\\p{Cf}", "")
            .replaceAll("[\"'\u201c\u201d]", "");
    return parse(plain, 0);
  }

  private static List<Pattern> parse(String whole, int nesting) {
    String text = whole.strip();
    String name = text.toLowerCase(Locale.ROOT);
    if (text.isEmpty()) {
      return List.of();
    }
    if (nesting > MOST_NESTING) {
      throw new RefusedException("the basis has too many brackets; write it like Av(1324, 2431)");
    }
    if (name.equals("baxter") || name.equals("separable")) {
      return parse(name.equals("baxter") ? "2-41-3, 3-14-2" : "2413, 3142", 0);
    }
    int open = (int) name.chars().takeWhile(Character::isLetter).count();
    if (isOneBracket(text, open)
        && List.of("", "av", "consecutive").contains(name.substring(0, open))) {
      String inside = text.substring(open + 1, text.length() - 1);
      return name.startsWith("consecutive")
          ? List.of(consecutive(inside, parse(inside, nesting + 1)))
          : parse(inside, nesting + 1);
    }
    return parseList(text, nesting);
  }

  private static List<Pattern> parseList(String text, int nesting) {
    Optional<Pattern> single = Letters.read(text);
    if (single.isPresent()) {
      return List.of(single.get());
    }
    for (String separators : List.of(";_", ",", " \t")) {
      List<String> parts = split(text, separators);
      boolean looksLikeLetters = !separators.equals(";_") && Letters.looksLikeOnePattern(parts);
      if (parts.size() > 1 && !looksLikeLetters) {
        return parts.stream().flatMap(part -> parse(part, nesting + 1).stream()).toList();
      }
    }
    throw Letters.explain(text);
  }

  private static Pattern consecutive(String text, List<Pattern> patterns) {
    if (patterns.size() != 1 || text.contains("-")) {
      throw new RefusedException(
          "'"
              + text
              + "' is not one consecutive pattern; write its letters without dashes, as in 132");
    }
    return Pattern.consecutive(patterns.get(0).letters());
  }

  /** Returns whether the bracket at an index closes at the very end. */
  private static boolean isOneBracket(String text, int open) {
    if (open >= text.length() || OPENING.indexOf(text.charAt(open)) < 0) {
      return false;
    }
    int depth = 0;
    for (int at = open; at < text.length(); at++) {
      depth += depthChange(text.charAt(at));
      if (depth == 0) {
        return at == text.length() - 1;
      }
    }
    return false;
  }

  /** Splits outside brackets. */
  private static List<String> split(String text, String separators) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      depth += depthChange(text.charAt(at));
      if (depth == 0 && separators.indexOf(text.charAt(at)) >= 0) {
        parts.add(text.substring(start, at).strip());
        start = at + 1;
      }
    }
    parts.add(text.substring(start).strip());
    return parts;
  }

  private static int depthChange(char c) {
    return OPENING.indexOf(c) >= 0 ? 1 : CLOSING.indexOf(c) >= 0 ? -1 : 0;
  }
}
