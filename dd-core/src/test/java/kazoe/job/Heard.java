package kazoe.job;

import java.util.ArrayList;
import java.util.List;

/** Records what a run tells its listener. */
final class Heard implements RunListener {
  final List<String> notices = new ArrayList<>();
  final List<Double> shares = new ArrayList<>();

  @Override
  public void progressed(double share, int finishedTasks, int tasks) {
    shares.add(share);
  }

  @Override
  public void notice(String message) {
    notices.add(message);
  }
}
