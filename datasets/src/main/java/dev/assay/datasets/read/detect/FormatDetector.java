package dev.assay.datasets.read.detect;

import dev.assay.datasets.cells.Encodings;
import dev.assay.datasets.read.request.InputFormat;
import dev.assay.datasets.read.request.ReadRequest;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Tells a file's format by its content, since exports are often misnamed. */
public final class FormatDetector {
  /** How many bytes from the start are looked at. */
  public static final int HEAD_BYTES = 1 << 16;

  private FormatDetector() {}

  /** The format of a file that starts with these bytes, once unpacked. */
  public static InputFormat of(byte[] head, ReadRequest request) {
    if (Encodings.startsWith(head, 'P', 'A', 'R', '1', 0x15)) {
      return InputFormat.PARQUET;
    }
    if (Encodings.startsWith(head, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xC2, 0xEA, 0x81, 0x60)) {
      return InputFormat.SAS7BDAT;
    }
    if (Encodings.startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw request.error(
          "it is an old .xls workbook, or one with a password. Save it as .xlsx with no password, or as CSV.");
    }
    if (Encodings.startsWith(head, 'P', 'K', 3, 4) || Encodings.startsWith(head, 0x1F, 0x8B)) {
      throw request.error(
          "it holds a workbook or another archive. Unpack it, and give Assay what is inside.");
    }
    if (Encodings.startsWith(head, 'P', 'A', 'R', '1')
        && new String(head, StandardCharsets.ISO_8859_1).indexOf(0) > 0) {
      return InputFormat.PARQUET;
    }
    String first =
        new String(head, Encodings.marked(head).orElse(StandardCharsets.UTF_8))
            .lines()
            .map(line -> line.replace("\uFEFF", "").strip().toLowerCase(Locale.ROOT))
            .filter(line -> !line.isEmpty() && !line.startsWith("%"))
            .findFirst()
            .orElse("");
    if (first.startsWith("@relation") || first.startsWith("@attribute")) {
      return InputFormat.ARFF;
    }
    boolean named = request.file.matches("(?is).*\\.(jsonl|ndjson)(\\.gz)?");
    return named || first.matches("\\[|\\[?\\s*+\\{\\s*+([\"}].*)?")
        ? InputFormat.JSON_LINES
        : InputFormat.DELIMITED;
  }
}
