package dev.assay.models.saved;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.foundation.CsvText;
import dev.assay.foundation.Plurals;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.prediction.Prediction;
import dev.assay.models.prediction.Ratings;
import dev.assay.models.prediction.ZoneLimits;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What a model says of each row of a table, as CSV. An unscored row has empty cells. */
public final class ScoreSheet {
  private final Table table;
  private final Prediction prediction;
  private final Map<String, IntFunction<String>> results = new LinkedHashMap<>();
  private final List<Expression> copies;

  /** Scores the table. The copied columns stand before the results. */
  public ScoreSheet(RatingSystem system, Table table, List<Expression> copies) {
    this.table = table;
    this.copies = copies;
    Ratings rated = system.rate(table);
    prediction = rated;
    List<String> names = rated.gradeNames().stream().map(CsvText::text).toList();
    results.put("risk", row -> CsvText.number(rated.risks()[row]));
    if (rated.hasPds()) {
      results.put("pd", row -> CsvText.number(rated.pd(row)));
    }
    results.put("grade", row -> names.get(rated.grades()[row]));
    if (rated.hasPds()) {
      results.put("assigned_pd", row -> CsvText.number(rated.assignedPd(row)));
    }
    rated.base().ifPresent(base -> results.put("base_grade", row -> names.get(base.grades()[row])));
    system
        .zones()
        .ifPresent(
            zones ->
                results.put("zone", row -> ZoneLimits.NAMES.get(zones.of(rated.risks()[row]))));
  }

  public void writeTo(Writer out) throws IOException {
    List<String> header = new ArrayList<>(List.of("row"));
    copies.forEach(
        copy -> header.add(results.containsKey(copy.text()) ? "data_" + copy.text() : copy.text()));
    header.addAll(results.keySet());
    List<TextColumn> copied = copies.stream().map(table::labels).toList();
    out.write(CsvText.line(header));
    StringBuilder line = new StringBuilder();
    for (int row = 0; row < table.rows(); row++) {
      line.setLength(0);
      line.append(row + 1);
      for (TextColumn column : copied) {
        line.append(',').append(CsvText.text(column.text(row)));
      }
      for (IntFunction<String> result : results.values()) {
        line.append(',').append(prediction.isScored(row) ? result.apply(row) : "");
      }
      out.append(line.append('\n'));
    }
  }

  /** How many rows were scored, in a sentence. */
  public String summary() {
    long unscored =
        IntStream.range(0, prediction.rows()).filter(row -> !prediction.isScored(row)).count();
    return "Scored "
        + Plurals.of(table.rows() - unscored, "row")
        + "."
        + (unscored == 0
            ? ""
            : " Left "
                + Plurals.of(unscored, "row")
                + " unscored, for a missing input or a level that the model does not know.");
  }
}
