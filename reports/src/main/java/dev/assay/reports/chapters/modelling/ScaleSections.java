package dev.assay.reports.chapters.modelling;

import static dev.assay.catalogue.CalibrationMetrics.DEFAULT_RATE;
import static dev.assay.catalogue.CalibrationMetrics.HOSMER_LEMESHOW_P;
import static dev.assay.catalogue.CalibrationMetrics.MEAN_PD;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_GRADES;
import static dev.assay.catalogue.DiscriminationMetrics.CIER;
import static dev.assay.catalogue.DiscriminationMetrics.OBSERVATIONS;
import static dev.assay.catalogue.ModellingMetrics.SCALE_BENCHMARK_DISTANCE;
import static dev.assay.catalogue.ModellingMetrics.SCALE_BENCHMARK_RATE;
import static dev.assay.catalogue.ModellingMetrics.SCALE_CLUSTERS;
import static dev.assay.catalogue.ModellingMetrics.SCALE_PD;
import static dev.assay.catalogue.ModellingMetrics.SCALE_UPPER_PD;
import static dev.assay.catalogue.ModellingMetrics.SCALE_UPPER_RISK;
import static dev.assay.catalogue.StabilityMetrics.HERFINDAHL;
import static dev.assay.catalogue.StabilityMetrics.LARGEST_GRADE_SHARE;
import static dev.assay.catalogue.StabilityMetrics.PSI;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.catalogue.Listings;
import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Outline;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Each model's rating scale, and several scales on one model side by side. */
final class ScaleSections {
  private static final Map<String, String> METHODS =
      Map.of(
          "equal-count",
              "The grades hold equal numbers of in-sample observations, as far as ties allow.",
          "master", "The grades are those of the suite's master scale.",
          "linear-defaults",
              "The grades are cut so that expected defaults rise linearly from best to worst.",
          "k-means",
              "The grades are clusters of the scores, merged where their default rates differ least.",
          "benchmark",
              "The grades are cut so that their default rates come near those of a benchmark.");

  private static final Map<String, String> PDS =
      Map.of(
          "mean", " A grade's PD is the mean of its in-sample PDs.",
          "cohort",
              " A grade's PD is its in-sample default rate, adjusted to the long-run"
                  + " default rate if the suite states one.",
          "listed", " A grade's PD is the one that the scale lists.",
          "own", " Each observation keeps the PD that was supplied for it.");

  private ScaleSections() {}

  static void add(ResultsLookup look, Address at, Section part) {
    for (Listings.ScaleMethod scale : look.listed(Listings.SCALE, at)) {
      part.text(METHODS.getOrDefault(scale.method(), "") + PDS.getOrDefault(scale.pdMethod(), ""));
    }
    part.findings(
        look.findings(
            at,
            "merged-grades",
            "empty-grade",
            "new-grade",
            "tied-grades",
            "tied-grades-unordered",
            "zero-cohort-pd"));
    part.add(
        look.rows(
            ListingLookup.title("Grades", at),
            "Grade",
            look.grades(String.valueOf(at.get(Coordinate.MODEL))),
            at::grade,
            column(SCALE_UPPER_PD, "PD up to"),
            column(SCALE_UPPER_RISK, "Score up to"),
            column(SCALE_PD, "PD of the grade"),
            column(SCALE_BENCHMARK_RATE, "Benchmark")));
    if (look.has(SCALE_BENCHMARK_DISTANCE, at)) {
      part.text(
          "The grades' in-sample default rates lie "
              + look.text(SCALE_BENCHMARK_DISTANCE, at)
              + " from the benchmark's, as a root mean square.");
    }
    part.add(
        Plot.of(
                "Choice of the number of clusters",
                Axis.of("Clusters", Unit.COUNT),
                Axis.of("Calinski-Harabasz index", Unit.NUMBER))
            .line("Index", look.curve("calinski-harabasz", at))
            .caption(
                "The highest index, at "
                    + look.text(SCALE_CLUSTERS, at)
                    + " clusters, was chosen. An index that keeps rising means that the scores have"
                    + " no natural clusters."));
  }

  /** A section for each model that a {@code rescale} model puts on another scale. */
  static void compare(ResultsLookup look, Section chapter) {
    Map<String, List<String>> families = new LinkedHashMap<>();
    Map<String, String> roots = new HashMap<>();
    for (Outline.Model model : look.results().outline().models()) {
      Optional<String> base = ListingLookup.base(look, Address.model(model.name()));
      if (model.type().equals("rescale") && base.isPresent()) {
        String root = roots.getOrDefault(base.get(), base.get());
        roots.put(model.name(), root);
        families.computeIfAbsent(root, name -> new ArrayList<>(List.of(name))).add(model.name());
      }
    }
    families.forEach(
        (root, models) -> compare(look, models, chapter.sub("Scales on " + root + " compared")));
  }

  private static void compare(ResultsLookup look, List<String> models, Section part) {
    Address at = Address.NONE.sample(look.mainSample());
    part.text(
        "Models "
            + Plurals.list(models)
            + " share one ranking, so they differ only in their grades and the PDs of those"
            + " grades. A good scale keeps the discriminatory power, avoids concentration"
            + " and is well calibrated.");
    part.add(
        look.across(
            "Scales on " + look.mainSample(),
            Coordinate.MODEL,
            models,
            at,
            column(AUC_GRADES),
            column(CIER),
            column(LARGEST_GRADE_SHARE),
            column(HERFINDAHL),
            column(MEAN_PD),
            column(HOSMER_LEMESHOW_P),
            column(PSI)));
    int most = models.stream().mapToInt(model -> look.grades(model).size()).max().orElse(0);
    Axis grades =
        Axis.categories(
            "Grade, counted from the safest",
            IntStream.rangeClosed(1, most).mapToObj(Integer::toString).toList());
    Plot sizes =
        Plot.of("Observations by grade", grades, Axis.of("Observations", Unit.COUNT).including(0));
    Plot rates = Plot.of("Default rate by grade", grades, Axis.log("Default rate", Unit.RATE));
    for (String model : models) {
      Function<Metric, double[]> byGrade =
          metric -> {
            double[] own =
                look.numbers(
                    metric, at.with(Coordinate.MODEL, model), Coordinate.GRADE, look.grades(model));
            return IntStream.range(0, most)
                .mapToDouble(i -> i < own.length ? own[i] : Double.NaN)
                .toArray();
          };
      sizes.bars(model, byGrade.apply(OBSERVATIONS));
      rates.line(model, byGrade.apply(DEFAULT_RATE));
    }
    part.add(sizes.caption("No grade should hold most of the observations."))
        .add(rates.caption("The rate should rise from each grade to the next."));
  }
}
