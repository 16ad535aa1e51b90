package kazoe.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import kazoe.amida.AmidaCount;
import kazoe.amida.AmidaDiagramCount;
import kazoe.amida.DiagramCounts;
import kazoe.amida.LadderCount;
import kazoe.job.RefusedException;
import kazoe.job.Sizes;
import kazoe.perm.Permutation;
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
    footer = {
      "%nExamples:%n  kazoe amida count 1..13%n  kazoe amida count 16 --run-dir runs/a16",
      "  kazoe amida count 8 --engine pidd --algorithm 1 --save ladders.kzf"
    })
final class AmidaCountCommand implements Callable<Integer> {
  /** The ways to count. */
  enum Engine {
    TABLE,
    PIDD
  }

  @Parameters(
      paramLabel = "N",
      arity = "0..1",
      description = "The number of lines, or a range such as 1..13.")
  @Nullable String lines;

  @Option(
      names = "--target",
      paramLabel = "PERM",
      description = "Count the ladders of this permutation instead.")
  @Nullable String target;

  @Option(
      names = "--engine",
      paramLabel = "table|pidd",
      description = "Count on tables (the default), or on decision diagrams.")
  Engine engine = Engine.TABLE;

  @Option(
      names = "--peel",
      paramLabel = "M",
      description = "table: peel 1, 2, 3 or 4 lines. Default: the quickest that fits in memory.")
  @Nullable Integer peel;

  @Mixin TableOptions tables = new TableOptions();

  @Option(
      names = "--algorithm",
      paramLabel = "1|2|3",
      description = "pidd: take out no line, one (the default) or two.")
  @Nullable Integer algorithm;

  @Option(
      names = "--tasks",
      paramLabel = "K",
      description = "pidd: split into at least K tasks. Default: one for each first bar.")
  @Nullable Integer tasks;

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "pidd: save the multiset of all ladders' permutations.")
  @Nullable Path file;

  @Mixin JobOptions options = new JobOptions();

  @Override
  public Integer call() {
    if ((lines == null) == (target == null)) {
      throw new RefusedException("give either N or --target; see 'kazoe amida count --help'");
    }
    if (lines == null) {
      return ofTarget(NumberLists.permutation(Objects.requireNonNull(target)));
    }
    Sizes sizes = NumberLists.sizes(lines);
    return switch (engine) {
      case TABLE -> onTables(sizes);
      case PIDD -> onDiagrams(sizes);
    };
  }

  private int ofTarget(Permutation permutation) {
    if (engine != Engine.TABLE
        || peel != null
        || tables.areGiven()
        || algorithm != null
        || tasks != null
        || file != null) {
      throw new RefusedException(
          "--target has one engine and no settings; leave those options out");
    }
    if (permutation.equals(Permutation.reversal(permutation.size()))) {
      return onTables(Sizes.only(permutation.size()));
    }
    return options.launch(memory -> new Question<>(LadderCount.of(permutation), Answer::ofCount));
  }

  private int onTables(Sizes sizes) {
    if (algorithm != null || tasks != null || file != null) {
      throw new RefusedException(
          "--algorithm, --tasks and --save are for diagrams; add --engine pidd");
    }
    AmidaCount.Builder any = tables.applyTo(AmidaCount.lines(sizes));
    AmidaCount.Builder request =
        Optional.ofNullable(peel).or(() -> storedPeel(sizes)).map(any::peel).orElse(any);
    return options.launch(memory -> Question.ofCounts(request.build(memory)));
  }

  /** The same command resumes, whichever peeling the memory at hand would suggest today. */
  private Optional<Integer> storedPeel(Sizes sizes) {
    return options
        .storedSpec()
        .filter(
            spec -> spec.kind().equals(AmidaCount.KIND) && spec.parameters().containsKey("peel"))
        .filter(spec -> Sizes.of(spec).equals(sizes))
        .map(spec -> spec.intParameter("peel"));
  }

  private int onDiagrams(Sizes sizes) {
    if (peel != null || tables.areGiven()) {
      String option = peel != null ? "--peel is" : "--entry-bits and --table-dir are";
      throw new RefusedException(option + " for tables; with --engine pidd, choose an --algorithm");
    }
    AmidaDiagramCount.Builder any = AmidaDiagramCount.lines(sizes);
    any = algorithm == null ? any : any.algorithm(algorithm);
    any = tasks == null ? any : any.tasks(tasks);
    AmidaDiagramCount.Builder request = file == null ? any : any.keepingLadders();
    return options.launch(memory -> question(request.build(memory)).savingTo(file));
  }

  static Question<DiagramCounts> question(AmidaDiagramCount job) {
    return new Question<>(
        job,
        result -> Answer.ofCounts(Sizes.of(job.spec()), result.counts()).with(result.ladders()));
  }
}
