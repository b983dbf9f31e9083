package dev.assay.models.inputs;

import static dev.assay.catalogue.ModellingMetrics.INPUT_FILLED;

import dev.assay.catalogue.Listings;
import dev.assay.datasets.Column;
import dev.assay.datasets.InputException;
import dev.assay.datasets.Need;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Plurals;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.diagnostics.InputWarning;
import dev.assay.models.diagnostics.ModelJson;
import dev.assay.models.grouping.OrderedGroups.Group;
import dev.assay.models.likelihood.RegressionTerm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** A text input: a dummy for each level but the first, or one weight of evidence. */
public final class TextInput implements PreparedInput {
  /** The most levels that an input may have. */
  public static final int MOST_LEVELS = 200;

  private final InputSource source;
  private final MissingPolicy missing;
  private final List<String> levels;

  /** The level that stands in for a missing one, or -1. */
  private final int commonest;

  /** One for each level, then one for missing if that was seen; none if it has dummies. */
  private final double[] weights;

  private final DeferredDiagnostics bins;

  private TextInput(
      InputSource source,
      MissingPolicy missing,
      List<String> levels,
      int commonest,
      double[] weights,
      DeferredDiagnostics bins) {
    this.source = source;
    this.missing = missing;
    this.levels = levels;
    this.commonest = commonest;
    this.weights = weights;
    this.bins = bins;
  }

  static TextInput learn(
      InputSource source,
      TextColumn values,
      Outcomes outcomes,
      IntPredicate used,
      InputPreparation how) {
    Map<String, Group> seen = LevelCounts.of(values, outcomes, used);
    if (seen.isEmpty()) {
      throw InputPreparation.empty(source);
    }
    if (seen.size() > MOST_LEVELS) {
      throw new InputException(
          source.rawValues().expression().place()
              + ": "
              + source.name()
              + " is text with "
              + Plurals.of(seen.size(), "level")
              + ", and an input may have "
              + MOST_LEVELS
              + ". If it is an identifier, remove it; otherwise group its levels.");
    }
    List<String> levels = List.copyOf(seen.keySet());
    List<Group> groups = List.copyOf(seen.values());
    Group largest = Collections.max(groups, Comparator.comparingDouble(Group::observations));
    int commonest = how.missing() == MissingPolicy.MEDIAN ? groups.indexOf(largest) : -1;
    if (how.binning() == null) {
      return new TextInput(
          source, how.missing(), levels, commonest, new double[0], DeferredDiagnostics.NONE);
    }
    WeightOfEvidence evidence = new WeightOfEvidence(groups, outcomes, values::isMissing);
    boolean gaps = !Double.isNaN(evidence.weight(levels.size()));
    return new TextInput(
        source,
        how.missing(),
        levels,
        gaps ? -1 : commonest,
        evidence.weights(levels.size() + (gaps ? 1 : 0)),
        evidence.diagnostics(source.name(), levels));
  }

  static TextInput read(Setting saved) {
    List<String> levels = saved.get("levels").items().stream().map(Setting::text).toList();
    double[] weights = saved.get("woe").items().stream().mapToDouble(Setting::number).toArray();
    if (levels.isEmpty() || (weights.length > 0 && weights.length < levels.size())) {
      throw saved.error(
          "the levels are missing or do not match the weights. Save the model again.");
    }
    return new TextInput(
        InputSource.read(saved, Need.Use.LABELS),
        saved.get("missing").choice(MissingPolicy.class),
        levels,
        saved.optional("commonest", level -> levels.indexOf(level.oneOf(levels))).orElse(-1),
        weights,
        DeferredDiagnostics.NONE);
  }

  @Override
  public InputSource source() {
    return source;
  }

  @Override
  public boolean isWeightOfEvidence() {
    return weights.length > 0;
  }

  /** A lone level keeps its dummy, which is then found to be constant. */
  private int firstDummy() {
    return Math.min(1, levels.size() - 1);
  }

  @Override
  public int parameters() {
    return Math.max(1, Math.max(levels.size(), weights.length) - 1);
  }

  @Override
  public List<String> termNames() {
    return isWeightOfEvidence()
        ? List.of(name())
        : levels.stream().skip(firstDummy()).map(level -> name() + "=" + level).toList();
  }

  @Override
  public List<RegressionTerm> terms(Column values, Table table) {
    TextColumn column = (TextColumn) values;
    int[] known = places(column);
    if (missing == MissingPolicy.REFUSE) {
      InvalidRows.refuse(
          table,
          source.rawValues().expression(),
          row -> column.isMissing(row) || known[column.code(row)] < 0,
          row ->
              column.isMissing(row)
                  ? "the value is missing"
                  : InvalidRows.quote(column.levels().get(column.code(row)))
                      + " was not seen in fitting",
          "The model has \"missing: refuse\". Correct the data, or choose exclude or median.");
    }
    int otherwise = weights.length > levels.size() ? levels.size() : commonest;
    List<RegressionTerm> terms = new ArrayList<>();
    for (String term : termNames()) {
      int own = firstDummy() + terms.size();
      RegressionTerm.Values filler =
          (from, size, out) -> {
            for (int i = 0; i < size; i++) {
              int code = column.code(from + i);
              int level = code == TextColumn.MISSING || known[code] < 0 ? otherwise : known[code];
              out[i] =
                  level < 0
                      ? Double.NaN
                      : isWeightOfEvidence() ? weights[level] : level == own ? 1 : 0;
            }
          };
      terms.add(new RegressionTerm(term, name(), filler));
    }
    return terms;
  }

  @Override
  public DeferredDiagnostics diagnostics() {
    return isWeightOfEvidence()
        ? bins
        : out ->
            out.listing(
                Listings.REFERENCE_LEVEL, List.of(new Listings.ReferenceLevel(levels.get(0))));
  }

  @Override
  public List<InputWarning> inputWarnings() {
    Function<Table, TextColumn> read = table -> (TextColumn) source.values(table);
    InputWarning unseen =
        LevelCounts.inputWarning(
            read,
            levels::contains,
            name() + " has levels that were not seen in fitting, and that count as missing",
            "");
    if (commonest < 0) {
      return List.of(unseen);
    }
    Function<Table, IntPredicate> filled =
        table -> {
          TextColumn column = read.apply(table);
          int[] known = places(column);
          return row -> column.isMissing(row) || known[column.code(row)] < 0;
        };
    return List.of(
        unseen,
        InputWarning.ofObservations(
            filled, (out, observations) -> out.measure(INPUT_FILLED, (double) observations)));
  }

  /** For each of the column's levels, its place among those learnt, or -1. */
  private int[] places(TextColumn column) {
    return column.levels().stream().mapToInt(levels::indexOf).toArray();
  }

  @Override
  public ModelJson json() {
    ModelJson json = source.json().withTexts("levels", levels).with("missing", missing.word());
    json = commonest < 0 ? json : json.with("commonest", levels.get(commonest));
    return isWeightOfEvidence() ? json.with("woe", weights) : json;
  }
}
