package dev.assay.datasets.read;

import dev.assay.datasets.cells.Encodings;
import dev.assay.datasets.read.request.Detection;
import dev.assay.datasets.read.request.ReadRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A text file as UTF-8 with no byte-order mark, whatever its own encoding. */
final class Utf8Text {
  private static final int HEAD = 1 << 16;

  /** A reader of UTF-8, which must pass every byte to {@link #check}. */
  interface Parser {
    ExtractedCells parse(Utf8Text text) throws IOException;
  }

  private final FileBytes content;
  private final Charset charset;

  private Utf8Text(FileBytes content, Charset charset) {
    this.content = content;
    this.charset = charset;
  }

  /** Parses as UTF-8 unless told or shown otherwise, and starts again if that turns out wrong. */
  static ExtractedCells read(FileBytes content, ReadRequest request, Parser parser)
      throws IOException {
    byte[] head = content.head(HEAD);
    Charset declared = request.options.encoding;
    Charset known = Encodings.marked(head).orElse(declared);
    int before = request.detections.size();
    try {
      Charset charset = known == null ? StandardCharsets.UTF_8 : known;
      request.found("Encoding", charset.name(), "encoding", charset.equals(declared));
      return parser.parse(new Utf8Text(content, charset));
    } catch (InvalidUtf8Exception e) {
      if (known != null || isMostlyUtf8(e.bytes)) {
        throw invalid(
            request, known == null ? StandardCharsets.UTF_8 : known, " near line " + e.line);
      }
      byte[] sample = Arrays.copyOf(head, head.length + e.bytes.length);
      System.arraycopy(e.bytes, 0, sample, head.length, e.bytes.length);
      Charset page = Encodings.codePage(sample, request::mentions);
      request.detections.subList(before, request.detections.size()).clear();
      request.detections.add(
          new Detection(
              request.file, "Encoding", page.name(), "encoding", Detection.Basis.ASSUMED));
      try {
        return parser.parse(new Utf8Text(content, page));
      } catch (CharacterCodingException again) {
        throw invalid(request, page, "");
      }
    } catch (CharacterCodingException e) {
      throw invalid(request, known == null ? StandardCharsets.UTF_8 : known, "");
    }
  }

  /** Such a file is damaged or of mixed origin, and a code page would garble all the rest. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    String lenient = new String(bytes, StandardCharsets.UTF_8);
    long broken = lenient.chars().filter(c -> c == 0xFFFD).count();
    return lenient.chars().filter(c -> c > 127).count() > 3 * broken;
  }

  private static RuntimeException invalid(ReadRequest request, Charset charset, String where) {
    return request.error(
        "it is not valid "
            + charset.name()
            + where
            + ". If it was cut short, copy it again; otherwise set data.encoding, such as"
            + " windows-1250, or save it as UTF-8.");
  }

  /** Stops the parse if these whole lines, the first of which is {@code line}, are not UTF-8. */
  static void check(byte[] bytes, int length, long line) throws IOException {
    if (Encodings.decode(bytes, length, StandardCharsets.UTF_8).isEmpty()) {
      String lenient = new String(bytes, 0, length, StandardCharsets.UTF_8);
      long before = lenient.chars().takeWhile(c -> c != 0xFFFD).filter(c -> c == '\n').count();
      throw new InvalidUtf8Exception(Arrays.copyOf(bytes, length), line + before);
    }
  }

  InputStream open() throws IOException {
    InputStream raw = content.open();
    boolean utf8 = charset.equals(StandardCharsets.UTF_8);
    PushbackInputStream in =
        new PushbackInputStream(
            utf8 ? raw : new TranscodedStream(new InputStreamReader(raw, charset.newDecoder())), 3);
    try {
      byte[] start = in.readNBytes(3);
      while (Encodings.startsWith(start, 0xEF, 0xBB, 0xBF)) {
        start = in.readNBytes(3);
      }
      in.unread(start);
      return in;
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  private static final class InvalidUtf8Exception extends IOException {
    private static final long serialVersionUID = 1L;

    final byte[] bytes;
    final long line;

    InvalidUtf8Exception(byte[] bytes, long line) {
      this.bytes = bytes;
      this.line = line;
    }
  }

  private static final class TranscodedStream extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[HEAD + 1];
    private byte[] bytes = new byte[0];
    private int next;

    TranscodedStream(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read() throws IOException {
      return fill() ? bytes[next++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      if (length > 0 && !fill()) {
        return -1;
      }
      int count = Math.min(length, bytes.length - next);
      System.arraycopy(bytes, next, into, from, count);
      next += count;
      return count;
    }

    private boolean fill() throws IOException {
      if (next == bytes.length) {
        int count = reader.read(chars, 0, HEAD);
        if (count <= 0) {
          return false;
        }
        if (Character.isHighSurrogate(chars[count - 1])) {
          count += Math.max(0, reader.read(chars, count, 1));
        }
        bytes = new String(chars, 0, count).getBytes(StandardCharsets.UTF_8);
        next = 0;
      }
      return true;
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }
}
