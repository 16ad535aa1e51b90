package kazoe.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The one place that decodes the text files that people save. */
public final class Texts {
  private static final int MARK_BYTES = 4;

  private Texts() {}

  /**
   * Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. A byte that is invalid, as in
   * a legacy code page, becomes U+FFFD, which no number contains.
   */
  public static BufferedReader reader(InputStream bytes) throws IOException {
    var in = new BufferedInputStream(bytes);
    in.mark(MARK_BYTES);
    String start = HexFormat.of().formatHex(in.readNBytes(MARK_BYTES));
    in.reset();
    var reader = new BufferedReader(new InputStreamReader(in, charsetOf(start)));
    reader.mark(1);
    if (reader.read() != '\uFEFF') {
      reader.reset();
    }
    return reader;
  }

  /** Without a mark, the zero bytes of a first character in ASCII tell the encoding. */
  private static Charset charsetOf(String start) {
    if (start.matches("(fffe|..00)0000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.startsWith("0000")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("(fffe|..00).*")) {
      return StandardCharsets.UTF_16LE;
    }
    return start.matches("(feff|00).*") ? StandardCharsets.UTF_16BE : UTF_8;
  }
}
