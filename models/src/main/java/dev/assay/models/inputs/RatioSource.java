package dev.assay.models.inputs;

import dev.assay.datasets.Column;
import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.NumberColumn;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Plurals;
import dev.assay.models.diagnostics.InputWarning;
import dev.assay.models.diagnostics.ModelJson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A financial ratio, with the two cases in which plain division misleads.
 *
 * <p>Over a zero denominator it takes the highest or lowest in-sample value, by the sign of the
 * numerator; 0/0 is missing. Where a negative denominator would make a bad firm look good, as a
 * loss over negative equity does, it takes the worst in-sample value of the firm's industry. Stará
 * (2016), section 4.1.
 *
 * @param sign 1 if a higher ratio is riskier, else -1
 * @param needs the items that it is made from
 */
record RatioSource(
    String name,
    Expression numerator,
    Expression denominator,
    int sign,
    @Nullable Expression industry,
    List<Need> needs,
    double lowest,
    double highest,
    Map<String, Double> worst)
    implements InputSource {

  static RatioSource read(Setting saved) {
    Map<String, Double> worst = new TreeMap<>();
    for (Setting entry : saved.get("worst").items()) {
      worst.put(entry.get("industry").text(), entry.get("value").number());
    }
    Expression above = saved.get("numerator").expression();
    Expression below = saved.get("denominator").expression();
    Optional<Expression> industry = saved.optional("industry", Setting::expression);
    return new RatioSource(
        saved.get("name").text(),
        above,
        below,
        saved.get("sign").integer(-1, 1),
        industry.orElse(null),
        Stream.concat(
                Stream.of(above, below).map(Need::numbers), industry.stream().map(Need::labels))
            .toList(),
        saved.get("lowest").number(),
        saved.get("highest").number(),
        worst);
  }

  @Override
  public Need rawValues() {
    String text = "(" + numerator.text() + ") / (" + denominator.text() + ")";
    return Need.numbers(Expression.of(text, numerator.place()));
  }

  private boolean misleads(double above, double below) {
    return below < 0 && (sign > 0 ? !Double.isNaN(above) : above < 0);
  }

  @Override
  public Column regular(Table table) {
    double[] above = table.numbers(numerator);
    double[] below = table.numbers(denominator);
    double[] ratios = new double[above.length];
    for (int row = 0; row < ratios.length; row++) {
      double ratio = above[row] / below[row];
      ratios[row] =
          Double.isFinite(ratio) && !misleads(above[row], below[row]) ? ratio : Double.NaN;
    }
    return NumberColumn.of(ratios);
  }

  @Override
  public InputSource learn(Column regular, Table table, Outcomes outcomes) {
    double[] ratios = ((NumberColumn) regular).values();
    TextColumn industries = industry == null ? null : table.labels(industry);
    Map<String, Double> worstSeen = new TreeMap<>();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < ratios.length; row++) {
      if (!Double.isNaN(ratios[row]) && outcomes.count(row) > 0) {
        low = Math.min(low, ratios[row]);
        high = Math.max(high, ratios[row]);
        String group = industries == null ? null : industries.text(row);
        if (group != null) {
          worstSeen.merge(group, ratios[row], sign > 0 ? Math::max : Math::min);
        }
      }
    }
    return new RatioSource(
        name, numerator, denominator, sign, industry, needs, low, high, worstSeen);
  }

  @Override
  public Column complete(Column regular, Table table) {
    double[] above = table.numbers(numerator);
    double[] below = table.numbers(denominator);
    TextColumn industries = industry == null ? null : table.labels(industry);
    double[] ratios = Arrays.copyOf(((NumberColumn) regular).values(), above.length);
    double worstOfAll = sign > 0 ? highest : lowest;
    for (int row = 0; row < ratios.length; row++) {
      if (misleads(above[row], below[row])) {
        String group = industries == null ? null : industries.text(row);
        ratios[row] = group == null ? worstOfAll : worst.getOrDefault(group, worstOfAll);
      } else if (below[row] == 0) {
        ratios[row] = above[row] > 0 ? highest : above[row] < 0 ? lowest : Double.NaN;
      }
    }
    return NumberColumn.of(ratios);
  }

  @Override
  public List<InputWarning> inputWarnings() {
    return List.of(
        inputWarning(
            "zero-denominator",
            (above, below) -> below == 0 && Math.abs(above) > 0,
            " has a zero denominator for ",
            "the highest or lowest in-sample value, by its numerator's sign."),
        inputWarning(
            "negative-denominator",
            this::misleads,
            " would be flattered by a negative denominator for ",
            "the worst in-sample value" + (industry == null ? "." : " of the industry.")));
  }

  private interface RatioCondition {
    boolean holds(double above, double below);
  }

  private InputWarning inputWarning(String code, RatioCondition test, String fault, String taken) {
    return InputWarning.ofObservations(
        table -> {
          double[] above = table.numbers(numerator);
          double[] below = table.numbers(denominator);
          return row -> test.holds(above[row], below[row]);
        },
        (out, observations) -> {
          if (observations > 0) {
            out.note(
                code,
                name
                    + fault
                    + Plurals.of(observations, "observation")
                    + ". There it takes "
                    + taken);
          }
        });
  }

  @Override
  public ModelJson json() {
    ModelJson json =
        ModelJson.EMPTY
            .with("name", name)
            .with("numerator", numerator)
            .with("denominator", denominator)
            .with("sign", sign)
            .with("lowest", lowest)
            .with("highest", highest);
    List<ModelJson> byIndustry = new ArrayList<>();
    worst.forEach(
        (group, value) ->
            byIndustry.add(ModelJson.EMPTY.with("industry", group).with("value", value)));
    return industry == null ? json : json.with("industry", industry).with("worst", byIndustry);
  }
}
