package dev.assay.datasets.read;

import dev.assay.datasets.errors.InputLimits;
import dev.assay.datasets.read.request.ReadRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The lines of UTF-8 text, with any line ending, up to the limit on a row's length. */
final class LineScanner {
  private final InputStream in;
  private final ReadRequest request;
  private final byte[] buffer = new byte[1 << 16];
  private byte[] line = new byte[256];
  private int at;
  private int held;
  private boolean afterReturn;
  private int number;

  LineScanner(InputStream in, ReadRequest request) {
    this.in = in;
    this.request = request;
  }

  /** The number of the line last read. */
  int number() {
    return number;
  }

  /** The next line that is not blank, stripped; null at the end. */
  @Nullable String next() throws IOException {
    while (fill()) {
      String text = read().strip();
      if (!text.isEmpty()) {
        return text;
      }
    }
    return null;
  }

  private String read() throws IOException {
    number++;
    int length = 0;
    int bits = 0;
    while (fill()) {
      byte b = buffer[at++];
      boolean secondHalf = afterReturn && b == '\n';
      afterReturn = b == '\r';
      if (secondHalf) {
        continue;
      }
      if (b == '\n' || b == '\r') {
        break;
      }
      if (length == InputLimits.ROW_BYTES) {
        throw request.error(
            number,
            "this line passes the limit of "
                + (InputLimits.ROW_BYTES >> 20)
                + " MB. Put one row on each line.");
      }
      line = length == line.length ? Arrays.copyOf(line, 2 * length) : line;
      line[length++] = b;
      bits |= b;
    }
    if (bits < 0) {
      Utf8Text.check(line, length, number);
    }
    return new String(line, 0, length, StandardCharsets.UTF_8);
  }

  private boolean fill() throws IOException {
    if (at == held) {
      held = in.readNBytes(buffer, 0, buffer.length);
      at = 0;
    }
    return at < held;
  }
}
