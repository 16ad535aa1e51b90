package kazoe.amida;

import kazoe.job.Progress;

/** Reports a pass over a table to a {@link Progress}, about once a millisecond. */
final class Meter {
  private static final int CHUNKS_A_REPORT = 256;

  private final Progress progress;
  private final double workOfChunk;
  private int unreported;

  Meter(Progress progress, double workOfChunk) {
    this.progress = progress;
    this.workOfChunk = workOfChunk;
  }

  void chunkDone() {
    if (++unreported == CHUNKS_A_REPORT) {
      unreported = 0;
      progress.advance(CHUNKS_A_REPORT * workOfChunk);
    }
  }
}
