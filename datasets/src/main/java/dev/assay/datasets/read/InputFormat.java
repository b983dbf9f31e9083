package dev.assay.datasets.read;

import dev.assay.datasets.cells.Encodings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The kinds of file that can be read. */
enum InputFormat {
  DELIMITED,
  XLSX,
  PARQUET,
  SAS7BDAT,
  ARFF,
  JSON_LINES;

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Goes by the content, since exports are often misnamed. */
  static InputFormat of(FileBytes content, ReadRequest request) throws IOException {
    if (content.packing == FileBytes.Packing.WORKBOOK) {
      return XLSX;
    }
    byte[] head = content.head(1 << 16);
    if (Encodings.startsWith(head, 'P', 'A', 'R', '1', 0x15)) {
      return PARQUET;
    }
    if (Encodings.startsWith(head, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xC2, 0xEA, 0x81, 0x60)) {
      return SAS7BDAT;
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
      return PARQUET;
    }
    String first =
        new String(head, Encodings.marked(head).orElse(StandardCharsets.UTF_8))
            .lines()
            .map(line -> line.replace("\uFEFF", "").strip().toLowerCase(Locale.ROOT))
            .filter(line -> !line.isEmpty() && !line.startsWith("%"))
            .findFirst()
            .orElse("");
    if (first.startsWith("@relation") || first.startsWith("@attribute")) {
      return ARFF;
    }
    boolean named = request.file.matches("(?is).*\\.(jsonl|ndjson)(\\.gz)?");
    return named || first.matches("\\[|\\[?\\s*+\\{\\s*+([\"}].*)?") ? JSON_LINES : DELIMITED;
  }
}
