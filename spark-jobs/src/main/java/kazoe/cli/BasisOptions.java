package kazoe.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kazoe.avoid.Basis;
import kazoe.avoid.Pattern;
import kazoe.job.RefusedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that add to the patterns given as arguments. */
final class BasisOptions {
  static final String PATTERN_HELP = "Such as 1324, 2-41-3, 'Av(132, 213)', baxter or separable.";

  private static final int MOST_FILE_CHARS = 1 << 20;

  @Option(
      names = "--consecutive",
      paramLabel = "PATTERN",
      description = "A pattern whose letters are all adjacent.")
  List<String> consecutive = new ArrayList<>();

  @Option(
      names = "--basis-file",
      paramLabel = "FILE",
      description = "Patterns, one or more a line; # starts a comment.")
  @Nullable Path file;

  Basis basis(List<String> words) {
    List<Pattern> patterns = new ArrayList<>();
    // A shell splits 1 3 2 4 and (3-1 4-2) into words that are no patterns by themselves.
    String joined = String.join(" ", words);
    boolean split =
        words.stream().allMatch(word -> word.matches("[0-9]+,?"))
            ? words.stream().anyMatch(word -> word.matches("[0-9],?"))
            : !words.stream().allMatch(BasisOptions::isBalanced);
    (split ? List.of(joined) : words)
        .forEach(text -> patterns.addAll(Basis.parse(text).patterns()));
    consecutive.forEach(text -> patterns.addAll(consecutive(text)));
    if (file != null) {
      patterns.addAll(UserFiles.readText(file, BasisOptions::read));
    }
    return Basis.of(patterns);
  }

  private static boolean isBalanced(String word) {
    return word.replaceAll("[^(\\[]", "").length() == word.replaceAll("[^)\\]]", "").length();
  }

  private static List<Pattern> consecutive(String text) {
    if (text.matches(".*[\\p{Pd}].*")) {
      throw new RefusedException(
          "--consecutive "
              + text
              + " has a dash; all its letters are adjacent, so leave the dashes out");
    }
    return Basis.parse(text).patterns().stream()
        .map(pattern -> Pattern.consecutive(pattern.letters()))
        .toList();
  }

  static List<Pattern> read(BufferedReader text) throws IOException {
    List<String> lines =
        UserFiles.contentOf(text, MOST_FILE_CHARS)
            .lines()
            .map(line -> line.replaceAll("#.*|\\x1a", ""))
            .toList();
    List<Pattern> patterns = new ArrayList<>();
    for (int line = 1; line <= lines.size(); line++) {
      try {
        patterns.addAll(Basis.parse(lines.get(line - 1)).patterns());
      } catch (RefusedException e) {
        throw new RefusedException("line " + line + ": " + e.getMessage(), e);
      }
    }
    if (lines.stream().allMatch(String::isBlank)) {
      throw new RefusedException("it has no pattern; for the empty basis, write Av()");
    }
    return patterns;
  }
}
