package dev.assay.models.scorers.pmml;

import dev.assay.catalogue.Listings;
import dev.assay.catalogue.Listings.NamedValue;
import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.Need;
import dev.assay.datasets.Table;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Decimals;
import dev.assay.models.FittedScorer;
import dev.assay.models.Scores;
import dev.assay.models.fitted.FittedModel;
import dev.assay.models.fitted.ModelDescription;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.scorers.ScoreDirection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pmml4s.metadata.AbstractField;
import org.pmml4s.metadata.CategoricalAttribute;
import org.pmml4s.metadata.Field;
import org.pmml4s.metadata.MutableCategoricalAttribute;
import org.pmml4s.model.Model;

/** A PMML model, evaluated by PMML4S. The file's own rules decide on invalid values. */
final class PmmlModel implements FittedScorer {
  private final Model model;
  private final Setting setting;
  private final List<RatingSystem.Input> fields = new ArrayList<>();
  private final Set<String> integers = new HashSet<>();
  private final String output;

  /** If not, a row with a gap is unscored; PMML4S would score a missing level as the reference. */
  private final boolean passesMissing;

  /** Null if the output is a PD. */
  private final @Nullable ScoreDirection riskier;

  PmmlModel(PmmlText text, Setting setting) {
    this.setting = setting;
    model = parse(text.xml(), setting.get("file"));
    passesMissing =
        setting
            .optional("missing", word -> word.text().equals("pass"))
            .orElse(text.handlesMissing());
    List<String> outputs = List.of(model.outputNames());
    boolean pd = setting.get("pd").isPresent();
    if (pd == setting.get("score").isPresent() || (pd && setting.get("riskier").isPresent())) {
      throw setting.error(
          "name the output to use, as either pd, or score with riskier. The file's outputs are: "
              + String.join(", ", outputs)
              + ".");
    }
    output = setting.get(pd ? "pd" : "score").oneOf(outputs);
    riskier = pd ? null : ScoreDirection.read(setting);
    Setting mapped = setting.get("fields").allow(model.inputNames());
    for (Field field : model.inputFields()) {
      Setting own = mapped.get(field.name());
      Expression value =
          own.isPresent() ? own.expression() : Expression.of("`" + field.name() + "`", own.place());
      String type = field.dataType().toString();
      if (type.equals("integer")) {
        integers.add(field.name());
      }
      if (!text.fieldsWithListedValues().contains(field.name())) {
        reopen(field);
      }
      Need.Use use =
          type.equals("boolean")
              ? Need.Use.FLAGS
              : field.isNumeric() ? Need.Use.NUMBERS : Need.Use.LABELS;
      fields.add(new RatingSystem.Input(field.name(), new Need(value, use)));
    }
  }

  /**
   * In PMML a field that lists no values takes any. PMML4S closes it to those that the model
   * mentions, so that a scorecard's "all others" line would never be reached.
   */
  private static void reopen(Field field) {
    if (field instanceof AbstractField own
        && own.attribute() instanceof CategoricalAttribute closed) {
      MutableCategoricalAttribute open =
          new MutableCategoricalAttribute(
              closed.invalidValues(), closed.missingValues(), closed.labels());
      for (Object value : field.validValues()) {
        open.encode(value);
      }
      own._attribute_$eq(open);
    }
  }

  /** PMML4S would cut the fraction off without a word. */
  private void refuseFractions(Table table) {
    for (RatingSystem.Input field : fields) {
      if (integers.contains(field.name())) {
        Expression value = field.need().expression();
        double[] numbers = table.numbers(value);
        InvalidRows.refuse(
            table,
            value,
            row -> Math.abs(numbers[row] % 1) > 0,
            row -> Decimals.exact(numbers[row]) + " has a fraction",
            "The PMML field "
                + field.name()
                + " is an integer. Correct the data, or map a whole number to it under fields.");
      }
    }
  }

  /** Scala throws checked exceptions without declaring them, and errors for what it lacks. */
  private static Model parse(String xml, Setting file) {
    try {
      return Model.fromString(xml);
    } catch (Exception | scala.NotImplementedError | StackOverflowError e) {
      throw file.error(
          file.text() + " cannot be read as PMML (" + e.getMessage() + "). Export it again.");
    }
  }

  FittedModel model() {
    List<NamedValue> settings = new ArrayList<>();
    settings.add(
        new NamedValue(
            "Output",
            output + (riskier == null ? ", a PD" : ", " + riskier.word() + " being riskier")));
    settings.add(
        new NamedValue(
            "Missing values", passesMissing ? "passed to the model" : "leave the row unscored"));
    fields.forEach(
        field ->
            settings.add(
                new NamedValue("Field " + field.name(), field.need().expression().text())));
    return new FittedModel(
        this,
        ModelDescription.reading(fields.stream().map(RatingSystem.Input::need).toList())
            .withInputs(fields)
            .withDiagnostics(out -> out.listing(Listings.SETTINGS, settings)));
  }

  @Override
  public Scores score(Table table) {
    List<IntFunction<@Nullable Object>> columns =
        fields.stream().map(field -> values(field.need(), table)).toList();
    refuseFractions(table);
    int wanted = List.of(model.outputNames()).indexOf(output);
    double[] results = new double[table.rows()];
    @Nullable Object[] values = new Object[columns.size()];
    // An open field remembers the levels that it meets, so threads must take turns.
    synchronized (model) {
      for (int row = 0; row < results.length; row++) {
        for (int j = 0; j < values.length; j++) {
          values[j] = columns.get(j).apply(row);
        }
        boolean scorable = passesMissing || !Arrays.asList(values).contains(null);
        results[row] = scorable ? evaluate(values, wanted, table, row) : Double.NaN;
      }
    }
    if (riskier != null) {
      return Scores.ofRisks(riskier.risks(results));
    }
    InvalidRows.refuse(
        results.length,
        row -> results[row] < 0 || results[row] > 1,
        row ->
            table.place(row)
                + ": the PMML output "
                + output
                + " is "
                + Decimals.exact(results[row])
                + ", which is no PD",
        "Name a probability as pd, or use this output as a score with riskier.");
    return Scores.ofPds(results);
  }

  private double evaluate(@Nullable Object[] values, int wanted, Table table, int row) {
    Object result;
    try {
      result = model.predict((Object) values)[wanted];
    } catch (Exception | scala.NotImplementedError e) {
      throw new InputException(
          table.place(row)
              + ": "
              + setting.get("file").text()
              + " cannot score this row ("
              + e.getMessage()
              + "). Check the row against the model's data dictionary.",
          e);
    }
    if (result != null && !(result instanceof Number)) {
      throw setting.error(
          "the output " + output + " is not a number. Name a probability or a score.");
    }
    return result instanceof Number number && Double.isFinite(number.doubleValue())
        ? number.doubleValue()
        : Double.NaN;
  }

  private static IntFunction<@Nullable Object> values(Need need, Table table) {
    if (need.use() == Need.Use.LABELS) {
      return table.labels(need.expression())::text;
    }
    if (need.use() == Need.Use.FLAGS) {
      double[] flags = table.flags(need.expression());
      return row -> Double.isNaN(flags[row]) ? null : Boolean.valueOf(flags[row] == 1);
    }
    double[] numbers = table.numbers(need.expression());
    return row -> Double.isNaN(numbers[row]) ? null : Double.valueOf(numbers[row]);
  }
}
