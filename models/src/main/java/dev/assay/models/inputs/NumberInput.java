package dev.assay.models.inputs;

import static dev.assay.catalogue.ModellingMetrics.INPUT_FILLED;
import static dev.assay.catalogue.ModellingMetrics.INPUT_LOWER_CLIP;
import static dev.assay.catalogue.ModellingMetrics.INPUT_MEDIAN;
import static dev.assay.catalogue.ModellingMetrics.INPUT_UPPER_CLIP;

import dev.assay.datasets.Column;
import dev.assay.datasets.Need;
import dev.assay.datasets.NumberColumn;
import dev.assay.datasets.Table;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.diagnostics.InputWarning;
import dev.assay.models.diagnostics.ModelJson;
import dev.assay.models.likelihood.RegressionTerm;
import java.util.ArrayList;
import java.util.List;

/**
 * A numeric input: filled where missing, clipped, then given its form.
 *
 * @param median what a missing value becomes, or NaN to stay missing
 */
public record NumberInput(
    InputSource source,
    double low,
    double high,
    MissingPolicy missing,
    double median,
    InputTransform transform)
    implements PreparedInput {

  static NumberInput read(Setting saved) {
    return new NumberInput(
        InputSource.read(saved, Need.Use.NUMBERS),
        saved.optional("low", Setting::number).orElse(Double.NEGATIVE_INFINITY),
        saved.optional("high", Setting::number).orElse(Double.POSITIVE_INFINITY),
        saved.get("missing").choice(MissingPolicy.class),
        saved.optional("median", Setting::number).orElse(Double.NaN),
        InputTransform.read(saved));
  }

  public NumberInput with(InputTransform other) {
    return new NumberInput(source, low, high, missing, median, other);
  }

  /** The same, leaving missing values missing. */
  NumberInput unfilled() {
    return new NumberInput(source, low, high, missing, Double.NaN, transform);
  }

  /** The same, also clipped to these bounds. */
  public NumberInput within(double least, double most) {
    return new NumberInput(
        source, Math.max(low, least), Math.min(high, most), missing, median, transform);
  }

  /** The values once filled and clipped. */
  public double[] prepared(Column values) {
    double[] prepared = new double[values.size()];
    prepare(((NumberColumn) values).values(), 0, prepared.length, prepared);
    return prepared;
  }

  /** The first loop has no branch, so that it is compiled to vector instructions. */
  private void prepare(double[] raw, int from, int size, double[] out) {
    System.arraycopy(raw, from, out, 0, size);
    double least = low;
    double most = high;
    for (int i = 0; i < size; i++) {
      out[i] = Math.min(most, Math.max(least, out[i]));
    }
    if (!Double.isNaN(median)) {
      for (int i = 0; i < size; i++) {
        out[i] = Double.isNaN(out[i]) ? median : out[i];
      }
    }
  }

  @Override
  public int parameters() {
    return transform.parameters();
  }

  @Override
  public List<String> termNames() {
    return transform.names(name());
  }

  @Override
  public List<RegressionTerm> terms(Column values, Table table) {
    double[] raw = ((NumberColumn) values).values();
    if (missing == MissingPolicy.REFUSE) {
      InvalidRows.refuse(
          table,
          source.rawValues().expression(),
          values::isMissing,
          row -> "the value is missing",
          "The model has \"missing: refuse\". Fill the gaps, or choose exclude or median.");
    }
    List<RegressionTerm> terms = new ArrayList<>();
    for (String term : termNames()) {
      int index = terms.size();
      RegressionTerm.Values filler =
          (from, size, out) -> {
            prepare(raw, from, size, out);
            transform.apply(index, out, size);
          };
      terms.add(new RegressionTerm(term, name(), filler));
    }
    return terms;
  }

  @Override
  public boolean isWeightOfEvidence() {
    return transform instanceof WoeBins;
  }

  @Override
  public DeferredDiagnostics diagnostics() {
    DeferredDiagnostics own =
        out -> {
          if (Double.isFinite(low)) {
            out.measure(INPUT_LOWER_CLIP, low);
            out.measure(INPUT_UPPER_CLIP, high);
          }
          if (!Double.isNaN(median)) {
            out.measure(INPUT_MEDIAN, median);
          }
        };
    return own.then(constantInputWarning()).then(transform.diagnostics());
  }

  /** Warns if winsorising leaves one value, as it does of a flag that is rarer than the tail. */
  public DeferredDiagnostics constantInputWarning() {
    return low != high
        ? DeferredDiagnostics.NONE
        : out ->
            out.warning(
                "input-flattened",
                "After winsorising, "
                    + name()
                    + " has one value, so it can play no part in the model."
                    + " If it is a rare flag, list it under categorical, or lower winsorize.");
  }

  @Override
  public List<InputWarning> inputWarnings() {
    List<InputWarning> inputWarnings = new ArrayList<>(source.inputWarnings());
    if (!Double.isNaN(median)) {
      inputWarnings.add(
          InputWarning.ofObservations(
              table -> source.values(table)::isMissing,
              (out, observations) -> out.measure(INPUT_FILLED, (double) observations)));
    }
    return inputWarnings;
  }

  @Override
  public ModelJson json() {
    return transform.addTo(
        source
            .json()
            .with("low", low)
            .with("high", high)
            .with("missing", missing.word())
            .with("median", median));
  }
}
