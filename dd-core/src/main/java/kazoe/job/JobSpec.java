package kazoe.job;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * The identity of a job: equal specs mean the same tasks with the same results.
 *
 * @param kind the problem, named like its command
 * @param revision raised whenever a release cuts the same problem into other tasks
 * @param parameters strings and whole numbers; they are kept sorted by name, the numbers as longs
 */
public record JobSpec(String kind, int revision, Map<String, Object> parameters)
    implements Serializable {
  public JobSpec {
    var sorted = new TreeMap<String, Object>();
    parameters.forEach((name, value) -> sorted.put(name, normalized(name, value)));
    parameters = Collections.unmodifiableMap(sorted);
  }

  private static Object normalized(String name, Object value) {
    if (value instanceof Integer number) {
      return number.longValue();
    }
    if (value instanceof Long || value instanceof String) {
      return value;
    }
    throw new IllegalArgumentException(
        "parameter " + name + " is neither a string nor a whole number: " + value);
  }

  /**
   * Returns a numeric parameter.
   *
   * @throws RefusedException if it is missing or no int
   */
  public int intParameter(String name) {
    if (parameters.get(name) instanceof Long number && number == number.intValue()) {
      return number.intValue();
    }
    throw new RefusedException("the job " + this + " lacks the number " + name);
  }

  @Override
  public String toString() {
    var text = new StringJoiner(", ", kind + " (", ")");
    parameters.forEach((name, value) -> text.add(name + "=" + value));
    return text.toString();
  }
}
