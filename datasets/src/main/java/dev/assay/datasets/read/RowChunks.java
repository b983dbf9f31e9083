package dev.assay.datasets.read;

import dev.assay.datasets.cells.ByteWords;
import dev.assay.datasets.errors.InputLimits;
import dev.assay.datasets.read.detect.DelimitedLayout;
import dev.assay.datasets.read.request.ReadRequest;
import dev.assay.datasets.read.request.Separator;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The first pass over delimited text: cuts it into stretches of whole rows, and counts them. The
 * second pass can then parse the stretches on all cores, straight into columns of the right size.
 */
final class RowChunks {
  /** Bytes to a call, so few that the loop is compiled whole and early. */
  private static final int STRETCH = 1 << 12;

  /** A stretch of whole rows, blank ones included. */
  record Chunk(int bytes, int firstRow, int rows, int firstLine) {}

  private final Separator separator;
  private final ReadRequest request;
  private byte[] buffer;

  /** What the last scan found: the end of the last whole row, and the rows and lines up to it. */
  private int end;

  private int rows;
  private int lines;

  /** What {@link #scanPlain} has met so far; the last two as the top bits of bytes. */
  private int feeds;

  private long odd;
  private long returns;

  private RowChunks(Separator separator, ReadRequest request, int size) {
    this.separator = separator;
    this.request = request;
    this.buffer = new byte[size];
  }

  /** Cuts what is left of the stream into stretches of about {@code size} bytes. */
  static List<Chunk> of(InputStream in, DelimitedLayout layout, ReadRequest request, int size)
      throws IOException {
    return new RowChunks(layout.separator, request, size).cut(in, layout.bodyLine);
  }

  private List<Chunk> cut(InputStream in, int firstLine) throws IOException {
    List<Chunk> chunks = new ArrayList<>();
    int row = 0;
    int line = firstLine;
    int held = 0;
    while (true) {
      held += in.readNBytes(buffer, held, buffer.length - held);
      if (held == 0) {
        return chunks;
      }
      boolean all = held < buffer.length;
      if (all || !scanPlain(held)) {
        scanFields(held, all);
        Utf8Text.check(buffer, end, line);
      }
      if (end == 0) {
        if (buffer.length >= InputLimits.ROW_BYTES) {
          throw request.error(
              line,
              "this row passes the limit of "
                  + (InputLimits.ROW_BYTES >> 20)
                  + " MB. Look for a quote that is never closed.");
        }
        buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        continue;
      }
      if ((long) line + lines > InputLimits.ROWS) {
        throw request.error("it passes the limit of " + InputLimits.ROWS + " lines. Split it.");
      }
      chunks.add(new Chunk(end, row, rows, line));
      row += rows;
      line += lines;
      held -= end;
      System.arraycopy(buffer, end, buffer, 0, held);
    }
  }

  /** Counts lines eight bytes at a time; fails unless all is ASCII with no quote or lone return. */
  private boolean scanPlain(int length) {
    byte[] bytes = buffer;
    int stop = length;
    while (stop > 0 && bytes[stop - 1] != '\n') {
      stop--;
    }
    feeds = 0;
    odd = 0;
    returns = 0;
    int at = 0;
    for (; at + STRETCH <= stop; at += STRETCH) {
      scanWords(at, at + STRETCH);
    }
    scanWords(at, stop & -Long.BYTES);
    for (at = stop & -Long.BYTES; at < stop; at++) {
      feeds += bytes[at] == '\n' ? 1 : 0;
      returns |= bytes[at] == '\r' ? -1 : 0;
      odd |= bytes[at] == '"' ? -1 : bytes[at];
    }
    end = stop;
    rows = feeds;
    lines = feeds;
    return (odd & ByteWords.TOPS) == 0
        && stop > 0
        && ((returns & ByteWords.TOPS) == 0 || !hasLoneReturn(stop));
  }

  private void scanWords(int from, int to) {
    byte[] bytes = buffer;
    int count = 0;
    long quotes = 0;
    long carriages = 0;
    for (int at = from; at < to; at += Long.BYTES) {
      long word = ByteWords.at(bytes, at);
      count += Long.bitCount(ByteWords.equal(word, '\n'));
      quotes |= ByteWords.anyEqualOrWide(word, '"');
      carriages |= ByteWords.anyEqualOrWide(word, '\r');
    }
    feeds += count;
    odd |= quotes;
    returns |= carriages;
  }

  /** Whether a return has no line feed after it. The bytes end in a line feed. */
  private boolean hasLoneReturn(int stop) {
    long lone = 0;
    int at = 0;
    for (; at + Long.BYTES < stop; at += Long.BYTES) {
      lone |=
          ByteWords.equal(ByteWords.at(buffer, at), '\r')
              & ~ByteWords.equal(ByteWords.at(buffer, at + 1), '\n');
    }
    for (; at + 1 < stop; at++) {
      lone |= buffer[at] == '\r' && buffer[at + 1] != '\n' ? 1 : 0;
    }
    return lone != 0;
  }

  private void scanFields(int length, boolean all) {
    // A return at the very end may be half of a line ending.
    int limit = !all && buffer[length - 1] == '\r' ? length - 1 : length;
    DelimitedScanner fields = new DelimitedScanner(buffer, limit, separator);
    end = 0;
    rows = 0;
    lines = 0;
    while (fields.hasRow()) {
      do {
        fields.next();
      } while (!fields.last);
      if (all || !fields.cutShort) {
        end = fields.at;
        rows++;
        lines = fields.lines;
      }
    }
  }
}
