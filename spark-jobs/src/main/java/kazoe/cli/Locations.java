package kazoe.cli;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import kazoe.job.RefusedException;
import kazoe.job.RunDirectory;
import kazoe.job.RunStore;

/** Turns what a user calls a run directory into one. */
final class Locations {
  private Locations() {}

  static RunDirectory open(String location, Map<String, String> sparkSettings) {
    if (location.isBlank()) {
      throw new RefusedException("the run directory's name is empty; give a path");
    }
    Optional<String> scheme = RunStore.schemeOf(location);
    if (scheme.isPresent() && !scheme.get().equals("file")) {
      return RunDirectory.on(SparkAccess.store(location, sparkSettings));
    }
    try {
      // A file URI gets the local store too, so that all spellings of a path share one lock.
      return RunDirectory.at(
          scheme.isPresent()
              ? Path.of(URI.create(location.replace(" ", "%20")))
              : Path.of(location));
    } catch (IllegalArgumentException e) {
      throw new RefusedException("'" + location + "' is not a usable path: " + e.getMessage(), e);
    }
  }
}
