package kazoe.amida;

import java.math.BigInteger;
import java.util.concurrent.CancellationException;
import kazoe.job.RefusedException;
import kazoe.job.Run;

/** Amida counts in one call. {@link AmidaCount} is the same as a job, to resume or distribute. */
public final class Amida {
  private Amida() {}

  /**
   * Returns how many ladders with the fewest bars reverse so many lines, where ladders that differ
   * only by sliding bars past each other are the same. It uses every core that memory allows, and
   * each line more takes ten to thirty times as long.
   *
   * @throws RefusedException if the lines are negative or too many for the memory
   * @throws CancellationException if the calling thread is interrupted
   */
  public static BigInteger count(int lines) {
    return Run.of(AmidaCount.lines(lines).build())
        .execute()
        .result()
        .orElseThrow(() -> new CancellationException("the count was interrupted"))
        .get(0);
  }
}
