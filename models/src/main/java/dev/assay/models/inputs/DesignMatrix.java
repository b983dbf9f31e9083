package dev.assay.models.inputs;

import dev.assay.datasets.Column;
import dev.assay.datasets.NumberColumn;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.table.RowSelection;
import dev.assay.foundation.Lazy;
import dev.assay.foundation.Parallel;
import dev.assay.models.Training;
import dev.assay.models.likelihood.BinaryResponse;
import dev.assay.models.likelihood.CrossProducts;
import dev.assay.models.likelihood.RegressionTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Inputs learnt from the development rows, with their terms and the response over those rows. */
public final class DesignMatrix {
  /** One input with its raw values and its terms. */
  public record InputTerms(PreparedInput input, Column values, List<RegressionTerm> terms) {
    public static InputTerms of(PreparedInput input, Column values, Table table) {
      return new InputTerms(input, values, input.terms(values, table));
    }

    public String name() {
      return input.name();
    }

    /** The same with its terms worked out once, for fitting many times. */
    public InputTerms stored(int rows) {
      return new InputTerms(
          input,
          values,
          terms.stream()
              .map(term -> RegressionTerm.of(term.name(), term.input(), term.toArray(rows)))
              .toList());
    }
  }

  private static final long MOST_STORED = 20_000_000;

  private final List<InputTerms> parts;
  private final BinaryResponse response;
  private final Lazy<CrossProducts> moments;

  public DesignMatrix(List<InputTerms> parts, BinaryResponse response) {
    this.parts = List.copyOf(parts);
    this.response = response;
    this.moments = new Lazy<>(() -> CrossProducts.of(termsOf(parts), response));
  }

  /** Learns every input, and leaves out the rows that the policy on missing values excludes. */
  public static DesignMatrix prepare(
      List<InputSource> sources, InputPreparation how, Training training) {
    Table table = training.table();
    Outcomes outcomes = training.outcomes();
    List<LearntInput> learnt =
        Parallel.map(sources, source -> LearntInput.of(source, how, training));
    boolean[] missing = new boolean[table.rows()];
    if (how.excludes()) {
      learnt.forEach(each -> markMissing(each.values, missing));
    }
    IntPredicate used = row -> !missing[row];
    BinaryResponse response = BinaryResponse.of(outcomes, used).requireBothOutcomes();
    List<InputTerms> parts = new ArrayList<>();
    for (LearntInput each : learnt) {
      // Levels wait until the rows are known: one met only in excluded rows is not seen.
      PreparedInput input =
          each.numeric == null
              ? TextInput.learn(each.source, (TextColumn) each.values, outcomes, used, how)
              : each.numeric;
      InputTerms part = InputTerms.of(input, each.values, table);
      parts.add(how.standardise() ? standardised(part, response, table) : part);
    }
    return new DesignMatrix(parts, response);
  }

  /** What can be learnt of one input without the others: all of it, if it is numeric. */
  private record LearntInput(InputSource source, Column values, @Nullable NumberInput numeric) {
    static LearntInput of(InputSource source, InputPreparation how, Training training) {
      Outcomes outcomes = training.outcomes();
      Column regular = source.regular(training.table());
      InputSource fitted = source.learn(regular, training.table(), outcomes);
      Column values = fitted.complete(regular, training.table());
      return new LearntInput(
          fitted,
          values,
          regular instanceof NumberColumn numbers
              ? how.binned(how.learn(fitted, numbers.values(), outcomes), values, outcomes)
              : null);
    }
  }

  private static void markMissing(Column values, boolean[] missing) {
    boolean some = RowSelection.mayHaveGaps(values);
    for (int row = 0; some && row < missing.length; row++) {
      if (values.isMissing(row)) {
        missing[row] = true;
      }
    }
  }

  private static InputTerms standardised(InputTerms part, BinaryResponse response, Table table) {
    if (!(part.input() instanceof NumberInput input)) {
      return part;
    }
    CrossProducts moments = CrossProducts.of(part.terms(), response);
    return moments.deviation(0) > 0
        ? InputTerms.of(
            input.with(new InputTransform.Standardised(moments.mean(0), moments.deviation(0))),
            part.values(),
            table)
        : part;
  }

  public static List<RegressionTerm> termsOf(List<InputTerms> parts) {
    return parts.stream().flatMap(part -> part.terms().stream()).toList();
  }

  public List<InputTerms> parts() {
    return parts;
  }

  public List<PreparedInput> inputs() {
    return parts.stream().map(InputTerms::input).toList();
  }

  public List<RegressionTerm> terms() {
    return termsOf(parts);
  }

  public BinaryResponse response() {
    return response;
  }

  public CrossProducts moments() {
    return moments.get();
  }

  /** The same with all terms worked out once, unless they would take too much memory. */
  public DesignMatrix stored() {
    int rows = response.rows();
    return (long) rows * terms().size() > MOST_STORED
        ? this
        : with(parts.stream().map(part -> part.stored(rows)).toList());
  }

  public DesignMatrix with(List<InputTerms> others) {
    return others.equals(parts) ? this : new DesignMatrix(others, response);
  }

  public DesignMatrix with(BinaryResponse other) {
    return other.equals(response) ? this : new DesignMatrix(parts, other);
  }
}
