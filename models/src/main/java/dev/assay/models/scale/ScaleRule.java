package dev.assay.models.scale;

import dev.assay.datasets.settings.Keys;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.parts.Parts;
import dev.assay.models.FitException;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.keys.ScaleKeys;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A {@code scale} of a suite or of one model: how grades are cut and how each gets its PD. */
public final class ScaleRule {

  /** A scale fitted to the in-sample rows, and what was found on the way. */
  public record FittedScale(RatingScale scale, DeferredDiagnostics diagnostics) {}

  private final Setting setting;
  private final String method;
  private final boolean byCohort;
  private final @Nullable RatingScale master;
  private final GradingMethod gradingMethod;

  /** Checks the setting, which may be absent. */
  public ScaleRule(Setting setting) {
    this.setting = setting;
    Setting grades = setting.get("grades");
    method =
        setting
            .reserving(ScaleKeys.SCALE.without("method").names())
            .allow(ScaleKeys.SCALE.only("method"))
            .optional("method", Setting::text)
            .orElse(grades.isList() ? "master" : "equal-count");
    setting.allow(keys(method));
    byCohort = setting.optional("pd", Setting::text).orElse("").equals("cohort");
    master = method.equals("master") ? master(grades) : null;
    if (master != null && master.pds().isPresent() && setting.get("pd").isPresent()) {
      throw setting.get("pd").error("the grades have PDs of their own. Remove those, or this key.");
    }
    gradingMethod = master == null ? gradingMethod(setting, method) : fixed(master, grades);
  }

  private static Keys keys(String method) {
    return switch (method) {
      case "k-means" -> ScaleKeys.SCALE.without("min-share");
      case "benchmark" -> ScaleKeys.SCALE.without("max-clusters");
      default -> ScaleKeys.SCALE.without("max-clusters", "min-share");
    };
  }

  private static RatingScale listed(Setting grades) {
    if (!grades.isList()) {
      throw grades.error("list the grades, safest first, like [{name: A, pd: 0.001}, ...].");
    }
    return RatingScale.read(grades);
  }

  private static RatingScale master(Setting grades) {
    RatingScale scale = listed(grades);
    List<Setting> items = grades.items();
    for (Setting item : items) {
      if (item.isMapping() && item.get("up-to").isPresent()) {
        item.get("up-to").number(0, 1);
      }
    }
    Setting last = items.get(items.size() - 1);
    if (last.isMapping() && last.optional("up-to", Setting::number).orElse(1.0) != 1) {
      throw last.get("up-to").error("the last grade takes every higher PD. Remove its bound.");
    }
    return scale;
  }

  private static GradingMethod fixed(RatingScale master, Setting grades) {
    return (parts, level) -> {
      if (master.bounds().isEmpty()) {
        throw grades.error(
            "the grades have no bounds, so PDs cannot be put into them. Give each but the last"
                + " an up-to, or give the model a scale of its own.");
      }
      return new GradingMethod.Grading(master, DeferredDiagnostics.NONE);
    };
  }

  private static GradingMethod gradingMethod(Setting setting, String method) {
    if (method.equals("benchmark")) {
      RatingScale benchmark = listed(setting.get("grades"));
      if (benchmark.pds().isEmpty()
          || (benchmark.names().size() > 1 && benchmark.bounds().isPresent())) {
        throw setting
            .get("grades")
            .error("give each grade a name and, as pd, the default rate to aim at; no up-to.");
      }
      return new BenchmarkScale(
          benchmark, setting.optional("min-share", Setting::number).orElse(0.01));
    }
    int grades = setting.optional("grades", n -> n.integer(1, RatingScale.MOST_GRADES)).orElse(9);
    return switch (method) {
      case "linear-defaults" -> new LinearDefaults(grades);
      case "k-means" ->
          new KMeans(
              grades,
              setting
                  .optional("max-clusters", n -> n.integer(grades, RatingScale.MOST_GRADES))
                  .orElse(Math.max(grades, 20)));
      default -> new EqualCount(grades);
    };
  }

  /** The grades that the suite lists, if this is a master scale. */
  public Optional<RatingScale> master() {
    return Optional.ofNullable(master);
  }

  /** Whether a grade's PD is its in-sample default rate. */
  public boolean byCohort() {
    return byCohort;
  }

  public boolean needsOutcomes() {
    return byCohort || method.equals("k-means") || method.equals("benchmark");
  }

  public String method() {
    return method;
  }

  /** Where a grade's PD comes from: "listed", "cohort" or "mean". */
  public String pdMethod() {
    return master().flatMap(RatingScale::pds).isPresent() ? "listed" : byCohort ? "cohort" : "mean";
  }

  /**
   * Fits the scale to in-sample scores: to their PDs if they have any.
   *
   * @param ownPds whether rows keep their own PDs, so that a grade need have none
   * @param longRunRate the rate that observed default rates are levelled to, or NaN for none
   */
  public FittedScale fit(
      Parts<ScoredRows> parts, boolean hasPds, boolean ownPds, double longRunRate) {
    if (!hasPds && (master != null || method.equals("linear-defaults"))) {
      throw setting.error(
          "a "
              + method
              + " scale cuts PDs, but one of its models only ranks. Give that model"
              + " a scale of its own, or PDs with \"calibrate: in-sample\".");
    }
    if (!parts.sum(ScoredRows::hasObservation, Boolean::logicalOr)) {
      throw new FitException(
          "It scores no in-sample row, so it cannot be given grades. Check that its inputs have values, and that it knows their levels.");
    }
    double level = Double.isNaN(longRunRate) || !needsOutcomes() ? 1 : level(parts, longRunRate);
    GradingMethod.Grading cut = gradingMethod.cut(parts, level);
    RatingScale scale = cut.scale();
    boolean cohort = byCohort && !ownPds;
    if (scale.pds().isPresent() || !(hasPds || cohort)) {
      return new FittedScale(scale, cut.diagnostics());
    }
    double[] bounds = scale.bounds().orElseThrow();
    GradeSums sums = parts.sum(part -> part.sums(bounds), GradeSums::plus);
    if (cohort && master == null && sums.observations(bounds.length) == 0) {
      // Nothing lies above the top bound, so there is no default rate to give that grade.
      scale =
          new RatingScale(
              scale.names().subList(0, bounds.length),
              Arrays.copyOf(bounds, bounds.length - 1),
              null);
    }
    if (cohort) {
      RatingScale withPds = GradePds.byCohort(scale, sums, level);
      return new FittedScale(withPds, cut.diagnostics().then(GradePds.warnOfZeros(withPds)));
    }
    FittedScale withPds = GradePds.byMean(scale, sums, ownPds);
    return new FittedScale(withPds.scale(), cut.diagnostics().then(withPds.diagnostics()));
  }

  /** Refuses the methods that need all rows in one place. */
  public void requireDistributable() {
    if (master == null && !method.equals("equal-count")) {
      throw setting
          .get("method")
          .error(
              "a distributed run cuts equal-count and master scales, not "
                  + method
                  + ". Cut it on one machine, then use the saved model.");
    }
  }

  private static double level(Parts<ScoredRows> parts, double longRunRate) {
    double observed =
        parts.sum(part -> part.sums(new double[0]), GradeSums::plus).defaultRates()[0];
    if (!(observed > 0)) {
      throw new FitException(
          "There is no in-sample default, so default rates cannot be levelled to the long-run"
              + " rate. Use a scale that does not read them.");
    }
    return longRunRate / observed;
  }
}
