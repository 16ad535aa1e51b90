package kazoe.amida;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import kazoe.job.Job;
import kazoe.job.JobSpec;
import kazoe.job.Memory;
import kazoe.job.MemoryNeed;
import kazoe.job.Progress;
import kazoe.job.RefusedException;
import kazoe.job.SizedJob;
import kazoe.job.Sizes;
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
public final class AmidaCount implements SizedJob {
  /** The {@link JobSpec#kind} of these jobs. */
  public static final String KIND = "amida count";

  private static final long serialVersionUID = 1L;
  private static final int REVISION = 1;
  private static final String ENGINE = "table";

  /** Tables on so many lines are larger than the caches, yet swept in a few milliseconds. */
  private static final int CALIBRATION_LINES = 10;

  private final Sizes lines;
  private final int peel;
  private transient volatile @Nullable List<TableTask> tasks;

  AmidaCount(Sizes lines, int peel) {
    this.lines = lines;
    this.peel = peel;
  }

  /** Starts a job for one number of lines. */
  public static Builder lines(int lines) {
    return lines(Sizes.only(lines));
  }

  /** Starts a job for every number of lines from the first to the last. */
  public static Builder lines(int first, int last) {
    return lines(Sizes.between(first, last));
  }

  /** Starts a job for some numbers of lines. */
  public static Builder lines(Sizes lines) {
    return new Builder(lines, OptionalInt.empty());
  }

  /**
   * Returns the job that a run directory was made for.
   *
   * @throws RefusedException if the spec is not of a job that this release knows
   */
  public static AmidaCount of(JobSpec spec) {
    var builder = new Builder(Sizes.of(spec), OptionalInt.empty());
    return spec.rebuild(() -> builder.peel(spec.intParameter("peel")).build(Long.MAX_VALUE));
  }

  @Override
  public JobSpec spec() {
    return new JobSpec(KIND, REVISION, lines.parameters(Map.of("engine", ENGINE, "peel", peel)));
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
      return lines.counts(task.lines(), tables.run(task, progress));
    };
  }

  @Override
  public Sizes sizes() {
    return lines;
  }

  @Override
  public Job<?> calibration() {
    int n = Math.min(lines.last(), CALIBRATION_LINES + peel);
    var job = new AmidaCount(Sizes.only(n), peel);
    while (n > peel && job.memory().tasksWithin(Memory.atHand()) == 0) {
      job = new AmidaCount(Sizes.only(--n), peel);
    }
    return job;
  }

  private Shape shape() {
    return TableTask.shapeOf(lines.last(), peel);
  }

  private List<TableTask> tasks() {
    List<TableTask> known = tasks;
    if (known == null) {
      known = lines.descending().boxed().flatMap(n -> TableTask.of(n, peel).stream()).toList();
      tasks = known;
    }
    return known;
  }

  /** What to count, before the method is fitted to the memory. Instances are immutable. */
  public static final class Builder {
    private final Sizes lines;
    private final OptionalInt peel;

    private Builder(Sizes lines, OptionalInt peel) {
      this.lines = lines;
      this.peel = peel;
    }

    /** Fixes how many lines are peeled: 1, 2 or 3. Each is another sum for the same count. */
    public Builder peel(int peeled) {
      if (peeled < 1 || peeled > Peeling.MOST_LINES) {
        throw new RefusedException("cannot peel " + peeled + " lines; peel 1, 2 or 3");
      }
      return new Builder(lines, OptionalInt.of(peeled));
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
      lines.requireValid(choice::whatFits);
      return new AmidaCount(lines, choice.peelFor(lines.last(), peel));
    }
  }
}
