package kazoe.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.stream.Stream;
import kazoe.job.Outcome;
import kazoe.job.RefusedException;
import kazoe.job.Run;
import kazoe.job.RunDirectory;

/** Runs a question with a progress display, and tells the user how it ended. */
record Execution<R>(Question<R> question, Console console, boolean json) {
  /** Returns the exit status. The advice says how to go on after an early stop. */
  int run(Run<R> run, String advice) {
    return report(execute(run), advice);
  }

  /** For a time limit without a run directory, which would otherwise throw finished work away. */
  int runInTemporaryDirectory(Run<R> run) {
    Path folder;
    try {
      folder = Files.createTempDirectory("kazoe-run-");
    } catch (IOException e) {
      throw new RefusedException("cannot make a temporary directory; give --run-dir", e);
    }
    boolean keep = false;
    try {
      Outcome<R> outcome = execute(run.in(RunDirectory.at(folder)));
      keep = outcome.stoppedEarly() && outcome.finishedTasks() > 0;
      return report(outcome, "add --run-dir " + folder + " to go on");
    } finally {
      if (!keep) {
        delete(folder, console);
      }
    }
  }

  private Outcome<R> execute(Run<R> run) {
    try (var display = ProgressDisplay.on(console)) {
      return run.listener(display).execute();
    }
  }

  private int report(Outcome<R> outcome, String advice) {
    if (outcome.result().isPresent()) {
      question.print(outcome.result().get(), console, json);
      return ExitStatus.DONE;
    }
    String tally = outcome.finishedTasks() + " of " + outcome.taskCount() + " tasks";
    if (!outcome.stoppedEarly()) {
      console.say("this shard is done, with " + tally + "; 'kazoe run merge' joins the shards");
    } else if (outcome.finishedTasks() == 0) {
      console.say(
          "stopped at the time limit before any task ended; --plan tells how long one takes");
    } else {
      console.say("stopped at the time limit with " + tally + " saved; " + advice);
    }
    Finds finds = question.finds().apply(outcome.soFar());
    finds.remarks().forEach(console::say);
    if (json) {
      var fields = new LinkedHashMap<String, Object>();
      fields.put("complete", false);
      fields.put("tasks", outcome.taskCount());
      fields.put("finished", outcome.finishedTasks());
      fields.putAll(finds.fields());
      console.printJson(question.job().spec(), fields);
    }
    return outcome.stoppedEarly() ? ExitStatus.STOPPED_EARLY : ExitStatus.DONE;
  }

  static void delete(Path folder, Console console) {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
      Files.delete(folder);
    } catch (IOException e) {
      console.say("could not remove the temporary directory " + folder);
    }
  }
}
