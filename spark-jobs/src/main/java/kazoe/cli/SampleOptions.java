package kazoe.cli;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import kazoe.zdd.Family;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that samples, and the sampling itself. */
final class SampleOptions {
  @Option(names = "--count", paramLabel = "K", description = "How many. Default: 1.")
  long count = 1;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Default: a fresh one, which is reported.")
  @Nullable Long seed;

  /** Prints the samples, and returns the first. The seed is added to the parameters. */
  <M, F extends Family<M, F>> M print(
      OpenFamily<M, F> open,
      Console console,
      Map<String, Object> parameters,
      LongFunction<Listing> listings) {
    long chosen = seed != null ? seed : Seeds.fresh();
    parameters.put("seed", chosen);
    Listing listing = listings.apply(count);
    var random = new SplittableRandom(chosen);
    M first = open.family().sample(random);
    if (seed == null) {
      console.say("the seed is " + chosen);
    }
    for (M member = first; listing.add(open.text(member), open.numbers(member)); ) {
      member = open.family().sample(random);
    }
    listing.finish();
    return first;
  }
}
