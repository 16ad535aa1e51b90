package kazoe.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import kazoe.job.JobFailedException;
import kazoe.job.RefusedException;

/** Writes the files that users ask for. */
final class OutputFiles {
  private OutputFiles() {}

  /** Refuses a hopeless name before the work that would fill the file. */
  static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
      throw new RefusedException(
          "cannot write " + file + "; name a file in a directory that exists");
    }
  }

  /** An earlier file of that name is replaced only once the new one is whole. */
  static void write(Path file, String text) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        Files.writeString(file, text); // a pipe or a device, which must not be replaced
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, text);
      }
    } catch (AccessDeniedException e) {
      throw new RefusedException(
          "cannot write " + file + ": permission denied; name another file", e);
    } catch (IOException e) {
      throw new JobFailedException("cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  private static void replace(Path file, String text) throws IOException {
    Path unfinished = file.resolveSibling(".kazoe-" + UUID.randomUUID() + ".tmp");
    try {
      Files.writeString(unfinished, text);
      Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(unfinished);
    }
  }
}
