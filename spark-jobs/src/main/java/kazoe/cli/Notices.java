package kazoe.cli;

import kazoe.job.RunListener;

/** Passes a run's notices to the user, where there is no progress to show. */
record Notices(Console console) implements RunListener {
  @Override
  public void notice(String message) {
    console.say(message);
  }
}
