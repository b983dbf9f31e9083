package dev.assay.datasets.read.detect;

import dev.assay.datasets.cells.DecimalMark;
import dev.assay.datasets.cells.Numeral;
import dev.assay.datasets.read.request.ReadRequest;
import dev.assay.datasets.read.request.Separator;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The separator and header of delimited text, worked out from its first rows. */
public final class DelimitedLayout {
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\t ]*(\r\n|\n|\r)");

  /** The first rows, with the offset and line of each and of what follows the last. */
  public record FirstRows(List<List<String>> rows, List<Integer> starts, List<Integer> lines) {}

  /** Parses the first rows with a candidate separator, after skipping this many bytes. */
  @FunctionalInterface
  public interface Sampler {
    FirstRows parse(Separator separator, int skipped);
  }

  public final Separator separator;
  public final List<String> names;

  /** The header's line, and the offset and line of what follows it. */
  public final int headerLine;

  public final int bodyStart;
  public final int bodyLine;

  private final List<List<String>> above;
  private final List<List<String>> body;
  private final int matches;

  private DelimitedLayout(byte[] head, FirstRows sample, Separator separator, ReadRequest request) {
    List<List<String>> rows = sample.rows();
    List<Integer> starts = sample.starts();
    List<Integer> lines = sample.lines();
    Integer declared = request.options.headerLine;
    int header = declared == null ? HeaderDetector.find(rows, request) : lines.indexOf(declared);
    boolean found = header >= 0 && header < rows.size();
    List<String> named = found ? rows.get(header) : List.of();
    this.separator = separator;
    this.headerLine = found ? lines.get(header) : 0;
    this.bodyStart = found ? starts.get(header + 1) : 0;
    this.bodyLine = found ? lines.get(header + 1) : 0;
    this.body =
        rows.stream().skip(header + 1L).filter(row -> HeaderDetector.filled(row) > 0).toList();
    this.above = found ? rows.subList(0, header) : List.of();
    this.names = new ArrayList<>(named);
    this.matches = HeaderDetector.matches(named, request);
    if (found && hasRowNames(head, starts.get(header))) {
      names.add(0, "");
    }
  }

  /** R's write.table starts each row with a quoted row name, for which the header has no field. */
  private boolean hasRowNames(byte[] head, int headerStart) {
    return !body.isEmpty()
        && head[headerStart] == '"'
        && head[bodyStart] == '"'
        && body.stream()
            .allMatch(
                row ->
                    HeaderDetector.width(row) == names.size() + 1
                        && row.get(0).matches("[1-9]\\d*+"));
  }

  /** Detects the layout of a file that starts with these bytes. */
  public static DelimitedLayout of(byte[] head, Sampler sampler, ReadRequest request) {
    String start = new String(head, 0, Math.min(head.length, 1 << 16), StandardCharsets.ISO_8859_1);
    if (start.indexOf(0) >= 0) {
      throw request.error(
          "it is not text, nor any other format that Assay reads. Save it as CSV or xlsx.");
    }
    Matcher sepLine = SEP_LINE.matcher(start);
    boolean stated = sepLine.lookingAt() && Separator.isPossible(sepLine.group(1).charAt(0));
    Separator declared = request.options.separator;
    List<Separator> candidates = new ArrayList<>(Separator.USUAL);
    candidates.removeIf(separator -> start.indexOf(separator.symbol()) < 0);
    // A file of one column has no separator to find.
    candidates.add(candidates.contains(Separator.COMMA) ? new Separator(';') : Separator.COMMA);
    if (declared != null || stated) {
      candidates = List.of(declared != null ? declared : new Separator(sepLine.group(1).charAt(0)));
    }
    DelimitedLayout best =
        candidates.stream()
            .distinct()
            .map(
                separator ->
                    new DelimitedLayout(
                        head,
                        sampler.parse(separator, stated ? sepLine.end() : 0),
                        separator,
                        request))
            .max(
                Comparator.<DelimitedLayout>comparingInt(layout -> layout.matches)
                    .thenComparing(layout -> layout.separator.symbol() != ' ' && layout.isTable())
                    .thenComparing(DelimitedLayout::isTable)
                    .thenComparingDouble(DelimitedLayout::regularity))
            .orElseThrow();
    if (HeaderDetector.filled(best.names) == 0) {
      throw request.error(
          request.options.headerLine == null
              ? "the file is empty. Give one with a row of column names and rows of data."
              : "there are no column names on line "
                  + request.options.headerLine
                  + ". Correct data.header-line.");
    }
    request.found("Separator", best.separator.word(), "separator", declared != null);
    request.found(
        "Header", "line " + best.headerLine, "header-line", request.options.headerLine != null);
    HeaderDetector.account(best.above, best.names, "line " + best.headerLine, request);
    return best;
  }

  private boolean isTable() {
    return HeaderDetector.filled(names) > 1 && (body.isEmpty() || regularity() >= 0.5);
  }

  private double regularity() {
    long regular =
        body.stream()
            .filter(
                row ->
                    row.size() >= HeaderDetector.width(names)
                        && HeaderDetector.width(row) <= names.size())
            .count();
    return regular / (double) Math.max(1, body.size());
  }

  /** The most fields that a row may have: more than the header only if all rows end in blanks. */
  public int widest() {
    return Math.max(names.size(), body.stream().mapToInt(List::size).min().orElse(0));
  }

  /**
   * The decimal mark that the first rows of all columns agree on, or that the separator implies.
   */
  public @Nullable DecimalMark likelyDecimal() {
    boolean point = false;
    boolean comma = false;
    for (List<String> row : body) {
      for (String cell : row) {
        // With no comma and at most one point, a cell can speak only for the point.
        boolean known =
            point && cell.indexOf(',') < 0 && cell.indexOf('.') == cell.lastIndexOf('.');
        Numeral numeral = known ? null : Numeral.parse(cell);
        point |= numeral != null && Double.isNaN(numeral.ifComma());
        comma |= numeral != null && Double.isNaN(numeral.ifPoint());
      }
    }
    if (point != comma) {
      return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }
    return !comma && separator.equals(Separator.COMMA) ? DecimalMark.POINT : null;
  }
}
