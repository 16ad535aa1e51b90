package kazoe.cli;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import kazoe.job.RunStore;

/** A run directory in memory. */
final class MemoryStore implements RunStore {
  final Map<String, byte[]> files = new TreeMap<>();

  static MemoryStore copyOf(Path folder) {
    var store = new MemoryStore();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        store.write(file.getFileName().toString(), Files.readAllBytes(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return store;
  }

  MemoryStore with(String name, byte[] content) {
    var copy = new MemoryStore();
    copy.files.putAll(files);
    copy.write(name, content);
    return copy;
  }

  @Override
  public void delete(String name) {
    files.remove(name);
  }

  @Override
  public List<String> list() {
    return List.copyOf(files.keySet());
  }

  @Override
  public InputStream open(String name) throws IOException {
    if (!files.containsKey(name)) {
      throw new NoSuchFileException(name);
    }
    return new ByteArrayInputStream(files.get(name));
  }

  @Override
  public void write(String name, byte[] content) {
    files.put(name, content);
  }

  @Override
  public Optional<Closeable> tryLock() {
    return Optional.of(() -> {});
  }

  @Override
  public boolean isLocked() {
    return false;
  }
}
