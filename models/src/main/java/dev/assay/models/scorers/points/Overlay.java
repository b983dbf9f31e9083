package dev.assay.models.scorers.points;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.Need;
import dev.assay.datasets.Table;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.settings.Resources;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.FitException;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.diagnostics.ModelJson;
import dev.assay.models.fitted.ModelDescription;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.prediction.ArrayRatings;
import dev.assay.models.prediction.Ratings;
import dev.assay.models.scale.RatingScale;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Qualitative factors that move a base model's grades. It ranks by the new grade, whose PD on the
 * base model's scale is its PD. Dănilă (2012), section 4.
 */
public final class Overlay {
  /** What becomes of a row that a factor gives no points. */
  private enum MissingFactorPolicy {
    EXCLUDE,
    KEEP,
    REFUSE
  }

  private final ScorecardFactors factors;
  private final NotchRule move;
  private final MissingFactorPolicy missing;
  private final DeferredDiagnostics presetNote;

  private Overlay(
      ScorecardFactors factors,
      NotchRule move,
      MissingFactorPolicy missing,
      DeferredDiagnostics presetNote) {
    this.factors = factors;
    this.move = move;
    this.missing = missing;
    this.presetNote = presetNote;
  }

  /** Reads a suite's model or a saved one. */
  public static Overlay read(Setting model) {
    MissingFactorPolicy missing =
        model
            .optional("missing", word -> word.choice(MissingFactorPolicy.class))
            .orElse(MissingFactorPolicy.EXCLUDE);
    if (!model.get("preset").isPresent()) {
      if (model.get("columns").isPresent()) {
        throw model
            .get("columns")
            .error("this is for a preset. Add \"preset: danila\", or remove it.");
      }
      ScorecardFactors factors = ScorecardFactors.read(model.get("factors"));
      return new Overlay(
          factors, NotchRule.read(model, model, factors), missing, DeferredDiagnostics.NONE);
    }
    String name = model.get("preset").oneOf(List.of("danila"));
    for (String key : List.of("factors", "riskier")) {
      if (model.get(key).isPresent()) {
        throw model
            .get(key)
            .error("the preset settles this. Remove it; columns names the preset's data.");
      }
    }
    Setting preset = Resources.settings("dev/assay/models/" + name + ".yaml").orElseThrow();
    Map<String, Setting> lines = preset.get("factors").entries();
    Setting columns = model.get("columns").allow(List.copyOf(lines.keySet()));
    List<ScorecardFactor> list = new ArrayList<>();
    lines.forEach(
        (key, line) -> {
          Expression usual = Expression.of(key.replace('-', '_'), columns.get(key).place());
          list.add(
              new ScorecardFactor(line, columns.optional(key, Setting::expression).orElse(usual)));
        });
    ScorecardFactors factors = new ScorecardFactors(list);
    boolean ownRule = model.get("matrix").isPresent() || model.get("brackets").isPresent();
    String note = preset.get(model.get("weight").isPresent() ? "weighted-note" : "note").text();
    DeferredDiagnostics presetNote =
        ownRule ? DeferredDiagnostics.NONE : out -> out.note("overlay-preset", note);
    return new Overlay(factors, NotchRule.read(model, preset, factors), missing, presetNote);
  }

  List<Need> needs() {
    return factors.description().needs();
  }

  /** Fails the fit if the rule does not suit these grades. */
  void check(List<String> grades) {
    try {
      move.on(grades);
    } catch (InputException e) {
      throw new FitException(String.valueOf(e.getMessage()));
    }
  }

  public RatingSystem on(RatingSystem base) {
    ModelDescription own = factors.description();
    ModelJson ofBase = base.description().json();
    ModelJson json =
        move.addTo(ModelJson.kind("overlay").with("factors", factors.json()))
            .with("missing", missing.name().toLowerCase(Locale.ROOT));
    return new RatingSystem(
        table -> rate(base.rate(table), table),
        own.withInputsOf(base.description())
            .withFittedHere(base.fittedHere())
            .withJson(ofBase == null ? null : json.with("system", ofBase))
            .withDiagnostics(out -> move.describe(out))
            .withDiagnostics(presetNote));
  }

  private Ratings rate(Ratings base, Table table) {
    double[] totals = factors.totals(0, true, table);
    int[] from = base.grades();
    if (missing == MissingFactorPolicy.REFUSE) {
      InvalidRows.refuse(
          totals.length,
          row -> Double.isNaN(totals[row]),
          row ->
              table.place(row)
                  + ": a factor of the overlay is missing or has a level with no points",
          "The model has \"missing: refuse\". Correct the data, or choose exclude or keep.");
    }
    move.refuseBeyond(table, totals);
    NotchRule.GradeAdjustment adjustment = move.on(base.gradeNames());
    int worst = base.gradeNames().size() - 1;
    int[] to = new int[from.length];
    for (int row = 0; row < to.length; row++) {
      if (from[row] == Ratings.UNSCORED || Double.isNaN(totals[row])) {
        to[row] = missing == MissingFactorPolicy.KEEP ? from[row] : Ratings.UNSCORED;
      } else {
        to[row] = Math.max(0, Math.min(worst, adjustment.move(from[row], totals[row])));
      }
    }
    double[] pds = base.gradePds().orElse(null);
    if (pds != null) {
      InvalidRows.refuse(
          to.length,
          row -> to[row] != Ratings.UNSCORED && Double.isNaN(pds[to[row]]),
          row ->
              table.place(row)
                  + ": the overlay gives grade "
                  + base.gradeNames().get(to[row])
                  + ", which has no PD",
          "Give each grade a pd under scale.grades.");
    }
    return ArrayRatings.byGrade(to, new RatingScale(base.gradeNames(), null, pds), base);
  }
}
