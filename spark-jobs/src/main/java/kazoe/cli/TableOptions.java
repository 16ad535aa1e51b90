package kazoe.cli;

import java.nio.file.Path;
import kazoe.amida.AmidaCount;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the amida table engine stores its tables. The tasks' results do not depend on it. */
final class TableOptions {
  @Option(
      names = "--entry-bits",
      paramLabel = "64|32",
      description = "table: 32 takes less memory and more time. Default: 64 if that fits.")
  @Nullable Integer entryBits;

  @Option(
      names = "--table-dir",
      paramLabel = "DIR",
      description = "table: keep the tables off the heap, in mapped files in DIR.")
  @Nullable Path directory;

  boolean areGiven() {
    return entryBits != null || directory != null;
  }

  AmidaCount.Builder applyTo(AmidaCount.Builder builder) {
    AmidaCount.Builder sized = entryBits == null ? builder : builder.entryBits(entryBits);
    return directory == null ? sized : sized.tablesIn(directory);
  }
}
