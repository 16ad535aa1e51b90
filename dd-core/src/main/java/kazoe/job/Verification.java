package kazoe.job;

import java.util.List;

/**
 * What computing some of a run's tasks again has shown.
 *
 * @param finishedTasks how many tasks there were to choose from
 * @param chosen the tasks that were drawn; after a time limit, some are in neither list below
 * @param agreeing the tasks whose new result is the stored one
 * @param differing the tasks whose new result is another
 * @param damage a sentence for each result file that could not be read
 */
public record Verification(
    int finishedTasks,
    List<Integer> chosen,
    List<Integer> agreeing,
    List<Integer> differing,
    List<String> damage) {}
