package kazoe.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import kazoe.cube.Census;
import kazoe.cube.CubePermutation;
import kazoe.cube.CubeSearch;
import kazoe.cube.PathRule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kazoe cube search}. */
@Command(
    name = "search",
    description = "Try to route one permutation of H_D from each class, and list those that fail.",
    sortOptions = false,
    footer = "%nExample:%n  kazoe cube search 4 --paths shortest --run-dir runs/h4")
final class CubeSearchCommand implements Callable<Integer> {
  @Mixin TreeOptions part = new TreeOptions();

  @Option(names = "--paths", paramLabel = "any|shortest", description = CubeCommand.PATHS_HELP)
  PathRule rule = PathRule.ANY;

  @Mixin JobOptions options = new JobOptions();

  @Override
  public Integer call() {
    return options.launch(memory -> question(CubeSearch.of(part.tree(), rule)));
  }

  static Question<Census> question(CubeSearch job) {
    return new Question<>(
        job,
        census -> new Answer(lines(census), fields(census)),
        census -> Finds.ofCounterexamples(census.counterexamples(), fields(census)));
  }

  private static List<String> lines(Census census) {
    return Stream.concat(
            Stream.of(
                "classes: " + census.classes(),
                "permutations: " + census.permutations(),
                "unroutable: " + census.counterexamples().size()),
            census.counterexamples().stream().map(CubePermutation::toString))
        .toList();
  }

  private static Map<String, Object> fields(Census census) {
    var fields = new LinkedHashMap<String, Object>();
    fields.put("classes", census.classes().toString());
    fields.put("permutations", census.permutations().toString());
    fields.put("checkedRoutings", Long.toString(census.checkedRoutings()));
    fields.put("unroutable", Integer.toString(census.counterexamples().size()));
    fields.put("counterexamples", CubeCommand.arrays(census.counterexamples()));
    return fields;
  }
}
