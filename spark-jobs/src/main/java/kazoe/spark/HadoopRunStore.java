package kazoe.spark;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kazoe.job.RefusedException;
import kazoe.job.RunStore;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;

/** A run's folder on any Hadoop file system. */
public final class HadoopRunStore implements RunStore {
  private static final String HADOOP_PREFIX = "spark.hadoop.";
  private static final Duration HEARTBEAT = Duration.ofSeconds(2);

  private final FileSystem files;
  private final Path folder;
  private final Lease lease;

  HadoopRunStore(FileSystem files, Path folder, Duration heartbeat) {
    // Hadoop's own checksums come with a sync that does nothing and a rename of two files.
    this.files = files instanceof ChecksumFileSystem wrapper ? wrapper.getRawFileSystem() : files;
    this.folder = folder;
    this.lease = new Lease(this.files, new Path(folder, LOCK), heartbeat);
  }

  /**
   * Returns the folder at a URI such as {@code hdfs://host/runs/a15}, reached with Hadoop's site
   * files and the {@code spark.hadoop.*} settings.
   *
   * @throws RefusedException if there is no such file system
   */
  public static RunStore at(String uri, SparkConf conf) {
    var hadoop = new Configuration();
    for (var setting : conf.getAllWithPrefix(HADOOP_PREFIX)) {
      hadoop.set(setting._1(), setting._2());
    }
    try {
      var folder = new Path(uri);
      return new HadoopRunStore(folder.getFileSystem(hadoop), folder, HEARTBEAT);
    } catch (IOException | RuntimeException e) { // A missing connector is a RuntimeException.
      throw new RefusedException(
          "cannot open " + uri + ": " + e.getMessage() + "; check the URI and Hadoop's settings",
          e);
    }
  }

  @Override
  public List<String> list() throws IOException {
    if (!exists()) {
      return List.of();
    }
    return Arrays.stream(files.listStatus(folder)).map(file -> file.getPath().getName()).toList();
  }

  @Override
  public void delete(String name) throws IOException {
    files.delete(new Path(folder, name), false);
  }

  @Override
  public InputStream open(String name) throws IOException {
    return files.open(new Path(folder, name));
  }

  @Override
  public void write(String name, byte[] content) throws IOException {
    lease.requireNotLost();
    var unfinished = new Path(folder, name + UNFINISHED);
    var target = new Path(folder, name);
    try (FSDataOutputStream out = files.create(unfinished, true)) {
      out.write(content);
      out.hsync();
    }
    // HDFS renames over no file. Only a damaged one is ever replaced, so the gap loses nothing.
    files.delete(target, false);
    if (!files.rename(unfinished, target)) {
      throw new IOException("cannot rename " + unfinished);
    }
  }

  @Override
  public Optional<Closeable> tryLock() throws IOException {
    if (!exists()) {
      files.mkdirs(folder);
    }
    return lease.tryTake();
  }

  @Override
  public boolean isLocked() throws IOException {
    return lease.isAlive();
  }

  @Override
  public String toString() {
    return folder.toString();
  }

  private boolean exists() throws IOException {
    boolean exists = files.exists(folder);
    if (exists && !files.getFileStatus(folder).isDirectory()) {
      throw new RefusedException(folder + " is a file; a run needs a directory");
    }
    return exists;
  }
}
