package kazoe.cli;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazoe.job.RefusedException;
import kazoe.job.RunDirectory;

/** Turns what a user calls a run directory into one. */
final class Locations {
  /** A scheme of one letter would be a Windows drive. */
  private static final Pattern URI_FORM = Pattern.compile("([a-zA-Z][a-zA-Z0-9+.-]+):/.*");

  private Locations() {}

  static RunDirectory open(String location, Map<String, String> sparkSettings) {
    if (location.isBlank()) {
      throw new RefusedException("the run directory's name is empty; give a path");
    }
    Matcher uri = URI_FORM.matcher(location);
    if (uri.matches() && !uri.group(1).equals("file")) {
      return RunDirectory.on(SparkAccess.store(location, sparkSettings));
    }
    try {
      // A file URI gets the local store too, so that all spellings of a path share one lock.
      return RunDirectory.at(
          uri.matches() ? Path.of(URI.create(location.replace(" ", "%20"))) : Path.of(location));
    } catch (IllegalArgumentException e) {
      throw new RefusedException("'" + location + "' is not a usable path: " + e.getMessage(), e);
    }
  }
}
