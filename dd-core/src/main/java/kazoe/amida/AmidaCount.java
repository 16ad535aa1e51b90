package kazoe.amida;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import kazoe.job.Job;
import kazoe.job.JobSpec;
import kazoe.job.Memory;
import kazoe.job.MemoryNeed;
import kazoe.job.Progress;
import kazoe.job.RefusedException;
import kazoe.job.Worker;
import org.jspecify.annotations.Nullable;

/**
 * The job that counts amida with the table engine, for one number of lines or a range of them. Its
 * result has one count for each, in ascending order.
 *
 * <pre>{@code
 * AmidaCount job = AmidaCount.lines(14).build();
 * BigInteger count = Run.of(job).execute().result().orElseThrow().get(0);
 * }</pre>
 */
public final class AmidaCount implements Job<List<BigInteger>> {
  /** The {@link JobSpec#kind} of these jobs. */
  public static final String KIND = "amida count";

  private static final long serialVersionUID = 1L;
  private static final int REVISION = 1;
  private static final String ENGINE = "table";

  /** Tables on so many lines are larger than the caches, yet swept in a few milliseconds. */
  private static final int CALIBRATION_LINES = 10;

  private final int first;
  private final int last;
  private final boolean range;
  private final int peel;
  private transient volatile @Nullable List<TableTask> tasks;

  AmidaCount(int first, int last, boolean range, int peel) {
    this.first = first;
    this.last = last;
    this.range = range;
    this.peel = peel;
  }

  /** Starts a job for one number of lines. */
  public static Builder lines(int lines) {
    return new Builder(lines, lines, false, OptionalInt.empty());
  }

  /** Starts a job for every number of lines from the first to the last. */
  public static Builder lines(int first, int last) {
    return new Builder(first, last, true, OptionalInt.empty());
  }

  /**
   * Returns the job that a run directory was made for.
   *
   * @throws RefusedException if the spec is not of a job that this release knows
   */
  public static AmidaCount of(JobSpec spec) {
    Builder builder =
        spec.parameters().containsKey("n")
            ? lines(spec.intParameter("n"))
            : lines(spec.intParameter("from"), spec.intParameter("to"));
    return spec.rebuild(() -> builder.peel(spec.intParameter("peel")).build(Long.MAX_VALUE));
  }

  /** Returns the number of lines of the first count in the result. */
  public int firstLines() {
    return first;
  }

  /** Returns whether the job was given as a range, if only of one number. */
  public boolean isRange() {
    return range;
  }

  @Override
  public JobSpec spec() {
    Map<String, Object> parameters =
        range
            ? Map.of("from", first, "to", last, "engine", ENGINE, "peel", peel)
            : Map.of("n", last, "engine", ENGINE, "peel", peel);
    return new JobSpec(KIND, REVISION, parameters);
  }

  @Override
  public int taskCount() {
    return tasks().size();
  }

  @Override
  public double work(int task) {
    return tasks().get(task).work();
  }

  @Override
  public double setupWork() {
    return LadderTable.work(shape());
  }

  @Override
  public MemoryNeed memory() {
    long table = Table.bytes(shape());
    return new MemoryNeed(table, Sweep.scratchBytes(shape()) + (peel == 3 ? table : 0));
  }

  @Override
  public Worker<List<BigInteger>> newWorker(Progress setup) {
    var tables = new TableWorker(shape(), peel > 1, setup);
    return (index, progress) -> {
      TableTask task = tasks().get(index);
      List<BigInteger> counts = new ArrayList<>(empty());
      counts.set(task.lines() - first, tables.run(task, progress));
      return counts;
    };
  }

  @Override
  public List<BigInteger> empty() {
    return Collections.nCopies(last - first + 1, BigInteger.ZERO);
  }

  @Override
  public List<BigInteger> combine(List<BigInteger> left, List<BigInteger> right) {
    return IntStream.range(0, left.size()).mapToObj(i -> left.get(i).add(right.get(i))).toList();
  }

  @Override
  public byte[] encode(List<BigInteger> counts) {
    return String.join(" ", counts.stream().map(BigInteger::toString).toList()).getBytes(UTF_8);
  }

  @Override
  public List<BigInteger> decode(byte[] bytes) {
    return Arrays.stream(new String(bytes, UTF_8).split(" ")).map(BigInteger::new).toList();
  }

  @Override
  public Job<?> calibration() {
    int lines = Math.min(last, CALIBRATION_LINES + peel);
    var job = new AmidaCount(lines, lines, false, peel);
    while (lines > peel && job.memory().tasksWithin(Memory.atHand()) == 0) {
      lines--;
      job = new AmidaCount(lines, lines, false, peel);
    }
    return job;
  }

  private Shape shape() {
    return TableTask.shapeOf(last, peel);
  }

  private List<TableTask> tasks() {
    List<TableTask> known = tasks;
    if (known == null) {
      known = new ArrayList<>();
      for (int lines = last; lines >= first; lines--) {
        known.addAll(TableTask.of(lines, peel));
      }
      tasks = known;
    }
    return known;
  }

  /** What to count, before the method is fitted to the memory. Instances are immutable. */
  public static final class Builder {
    private final int first;
    private final int last;
    private final boolean range;
    private final OptionalInt peel;

    private Builder(int first, int last, boolean range, OptionalInt peel) {
      this.first = first;
      this.last = last;
      this.range = range;
      this.peel = peel;
    }

    /** Fixes how many lines are peeled: 1, 2 or 3. Each is another sum for the same count. */
    public Builder peel(int lines) {
      if (lines < 1 || lines > Peeling.MOST_LINES) {
        throw new RefusedException("cannot peel " + lines + " lines; peel 1, 2 or 3");
      }
      return new Builder(first, last, range, OptionalInt.of(lines));
    }

    /** Returns {@link #build(long)} for the memory of this JVM. */
    public AmidaCount build() {
      return build(Memory.atHand());
    }

    /**
     * Returns the job. Unless it was fixed, the peeling is the quickest one that fits.
     *
     * @param memory the bytes at hand in one JVM; see {@link kazoe.job.Runner#memory}
     * @throws RefusedException if the lines are negative or too many, saying what would fit
     */
    public AmidaCount build(long memory) {
      var choice = new PeelChoice(memory);
      if (first < 0) {
        throw new RefusedException("the number of lines cannot be negative; " + choice.whatFits());
      }
      if (first > last) {
        throw new RefusedException(
            "the range %s..%s runs backwards; write %s..%s".formatted(first, last, last, first));
      }
      return new AmidaCount(first, last, range, choice.peelFor(last, peel));
    }
  }
}
