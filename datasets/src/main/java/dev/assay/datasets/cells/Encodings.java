package dev.assay.datasets.cells;

import dev.assay.datasets.InputException;
import dev.assay.datasets.errors.InvalidRows;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Tells how a file's bytes stand for characters. */
public final class Encodings {
  private static final int GLANCE = 400;

  /** In order of preference when nothing tells them apart. */
  private static final List<String> CODE_PAGES =
      List.of(
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "windows-1253",
          "windows-1254",
          "windows-1257",
          "ISO-8859-1");

  private Encodings() {}

  /** The encoding that a byte-order mark, or the zero bytes of UTF-16, show. */
  public static Optional<Charset> marked(byte[] head) {
    if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    if (startsWith(head, 0xFF, 0xFE, 0, 0) || startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"));
    }
    int length = Math.min(head.length, GLANCE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (startsWith(head, 0xFF, 0xFE) || (8 * zeros[1] > length && 4 * zeros[0] < zeros[1])) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (startsWith(head, 0xFE, 0xFF) || (8 * zeros[0] > length && 4 * zeros[1] < zeros[0])) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  public static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }

  /** The text, unless the bytes are not valid in this encoding. */
  public static Optional<String> decode(byte[] bytes, int length, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** The likeliest code page for bytes that are not UTF-8; {@code fit} rates a decoding. */
  public static Charset codePage(byte[] bytes, ToIntFunction<String> fit) {
    String favourite = hasWordsOutsideAscii(bytes) ? "windows-1251" : CODE_PAGES.get(0);
    return CODE_PAGES.stream()
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .filter(page -> decode(bytes, bytes.length, page).isPresent())
        .max(
            Comparator.<Charset>comparingInt(page -> fit.applyAsInt(new String(bytes, page)))
                .thenComparing(page -> page.name().equals(favourite)))
        .orElse(StandardCharsets.ISO_8859_1);
  }

  /** Latin scripts scatter their accents; in Cyrillic, one such byte follows another. */
  private static boolean hasWordsOutsideAscii(byte[] bytes) {
    int high = 0;
    int inRuns = 0;
    for (int i = 2; i < bytes.length; i++) {
      high += bytes[i] < 0 ? 1 : 0;
      inRuns += bytes[i] < 0 && bytes[i - 1] < 0 && bytes[i - 2] < 0 ? 1 : 0;
    }
    return 3 * inRuns > high;
  }

  /** The encoding that a user named at this place. */
  public static Charset named(String name, String place) {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException e) {
      throw new InputException(
          place
              + ": "
              + InvalidRows.quote(name)
              + " is not a known encoding. Give one such as UTF-8, UTF-16LE or windows-1250.",
          e);
    }
  }
}
