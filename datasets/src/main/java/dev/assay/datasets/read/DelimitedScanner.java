package dev.assay.datasets.read;

import dev.assay.datasets.read.request.Separator;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Steps through the fields of delimited text (RFC 4180, with any line ending). A quote opens only
 * at the start of a field, so that 5" disk is plain text.
 *
 * <p>With FastCSV 4.4, a whole run of 2 million rows takes about 9% more processor time.
 */
final class DelimitedScanner {
  final byte[] bytes;
  final int limit;
  final byte separator;
  private final byte alsoSeparator;
  private final boolean runs;

  /** Where the next field starts, and how many line endings lie before it. */
  int at;

  int lines;

  /** The field just read, without its quotes. */
  int from;

  int to;

  /** Whether it holds doubled quotes. */
  boolean escaped;

  /** Whether it was the last of its row. */
  boolean last;

  /** Whether the bytes ran out before its row ended. */
  boolean cutShort;

  /** Whether its quote was never closed, or ran over lines and closed in mid-field. */
  boolean broken;

  DelimitedScanner(byte[] bytes, int limit, Separator separator) {
    this.bytes = bytes;
    this.limit = limit;
    this.separator = (byte) separator.symbol();
    this.runs = separator.symbol() == ' ';
    this.alsoSeparator = runs ? (byte) '\t' : this.separator;
  }

  /**
   * Whether one separator always ends one field, as it does unless fields are lined up with spaces.
   */
  boolean hasPlainSeparator() {
    return !runs;
  }

  boolean hasRow() {
    return at < limit;
  }

  void next() {
    int start = at;
    while (start < limit && (bytes[start] == ' ' || (runs && bytes[start] == '\t'))) {
      start++;
    }
    escaped = false;
    broken = false;
    if (start < limit && bytes[start] == '"') {
      quoted(start);
    } else {
      from = start;
      to = plainEnd(start);
      endAt(to);
    }
  }

  private int plainEnd(int start) {
    int end = start;
    while (end < limit && !ends(bytes[end])) {
      end++;
    }
    return end;
  }

  /** Whether this byte ends a field. */
  boolean ends(byte b) {
    return b == separator || b == '\n' || b == '\r' || b == alsoSeparator;
  }

  private void quoted(int quote) {
    int linesBefore = lines;
    int close = quote + 1;
    for (; close < limit; close++) {
      byte b = bytes[close];
      if (b == '"') {
        if (close + 1 == limit || bytes[close + 1] != '"') {
          break;
        }
        escaped = true;
        close++;
      } else if (b == '\r' || (b == '\n' && bytes[close - 1] != '\r')) {
        lines++;
      }
    }
    int after = Math.min(limit, close + 1);
    while (!runs && after < limit && bytes[after] == ' ') {
      after++;
    }
    int end = plainEnd(after);
    boolean clean = end == after;
    from = clean ? quote + 1 : quote;
    to = clean ? close : end;
    broken = close == limit || (!clean && lines > linesBefore);
    endAt(end);
  }

  /** Steps over the separator or line ending at which a field stopped. */
  void endAt(int end) {
    int next = end;
    while (runs && next < limit && (bytes[next] == ' ' || bytes[next] == '\t')) {
      next++;
    }
    cutShort = next == limit;
    last = cutShort || bytes[next] == '\n' || bytes[next] == '\r';
    if (last && !cutShort) {
      lines++;
      next += bytes[next] == '\r' && next + 1 < limit && bytes[next + 1] == '\n' ? 2 : 1;
    } else if (!last && !runs) {
      next++;
    }
    at = next;
  }

  /** Control characters count as blank, such as the end-of-file mark of old DOS programs. */
  boolean isBlank() {
    for (int i = from; i < to; i++) {
      if (bytes[i] < 0 || bytes[i] > ' ') {
        return false;
      }
    }
    return true;
  }

  /** Any byte outside ASCII may be part of a letter. */
  boolean hasLetter() {
    for (int i = from; i < to; i++) {
      if (bytes[i] < 0 || bytes[i] >= 'A') {
        return true;
      }
    }
    return false;
  }

  String text() {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    return escaped ? text.replace("\"\"", "\"") : text;
  }

  /** The next row's fields as text, stopping at one more than {@code most} of them. */
  List<String> row(int most) {
    List<String> row = new ArrayList<>();
    do {
      next();
      if (row.size() <= most) {
        row.add(text());
      }
    } while (!last);
    return row;
  }
}
