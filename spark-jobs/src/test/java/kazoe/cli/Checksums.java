package kazoe.cli;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/** Lets changed bytes get past a file's checksum, to whatever reads them next. */
final class Checksums {
  private Checksums() {}

  /** Returns the bytes with their last four replaced by the CRC-32C of the others. */
  static byte[] mended(byte[] file) {
    int body = file.length - Integer.BYTES;
    if (body < 0) {
      return file;
    }
    var checksum = new CRC32C();
    checksum.update(file, 0, body);
    return ByteBuffer.wrap(file.clone()).putInt(body, (int) checksum.getValue()).array();
  }
}
