package dev.assay.datasets.read.request;

import dev.assay.datasets.cells.ColumnOptions;
import dev.assay.datasets.cells.DecimalMark;
import dev.assay.datasets.cells.Encodings;
import dev.assay.datasets.keys.FileKeys;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.table.ColumnNames;
import dev.assay.datasets.table.DateColumn;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a suite declares about how a file is written. Whatever is null is detected. */
public final class ReadOptions {

  /** Those that a sample's own file takes from {@code data}, unless it declares them itself. */
  public static final List<String> SHARED_KEYS =
      List.of("encoding", "decimal", "date-order", "missing-values", "columns", "count", "default");

  /** The lowest that a header may stand, whether it is declared or detected. */
  public static final int MAX_HEADER_LINE = FileKeys.HEADER_LINES;

  public final @Nullable InputFormat format;
  public final @Nullable String sheet;
  public final @Nullable String entry;
  public final @Nullable Charset encoding;
  public final @Nullable Separator separator;
  public final @Nullable Integer headerLine;
  public final @Nullable Integer footerRows;

  /** The loose names of the columns that a {@code keep} beside the file reads. */
  public final Set<String> filtered;

  /** The loose names of the columns that {@code count} reads; none unless rows are counts. */
  public final Set<String> counts;

  /** The same for {@code default}, unless it is a comparison and so no number of defaults. */
  public final Set<String> defaults;

  private final ColumnOptions everyColumn;
  private final Map<String, Setting> columns;

  /** Reads and checks the keys of a mapping. */
  public ReadOptions(Setting keys) {
    format = keys.optional("format", value -> value.choice(InputFormat.class)).orElse(null);
    sheet = keys.optional("sheet", Setting::text).orElse(null);
    entry = keys.optional("entry", Setting::text).orElse(null);
    encoding =
        keys.optional("encoding", value -> Encodings.named(value.text(), value.place()))
            .orElse(null);
    separator = keys.optional("separator", Separator::read).orElse(null);
    headerLine = keys.optional("header-line", Setting::integer).orElse(null);
    footerRows = keys.optional("footer-rows", Setting::integer).orElse(null);
    filtered =
        ColumnNames.wanted(keys.optional("keep", Setting::expression).stream().toList(), Map.of());
    counts =
        ColumnNames.wanted(keys.optional("count", Setting::expression).stream().toList(), Map.of());
    defaults =
        counts.isEmpty()
            ? Set.of()
            : ColumnNames.wanted(
                keys.optional("default", Setting::expression).stream()
                    .filter(outcome -> !outcome.text().matches("(?s).*([=<>]|\\bin\\b).*"))
                    .toList(),
                Map.of());
    everyColumn =
        overridden(new ColumnOptions(false, null, null, null, List.of(), List.of()), keys);
    columns = keys.get("columns").entries();
    for (Setting column : columns.values()) {
      overridden(everyColumn, column.allow(FileKeys.COLUMN));
    }
  }

  /** Nothing declared. */
  public static ReadOptions none() {
    return new ReadOptions(Setting.parse("{}", "options.json", Path.of("")));
  }

  /** The settings under {@code columns}, by the column that each is for. */
  public Map<String, Setting> columns() {
    return columns;
  }

  /** The options of one column. */
  public ColumnOptions column(String name, @Nullable DecimalMark likelyDecimal) {
    ColumnOptions options =
        new ColumnOptions(
            false,
            everyColumn.decimal(),
            likelyDecimal,
            everyColumn.dateOrder(),
            everyColumn.missingValues(),
            List.of());
    for (Map.Entry<String, Setting> column : columns.entrySet()) {
      if (ColumnNames.loose(column.getKey()).equals(ColumnNames.loose(name))) {
        options = overridden(options, column.getValue());
      }
    }
    return options;
  }

  private static ColumnOptions overridden(ColumnOptions base, Setting keys) {
    List<String> missing = new ArrayList<>(base.missingValues());
    missing.addAll(spellings(keys.get("missing-values")));
    return new ColumnOptions(
        keys.optional("type", value -> value.oneOf(List.of("text"))).isPresent(),
        keys.optional("decimal", ReadOptions::mark).orElse(base.decimal()),
        base.likelyDecimal(),
        keys.optional("date-order", value -> value.choice(DateColumn.Order.class))
            .orElse(base.dateOrder()),
        missing,
        spellings(keys.get("zero-values")));
  }

  private static List<String> spellings(Setting list) {
    return list.items().stream().filter(Setting::isPresent).map(Setting::text).toList();
  }

  private static DecimalMark mark(Setting value) {
    return switch (value.text()) {
      case "." -> DecimalMark.POINT;
      case "," -> DecimalMark.COMMA;
      default -> value.choice(DecimalMark.class);
    };
  }
}
