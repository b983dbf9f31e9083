package dev.assay.datasets.read;

import dev.assay.datasets.cells.RawCells;
import dev.assay.datasets.errors.InputLimits;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.read.detect.DelimitedLayout;
import dev.assay.datasets.read.detect.HeaderDetector;
import dev.assay.datasets.read.request.ReadOptions;
import dev.assay.datasets.read.request.ReadRequest;
import dev.assay.datasets.read.request.Separator;
import dev.assay.datasets.table.RowSelection;
import dev.assay.foundation.Parallel;
import dev.assay.foundation.Plurals;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads CSV and its relatives in two passes, the second on all cores. */
final class DelimitedReader {
  static final int CHUNK_BYTES = 1 << 19;
  private static final int HEAD_BYTES = 1 << 21;
  private static final int SAMPLED_CELLS = 100_000;

  private DelimitedReader() {}

  static ExtractedCells read(Utf8Text text, ReadRequest request, int chunkBytes)
      throws IOException {
    DelimitedLayout layout;
    try (InputStream in = text.open()) {
      byte[] head = in.readNBytes(HEAD_BYTES);
      layout =
          DelimitedLayout.of(
              head, (separator, skipped) -> firstRows(head, separator, skipped), request);
      ExtractedCells.checkWidth(layout.names.size(), request);
      if (layout.bodyStart == HEAD_BYTES) {
        throw request.error(layout.headerLine, ExtractedCells.FIELD_TOO_LONG);
      }
      Utf8Text.check(head, layout.bodyStart, 1);
    }
    List<RowChunks.Chunk> chunks;
    try (InputStream in = body(text, layout)) {
      chunks = RowChunks.of(in, layout, request, chunkBytes);
    }
    int rows = chunks.stream().mapToInt(RowChunks.Chunk::rows).sum();
    ExtractedCells extract = new ExtractedCells(request, layout.names, "line", rows);
    extract.likelyDecimal = layout.likelyDecimal();
    List<ChunkParser> parsers =
        chunks.stream()
            .map(chunk -> new ChunkParser(chunk, extract.columns, layout, request))
            .toList();
    short[] widths = new short[rows];
    try (InputStream in = body(text, layout)) {
      Iterator<ChunkParser> waiting = parsers.iterator();
      int longest = chunks.stream().mapToInt(RowChunks.Chunk::bytes).max().orElse(0);
      Parallel.each(
          Math.min(chunks.size(), Parallel.THREADS),
          worker -> work(in, waiting, new byte[longest], extract.lines, widths));
    }
    gather(parsers, extract);
    parsers.stream()
        .filter(parser -> parser.swallowing > 0)
        .findFirst()
        .ifPresent(
            parser ->
                request.warn(
                    "Quotes",
                    request.file
                        + " line "
                        + parser.swallowing
                        + ": a quote opens here and closes on a later line, so lines that look like"
                        + " whole rows are read as one. If they are rows, remove those quotes.",
                    ""));
    if (!parsers.stream().allMatch(parser -> parser.sound)) {
      finishUneven(extract, widths, layout);
    }
    return extract;
  }

  private static DelimitedLayout.FirstRows firstRows(
      byte[] head, Separator separator, int skipped) {
    boolean whole = head.length < HEAD_BYTES;
    DelimitedScanner fields = new DelimitedScanner(head, head.length, separator);
    fields.at = skipped;
    fields.lines = skipped > 0 ? 1 : 0;
    List<List<String>> rows = new ArrayList<>();
    List<Integer> starts = new ArrayList<>(List.of(skipped));
    List<Integer> lines = new ArrayList<>(List.of(fields.lines + 1));
    for (int cells = 0;
        fields.hasRow() && rows.size() < ReadOptions.MAX_HEADER_LINE && cells < SAMPLED_CELLS; ) {
      List<String> row = fields.row(InputLimits.COLUMNS);
      if (fields.cutShort && !whole && !rows.isEmpty()) {
        break;
      }
      rows.add(row);
      starts.add(fields.at);
      lines.add(fields.lines + 1);
      cells += row.size();
    }
    return new DelimitedLayout.FirstRows(rows, starts, lines);
  }

  private static InputStream body(Utf8Text text, DelimitedLayout layout) throws IOException {
    InputStream in = text.open();
    in.readNBytes(new byte[layout.bodyStart], 0, layout.bodyStart);
    return in;
  }

  private static void work(
      InputStream in, Iterator<ChunkParser> waiting, byte[] buffer, int[] lines, short[] widths) {
    for (ChunkParser parser; (parser = take(in, waiting, buffer)) != null; ) {
      parser.parse(buffer, lines, widths);
    }
  }

  /** Reads the next stretch into the buffer. Only this is done one thread at a time. */
  private static @Nullable ChunkParser take(
      InputStream in, Iterator<ChunkParser> waiting, byte[] buffer) {
    synchronized (waiting) {
      if (!waiting.hasNext()) {
        return null;
      }
      ChunkParser parser = waiting.next();
      try {
        if (in.readNBytes(buffer, 0, parser.chunk.bytes()) < parser.chunk.bytes()) {
          throw new EOFException("it shrank while it was being read");
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return parser;
    }
  }

  /** Takes the stretches' texts in file order, so that the threads' timing changes no code. */
  private static void gather(List<ChunkParser> parsers, ExtractedCells extract) {
    for (ChunkParser parser : parsers) {
      if (parser.failure != null) {
        throw parser.failure;
      }
      parser.labels.forEach(found -> extract.label(found.getKey(), found.getValue()));
    }
    Parallel.each(
        extract.columns.length,
        column -> parsers.forEach(parser -> join(extract.columns[column], parser, column)));
  }

  private static void join(@Nullable RawCells whole, ChunkParser parser, int column) {
    RawCells part = parser.columns[column];
    if (whole != null && part != null) {
      whole.join(part, parser.chunk.firstRow(), parser.chunk.firstRow() + parser.chunk.rows());
      parser.columns[column] = null;
    }
  }

  private static void finishUneven(ExtractedCells extract, short[] widths, DelimitedLayout layout) {
    int[] lines = extract.lines;
    int[] filled = RowSelection.where(widths.length, row -> widths[row] != ChunkParser.BLANK);
    if (filled.length < widths.length) {
      extract.noteBlankRows(widths.length - filled.length);
      extract.retain(filled);
    }
    extract.removeStrays();
    int[] data = new int[extract.rows];
    for (int row = 0, at = 0; row < data.length; at++) {
      if (lines[at] == extract.lines[row]) {
        data[row++] = at;
      }
    }
    InvalidRows.refuse(
        extract.rows,
        i -> widths[data[i]] != ChunkParser.SOUND,
        i ->
            extract.place(i)
                + ": the row has "
                + Plurals.of(widths[data[i]], "field")
                + ", but the header has "
                + HeaderDetector.width(layout.names),
        "If the file was cut short, export it again. Put quotes around a value that holds the"
            + " separator ("
            + layout.separator.word()
            + "), and add the separators that a short row lacks. For notes at the foot, set"
            + " data.footer-rows; if no row fits, set data.separator or data.header-line.");
  }
}
