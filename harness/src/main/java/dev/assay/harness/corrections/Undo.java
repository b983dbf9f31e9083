package dev.assay.harness.corrections;

import dev.assay.datasets.population.FormerRules;
import dev.assay.datasets.population.Waterfall;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.DefaultDefinition;
import dev.assay.harness.pd.calibration.SignificanceLevel;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Curve;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Results;
import dev.assay.harness.stability.MergedDeciles;
import dev.assay.harness.tally.CohortPooling;
import dev.assay.models.fitted.RatingSystem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Brings each fault of release 0.1.0 back into a replay. */
final class Undo {
  /** The statistics of the rating process that 0.1.0 worked out for the run as a whole. */
  static final Scope PROCESS =
      Scope.ofMetrics("outdated", "transferred", "process-deficiency", "technical-default");

  private static final Set<String> SMOOTHED =
      Set.of("lowess-observed", "lowess-fitted", "fitted-function");

  /** The most rows that 0.1.0 took for totals. */
  private static final int LONGEST_FOOTER = 4;

  private static final String FOOTER = "footer-rows";

  private Undo() {}

  /** The stored results say how many last rows of the main file were taken for totals. */
  static void totals(Replay replay) {
    if (replay.data.get(FOOTER).isPresent()) {
      return;
    }
    long taken = Math.min(strayRowsOfMainFile(replay.stored), LONGEST_FOOTER);
    // Subtotals are read as data only under a footer of 0 rows.
    boolean subtotals = strayRowsOfMainFile(replay.results()) > taken;
    Setting footer = Setting.parse(FOOTER + ": " + (subtotals ? 0 : taken), "", Path.of(""));
    replay.data = replay.data.over(footer, List.of(FOOTER));
    replay.former = new FormerRules(replay.former.overlapsKept(), subtotals ? (int) taken : 0);
  }

  private static long strayRowsOfMainFile(Results results) {
    return results.provenance().data().stream()
        .findFirst()
        .map(main -> Signs.strayRows(results).get(main.name()))
        .orElse(0L);
  }

  static void inDefault(Replay replay) {
    replay.defaults = new DefaultDefinition(null, List.of(), replay.defaults.technical());
  }

  static void technicalDefaults(Replay replay) {
    DefaultDefinition given = replay.defaults;
    replay.defaults = new DefaultDefinition(given.inDefault(), given.suppliedPds(), null);
  }

  static void overlaps(Replay replay) {
    replay.former = new FormerRules(true, replay.former.lastRowsDropped());
    replay.reratings.add(
        run ->
            run.withPoolings(
                run.samples().stream()
                    .map(
                        sample ->
                            CohortPooling.of(
                                run.portfolio(),
                                sample,
                                FormerProcess.cohorts(run.portfolio(), sample.rows())))
                    .toList()));
  }

  /** Any rating afresh is on the whole scale. */
  static void defaultGrade(Replay replay) {
    replay.reratings.add(run -> run);
  }

  static void tiedGrades(Replay replay) {
    Results today = replay.results();
    Set<String> models = Signs.reordered(replay.stored, today);
    models.removeAll(Signs.bases(today).keySet());
    models.removeIf(model -> !isAlphabetical(model, Signs.grades(replay.stored, model), today));
    replay.reratings.add(
        run ->
            run.withModels(
                run.models().stream()
                    .map(m -> models.contains(m.name()) ? reordered(m, replay.stored) : m)
                    .toList()));
  }

  /**
   * Whether an order is today's, but for grades of one PD, which follow the alphabet. The results
   * do not show which mean scores are tied, so grades with no PD may follow either.
   */
  private static boolean isAlphabetical(String model, List<String> order, Results today) {
    List<String> now = Signs.grades(today, model);
    for (int i = 1; i < order.size(); i++) {
      Address before = Address.model(model).grade(order.get(i - 1));
      boolean byName = order.get(i - 1).compareTo(order.get(i)) < 0;
      boolean byRisk = now.indexOf(order.get(i - 1)) < now.indexOf(order.get(i));
      boolean inOrder =
          today
              .measure("scale.pd", before.grade(order.get(i)))
              .map(pd -> FormerMeasures.agrees(new Measure(pd.metric(), before, pd.value()), today))
              .map(tied -> tied ? byName : byRisk)
              .orElse(byName || byRisk);
      if (!inOrder) {
        return false;
      }
    }
    return true;
  }

  private static RatedModel reordered(RatedModel model, Results stored) {
    List<String> order = Signs.grades(stored, model.name());
    RatingSystem system =
        new RatingSystem(
            table -> new ReorderedRatings(model.system().rate(table), order),
            model.system().description());
    return new RatedModel(model.name(), model.type(), system, model.ratings(), Map.of());
  }

  static void process(Replay replay) {
    replay.replace(PROCESS, FormerProcess.measures(replay.run(), replay.suite));
  }

  static void csi(Replay replay) {
    replay.replace(
        Scope.NONE,
        MergedDeciles.measures(replay.run(), SignificanceLevel.level(replay.suite)).stream()
            .filter(csi -> replay.results().measure(csi.metric(), csi.address()).isPresent())
            .toList());
  }

  static void aucDrop(Replay replay) {
    replay.replace(Scope.NONE, FormerMeasures.aucDrops(replay.results()));
  }

  /** The solver has changed too, so a stored value stands if it is the same but for rounding. */
  static void calibrationLine(Replay replay) {
    replay.replace(
        Scope.NONE,
        FormerMeasures.calibrationLines(replay.results()).stream()
            .map(
                line ->
                    FormerMeasures.agrees(line, replay.stored)
                        ? replay.stored.measure(line.metric(), line.address()).orElseThrow()
                        : line)
            .toList());
  }

  /** The rows that a reader skips are the first steps. No step had a headcount. */
  static void rowsRead(Replay replay) {
    Waterfall today = replay.results().provenance().waterfall();
    List<Waterfall.Step> steps = new ArrayList<>(today.steps());
    long skipped = replay.run().portfolio().rowsSkipped();
    for (long left = skipped; left > 0; ) {
      left -= steps.remove(0).rows();
    }
    replay.replace(new Waterfall(today.read() - skipped, steps));
  }

  /** They are smoothed over bins that cannot be had again. No measure rests on them. */
  static void smoothedCurves(Replay replay) {
    Predicate<Curve> smoothed = curve -> SMOOTHED.contains(curve.name());
    replay.replaceCurves(
        Stream.concat(
                replay.results().evidence().curves().stream().filter(smoothed.negate()),
                replay.stored.evidence().curves().stream().filter(smoothed))
            .toList());
  }
}
