package kazoe.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A result as lines of text, and as the fields of a JSON object. */
record Answer(List<String> lines, Map<String, Object> fields) {
  static Answer ofCount(BigInteger count) {
    return new Answer(List.of(count.toString()), Map.of("count", count.toString()));
  }

  /** Returns the counts for n = first, first + 1 and so on, as an OEIS b-file. */
  static Answer ofCounts(int first, List<BigInteger> counts) {
    List<String> lines = new ArrayList<>();
    List<Map<String, Object>> terms = new ArrayList<>();
    for (int i = 0; i < counts.size(); i++) {
      lines.add((first + i) + " " + counts.get(i));
      var term = new LinkedHashMap<String, Object>();
      term.put("n", first + i);
      term.put("count", counts.get(i).toString());
      terms.add(term);
    }
    return new Answer(lines, Map.of("counts", terms));
  }
}
