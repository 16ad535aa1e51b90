package kazoe.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** This release of Kazoe. */
public final class Release {
  private Release() {}

  /** Returns its number, which the build writes into a resource. */
  public static String version() {
    try (InputStream in =
        Objects.requireNonNull(Release.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
