package kazoe.zdd;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import kazoe.job.RefusedException;

/** The words of another tool's text, with line numbers for messages. */
final class Tokens {
  private static final int LONGEST = 32;
  private static final int END_OF_FILE_MARK = 0x1a;

  private final Reader in;
  private String ahead = "";
  private int line = 1;
  private int lineAhead = 1;
  private int lineOfLast = 1;
  private int previous;

  Tokens(Reader text) throws IOException {
    this.in = new BufferedReader(text);
    next();
  }

  /** Returns the next word without taking it; at the end, the empty string. */
  String peek() {
    return ahead;
  }

  String next() throws IOException {
    String taken = ahead;
    lineOfLast = lineAhead;
    var word = new StringBuilder();
    for (int c = in.read(); c >= 0 && word.length() <= LONGEST; c = in.read()) {
      line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
      previous = c;
      if (!Character.isWhitespace(c) && !Character.isSpaceChar(c) && c != END_OF_FILE_MARK) {
        lineAhead = line;
        word.append((char) c);
      } else if (word.length() > 0) {
        break;
      }
    }
    ahead = word.toString();
    return taken;
  }

  void expect(String word) throws IOException {
    String found = next();
    if (!found.equals(word)) {
      throw unexpected(found, word.isEmpty() ? "the end" : "'" + word + "'");
    }
  }

  /** Reads a word that was just taken as an unsigned number of 64 bits. */
  long number(String word, String what) {
    try {
      return Long.parseUnsignedLong(word);
    } catch (NumberFormatException e) {
      throw unexpected(word, what);
    }
  }

  int nextInRange(String what, int least, int most) throws IOException {
    String word = next();
    long number = number(word, what);
    if (number < least || number > most) {
      throw unexpected(word, what + " from " + least + " to " + most);
    }
    return (int) number;
  }

  RefusedException fault(String problem) {
    return new RefusedException("line " + lineOfLast + ": " + problem);
  }

  private RefusedException unexpected(String found, String wanted) {
    return fault(
        found.isEmpty()
            ? "the text is cut short, before " + wanted
            : "expected %s in Graphillion's or SAPPOROBDD's format, and found '%s'"
                .formatted(wanted, found));
  }
}
