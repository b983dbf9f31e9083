package dev.assay.datasets.read;

import dev.assay.datasets.cells.Numeral;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.read.request.ReadRequest;
import dev.assay.foundation.Plurals;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads Weka's attribute-relation files, dense or sparse. */
final class ArffReader {
  /** {@code levels} is empty unless the attribute is nominal. */
  private record Attribute(String name, boolean numeric, Set<String> levels) {
    /** What a sparse row means by leaving the attribute out. */
    String zero() {
      return levels.stream().findFirst().orElse(numeric ? "0" : "?");
    }

    boolean admits(String value) {
      return levels.isEmpty()
          || levels.contains(value)
          || value.equals("?")
          || isLevelByValue(value);
    }

    private boolean isLevelByValue(String value) {
      Numeral numeral = Numeral.parse(value);
      return numeral != null
          && levels.stream()
              .map(Numeral::parse)
              .anyMatch(level -> level != null && level.ifPoint() == numeral.ifPoint());
    }
  }

  private final ReadRequest request;
  private final LineScanner lines;
  private final List<Attribute> attributes = new ArrayList<>();
  private final InvalidRows offenders = new InvalidRows();
  private String line = "";
  private int at;

  private ArffReader(InputStream in, ReadRequest request) {
    this.request = request;
    this.lines = new LineScanner(in, request);
  }

  static ExtractedCells read(Utf8Text text, ReadRequest request) throws IOException {
    try (InputStream in = text.open()) {
      return new ArffReader(in, request).read();
    }
  }

  private ExtractedCells read() throws IOException {
    header();
    ExtractedCells extract =
        new ExtractedCells(request, attributes.stream().map(Attribute::name).toList(), "line", 0);
    while (nextLine()) {
      int row = extract.addRow(lines.number());
      List<String> values = take('{') ? sparse() : values();
      if (more()) {
        throw request.error(
            lines.number(),
            "there is text after the row's end. Row weights are not read: put them in an attribute.");
      }
      if (values.size() != attributes.size()) {
        offenders.add(
            () ->
                extract.place(row)
                    + ": the row has "
                    + Plurals.of(values.size(), "field")
                    + ", but there are "
                    + attributes.size()
                    + " attributes");
        continue;
      }
      for (int i = 0; i < values.size(); i++) {
        Attribute attribute = attributes.get(i);
        String value = values.get(i);
        if (extract.columns[i] != null && !attribute.admits(value)) {
          offenders.add(
              () ->
                  extract.place(row)
                      + ", column "
                      + attribute.name()
                      + ": "
                      + InvalidRows.quote(value)
                      + " is not among the declared values");
        }
        extract.text(i, value.equals("?") ? null : value);
      }
    }
    offenders.refuse(
        "If the file was cut short, copy it again; otherwise correct the rows or the header.");
    return extract;
  }

  private void header() throws IOException {
    while (nextLine()) {
      String keyword = value(" \t").toLowerCase(Locale.ROOT);
      if (keyword.equals("@data")) {
        return;
      }
      if (keyword.equals("@attribute")) {
        attributes.add(attribute());
        ExtractedCells.checkWidth(attributes.size(), request);
      } else if (!keyword.equals("@relation")) {
        throw request.error(
            lines.number(),
            "found "
                + InvalidRows.quote(keyword)
                + " where @attribute or @data belongs. Correct the header.");
      }
    }
    throw request.error("it has no @data line. If it was cut short, copy it again.");
  }

  private Attribute attribute() {
    String name = value(" \t{");
    if (take('{')) {
      Set<String> levels = new LinkedHashSet<>(values());
      close();
      return new Attribute(name, false, levels);
    }
    String type = value(" \t").toLowerCase(Locale.ROOT);
    if (!List.of("numeric", "real", "integer", "string", "date").contains(type)) {
      throw request.error(
          lines.number(),
          "the type "
              + InvalidRows.quote(type)
              + " is not read. Use numeric, string, date or a list of values.");
    }
    return new Attribute(name, !type.equals("string") && !type.equals("date"), Set.of());
  }

  private List<String> values() {
    List<String> values = new ArrayList<>();
    do {
      values.add(value(",\t{}"));
    } while (take(',') || (more() && "{}".indexOf(line.charAt(at)) < 0));
    return values;
  }

  private List<String> sparse() {
    List<String> values = new ArrayList<>(attributes.stream().map(Attribute::zero).toList());
    if (take('}')) {
      return values;
    }
    do {
      String index = value(" \t,}");
      if (!index.matches("\\d{1,9}") || Integer.parseInt(index) >= values.size()) {
        throw request.error(
            lines.number(),
            InvalidRows.quote(index)
                + " is not the number of an attribute. Correct the sparse row.");
      }
      values.set(Integer.parseInt(index), value(",}"));
    } while (take(','));
    close();
    return values;
  }

  private void close() {
    if (!take('}')) {
      throw request.error(lines.number(), "a brace is never closed. Add the closing one.");
    }
  }

  private String value(String stops) {
    if (more() && "'\"".indexOf(line.charAt(at)) >= 0) {
      return quoted(line.charAt(at++));
    }
    int from = at;
    while (at < line.length() && stops.indexOf(line.charAt(at)) < 0 && !isComment()) {
      at++;
    }
    return line.substring(from, at).strip();
  }

  private String quoted(char quote) {
    StringBuilder text = new StringBuilder();
    while (at < line.length()) {
      char c = line.charAt(at++);
      if (c == quote) {
        return text.toString();
      }
      if (c == '\\' && at < line.length()) {
        c = line.charAt(at++);
        c = c == 'n' ? '\n' : c == 't' ? '\t' : c == 'r' ? '\r' : c;
      }
      text.append(c);
    }
    throw request.error(lines.number(), "a quote is never closed. Add the closing one.");
  }

  /** A percent sign that follows a value directly, as in 5%, is part of it. */
  private boolean isComment() {
    return line.charAt(at) == '%' && (at == 0 || !Character.isLetterOrDigit(line.charAt(at - 1)));
  }

  /** Steps over spaces, and tells whether anything but a comment is left. */
  private boolean more() {
    while (at < line.length() && line.charAt(at) <= ' ') {
      at++;
    }
    return at < line.length() && !isComment();
  }

  private boolean take(char symbol) {
    boolean found = more() && line.charAt(at) == symbol;
    at += found ? 1 : 0;
    return found;
  }

  private boolean nextLine() throws IOException {
    for (String next = lines.next(); next != null; next = lines.next()) {
      line = next;
      at = 0;
      if (more()) {
        return true;
      }
    }
    return false;
  }
}
