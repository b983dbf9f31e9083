package dev.assay.models.inputs;

import dev.assay.datasets.Column;
import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.NumberColumn;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.diagnostics.DiagnosticWording;
import dev.assay.models.diagnostics.InputWarning;
import dev.assay.models.diagnostics.ModelJson;
import java.util.List;

/** Where an input's raw values come from: an expression, or a ratio of the catalogue. */
public interface InputSource {
  /** Reads it from a saved input. */
  static InputSource read(Setting saved, Need.Use use) {
    String name = saved.get("name").text();
    return saved.get("numerator").isPresent()
        ? RatioSource.read(saved)
        : new ExpressionSource(name, new Need(saved.get("value").expression(), use));
  }

  /** The {@code variable} name. */
  String name();

  /** Its values as a single expression, for tests of drift and for messages. */
  Need rawValues();

  default List<Need> needs() {
    return List.of(rawValues());
  }

  /** The values that quantiles are learnt from. */
  Column regular(Table table);

  /** The source once it has seen the in-sample rows, which hold these regular values. */
  InputSource learn(Column regular, Table table, Outcomes outcomes);

  /** All values, given the regular ones. */
  default Column complete(Column regular, Table table) {
    return regular;
  }

  default Column values(Table table) {
    return complete(regular(table), table);
  }

  default List<InputWarning> inputWarnings() {
    return List.of();
  }

  ModelJson json();

  /** A column or an expression. */
  record ExpressionSource(String name, Need rawValues) implements InputSource {
    public static ExpressionSource of(Expression expression, Need.Use use) {
      return new ExpressionSource(
          DiagnosticWording.variableName(expression.text()), new Need(expression, use));
    }

    @Override
    public Column regular(Table table) {
      Expression expression = rawValues.expression();
      return switch (rawValues.use()) {
        case LABELS -> table.labels(expression);
        case COLUMN -> table.column(expression);
        case NUMBERS, FLAGS -> NumberColumn.of(table.numbers(expression));
      };
    }

    /** Settles whether it is numbers or text, so that other data is read the same way. */
    @Override
    public InputSource learn(Column regular, Table table, Outcomes outcomes) {
      Need.Use use = regular instanceof NumberColumn ? Need.Use.NUMBERS : Need.Use.LABELS;
      return new ExpressionSource(name, new Need(rawValues.expression(), use));
    }

    @Override
    public ModelJson json() {
      return ModelJson.EMPTY.with("name", name).with("value", rawValues.expression());
    }
  }
}
