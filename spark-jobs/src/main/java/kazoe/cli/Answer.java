package kazoe.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kazoe.job.Sizes;
import kazoe.zdd.StoredFamily;

/** A result as lines of text, as the fields of a JSON object, and perhaps as a family to save. */
record Answer(List<String> lines, Map<String, Object> fields, Optional<StoredFamily> family) {
  Answer(List<String> lines, Map<String, Object> fields) {
    this(lines, fields, Optional.empty());
  }

  Answer with(Optional<StoredFamily> kept) {
    return new Answer(lines, fields, kept);
  }

  static Answer ofCount(BigInteger count) {
    return new Answer(List.of(count.toString()), Map.of("count", count.toString()));
  }

  /** Returns the one count, or for a range the counts as an OEIS b-file. */
  static Answer ofCounts(Sizes sizes, List<BigInteger> counts) {
    if (!sizes.range()) {
      return ofCount(counts.get(0));
    }
    int first = sizes.first();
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
