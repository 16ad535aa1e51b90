package kazoe.cli;

import kazoe.cube.CanonicalTree;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kazoe cube list}. */
@Command(
    name = "list",
    description = "List one permutation of H_D from each class, in lexicographic order.",
    sortOptions = false,
    footer = "%nExample:%n  kazoe cube list 4 --prefix 3,2,7 --limit 10")
final class CubeListCommand implements Runnable {
  @Spec CommandSpec command = CommandSpec.create();

  @Mixin TreeOptions part = new TreeOptions();

  @Option(
      names = "--depth",
      paramLabel = "K",
      description = "List the canonical prefixes of length K.")
  @Nullable Integer depth;

  @Option(names = "--limit", paramLabel = "K", description = "Stop after K of them.")
  long limit = Long.MAX_VALUE;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Override
  public void run() {
    CanonicalTree tree = part.treeToDepth(depth);
    var listing =
        new Listing(KazoeCommand.consoleOf(command), json, limit, "cube list", tree.parameters());
    tree.forEachWhile(listing::add);
    listing.finish();
  }
}
