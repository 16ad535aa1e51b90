package kazoe.cli;

import java.io.BufferedReader;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import kazoe.job.JobFailedException;
import kazoe.job.RefusedException;
import kazoe.job.Texts;
import kazoe.job.WholeFiles;
import kazoe.zdd.StoredFamily;

/** Reads and writes the files that users name, and says in one line what went wrong. */
final class UserFiles {
  /** What a text takes while it is gathered and copied. */
  private static final int HEAP_BYTES_A_CHAR = 8;

  private UserFiles() {}

  /** Makes something of a file. */
  @FunctionalInterface
  interface Parser<S, T> {
    T parse(S source) throws IOException;
  }

  static <T> T read(Path file, Parser<Path, T> parser) {
    try {
      return parser.parse(file);
    } catch (IOException e) {
      String reason =
          e instanceof NoSuchFileException ? "there is no such file" : WholeFiles.reason(e);
      throw new RefusedException("cannot read " + file + ": " + reason, e);
    }
  }

  /** A refusal of the text is given the file's name. */
  static <T> T readText(Path file, Parser<BufferedReader, T> parser) {
    return read(
        file,
        path -> {
          try (InputStream bytes = Files.newInputStream(path)) {
            return parser.parse(Texts.reader(bytes));
          } catch (RefusedException e) {
            throw new RefusedException(file + ": " + e.getMessage(), e);
          }
        });
  }

  static String contentOf(BufferedReader text, int mostChars) throws IOException {
    long room = Math.min(mostChars, Runtime.getRuntime().maxMemory() / HEAP_BYTES_A_CHAR);
    var all = new StringBuilder();
    for (int c = text.read(); c >= 0; c = text.read()) {
      if (all.append((char) c).length() > room) {
        throw new RefusedException(
            "it has more than %s characters, the most %s; is it the right file?"
                .formatted(
                    room, room < mostChars ? "that this heap can read" : "that Kazoe reads"));
      }
    }
    return all.toString();
  }

  static void save(StoredFamily family, Path file) {
    write(file, out -> out.write(family.toBytes()));
  }

  static void write(Path file, WholeFiles.Content content) {
    try {
      WholeFiles.write(file, content);
    } catch (AccessDeniedException | FileNotFoundException e) {
      throw new RefusedException(
          "cannot write " + file + ": " + WholeFiles.reason(e) + "; name another file", e);
    } catch (IOException e) {
      throw new JobFailedException("cannot write " + file + ": " + WholeFiles.reason(e), e);
    }
  }
}
