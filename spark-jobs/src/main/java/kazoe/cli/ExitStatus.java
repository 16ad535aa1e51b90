package kazoe.cli;

/** The exit statuses, on which users' scripts rely. */
final class ExitStatus {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int REFUSED = 2;
  static final int STOPPED_EARLY = 3;

  private ExitStatus() {}
}
