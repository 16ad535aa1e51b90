package kazoe.cli;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.Callable;
import kazoe.amida.AmidaCount;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kazoe amida count}. */
@Command(
    name = "count",
    description = "Count the ladders with the fewest bars that reverse N lines (OEIS A006245).",
    sortOptions = false,
    footer = "%nExamples:%n  kazoe amida count 1..13%n  kazoe amida count 15 --run-dir runs/a15")
final class AmidaCountCommand implements Callable<Integer> {
  /** The ways to count. */
  enum Engine {
    TABLE
  }

  @Parameters(paramLabel = "N", description = "The number of lines, or a range such as 1..13.")
  String lines = "";

  @Option(names = "--engine", paramLabel = "table", description = "How to count.")
  Engine engine = Engine.TABLE;

  @Option(
      names = "--peel",
      paramLabel = "M",
      description = "Peel 1, 2 or 3 lines. Default: the quickest that fits in memory.")
  @Nullable Integer peel;

  @Mixin JobOptions options = new JobOptions();

  @Override
  public Integer call() {
    Sizes sizes = Sizes.parse(lines);
    AmidaCount.Builder any =
        sizes.range()
            ? AmidaCount.lines(sizes.first(), sizes.last())
            : AmidaCount.lines(sizes.last());
    AmidaCount.Builder request = peel == null ? any : any.peel(peel);
    return switch (engine) {
      case TABLE -> options.launch(memory -> question(request.build(memory)));
    };
  }

  static Question<List<BigInteger>> question(AmidaCount job) {
    return new Question<>(
        job,
        counts ->
            job.isRange()
                ? Answer.ofCounts(job.firstLines(), counts)
                : Answer.ofCount(counts.get(0)));
  }
}
