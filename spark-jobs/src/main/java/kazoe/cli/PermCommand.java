package kazoe.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import kazoe.perm.Arrangements;
import kazoe.perm.GeneratorMethod;
import kazoe.perm.PermutationCount;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that generate and rank permutations. */
@Command(
    name = "perm",
    description = "Generate, rank and unrank permutations.",
    footer = "%nExample:%n  kazoe perm list 4",
    subcommands = {
      PermCommand.ListAll.class,
      PermCommand.Count.class,
      PermCommand.Rank.class,
      PermCommand.Unrank.class
    })
final class PermCommand {
  private static final String METHOD_HELP =
      "nested, recursive, successor (the default), memo or factoradic.";

  private PermCommand() {}

  @Command(
      name = "list",
      description = "List the distinct arrangements of 1..N, or of some items, in order.",
      footer = "%nExample:%n  kazoe perm list b a n a n a --limit 5")
  static final class ListAll extends Query {
    @Parameters(
        paramLabel = "N|ITEM",
        arity = "1..*",
        description = "Items sort as numbers if all are, or else by code point.")
    List<String> arguments = new ArrayList<>();

    @Option(names = "--method", paramLabel = "METHOD", description = METHOD_HELP)
    GeneratorMethod method = GeneratorMethod.SUCCESSOR;

    @Option(names = "--from", paramLabel = "RANK", description = "Start at this rank.")
    String from = "0";

    @Mixin LimitOption limit = new LimitOption();

    @Override
    public void run() {
      parameters.put("from", from);
      if (Items.isNumber(arguments)) {
        int n = NumberLists.number(arguments.get(0), "N");
        parameters.put("n", n);
        list(Arrangements.upTo(n));
      } else {
        List<String> items = Items.of(arguments);
        parameters.put("items", items);
        list(Arrangements.of(items, orderOf(items)));
      }
    }

    private static Comparator<String> orderOf(List<String> items) {
      Comparator<String> byCodePoint =
          Comparator.comparing(item -> item.codePoints().toArray(), Arrays::compare);
      return items.stream().allMatch(item -> item.matches("-?[0-9]+"))
          ? Comparator.<String, BigInteger>comparing(BigInteger::new).thenComparing(byCodePoint)
          : byCodePoint;
    }

    private void list(Arrangements<?> all) {
      Listing listing = listing(limit.most);
      String[] words =
          all.symbols().stream()
              .map(item -> json ? Json.text(item) : Items.quoted(item.toString()))
              .toArray(String[]::new);
      all.visit(
          method, NumberLists.rank(from), symbols -> listing.add(symbols, symbol -> words[symbol]));
      listing.finish();
    }
  }

  @Command(
      name = "count",
      description = "Count the permutations of N by generating every one.",
      sortOptions = false,
      footer = "%nExample:%n  kazoe perm count 12 --method recursive")
  static final class Count implements Callable<Integer> {
    @Parameters(paramLabel = "N", description = "The length.")
    int length;

    @Option(names = "--method", paramLabel = "METHOD", description = METHOD_HELP)
    GeneratorMethod method = GeneratorMethod.SUCCESSOR;

    @Mixin JobOptions options = new JobOptions();

    @Override
    public Integer call() {
      return options.launch(
          memory -> new Question<>(PermutationCount.of(length, method, memory), Answer::ofCount));
    }
  }

  @Command(
      name = "rank",
      description = "Print how many permutations come before PERM.",
      footer = "%nExample:%n  kazoe perm rank 3 1 2")
  static final class Rank extends Query {
    @Parameters(paramLabel = "PERM", arity = "1..*", description = "A permutation of 1..N.")
    List<String> words = new ArrayList<>();

    @Override
    public void run() {
      int[] entries = NumberLists.permutation(String.join(" ", words)).toArray();
      parameters.put("permutation", entries);
      String rank =
          Arrangements.upTo(entries.length)
              .rank(Arrays.stream(entries).boxed().toList())
              .toString();
      print(List.of(rank), Map.of("rank", rank));
    }
  }

  @Command(
      name = "unrank",
      description = "Print the permutation of a rank, counted from 0.",
      footer = "%nExample:%n  kazoe perm unrank 30 1000000")
  static final class Unrank extends Query {
    @Parameters(index = "0", paramLabel = "N", description = "The length.")
    int length;

    @Parameters(index = "1", paramLabel = "RANK", description = "A whole number of any size.")
    String rank = "";

    @Override
    public void run() {
      parameters.putAll(Map.of("n", length, "rank", rank));
      List<Integer> entries = Arrangements.upTo(length).unrank(NumberLists.rank(rank));
      print(
          List.of(entries.stream().map(String::valueOf).collect(Collectors.joining(" "))),
          Map.of("permutation", entries));
    }
  }
}
