package dev.assay.reports.chapters.calibration;

import static dev.assay.catalogue.CalibrationMetrics.DEFAULT_RATE;

import dev.assay.catalogue.Metric;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.ResultsLookup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One model's periods in order, each shown from the hardest sample that has rows in it. */
public final class PeriodSeries {
  private final ResultsLookup look;
  private final Address model;
  private final Map<String, String> sampleOf = new HashMap<>();
  private final List<String> periods;

  public PeriodSeries(ResultsLookup look, String name) {
    this.look = look;
    this.model = Address.model(name);
    for (String sample : look.samples()) {
      look.values(Coordinate.PERIOD, DEFAULT_RATE, model.sample(sample))
          .forEach(period -> sampleOf.put(period, sample));
    }
    periods = look.results().outline().periods().stream().filter(sampleOf::containsKey).toList();
  }

  public List<String> periods() {
    return periods;
  }

  public Axis axis() {
    return Axis.categories("Period", periods);
  }

  public Address at(String period) {
    return model.sample(sample(period)).period(period);
  }

  private String sample(String period) {
    return Objects.requireNonNull(sampleOf.get(period));
  }

  public double[] numbers(Metric metric) {
    return periods.stream().mapToDouble(period -> look.number(metric, at(period))).toArray();
  }

  /** Draws a line where the last sample begins, if it follows all the others. */
  public Plot divided(Plot plot) {
    List<String> samples = periods.stream().map(this::sample).toList();
    String last = samples.get(samples.size() - 1);
    int start = samples.indexOf(last);
    boolean follows = start > 0 && samples.stream().skip(start).allMatch(last::equals);
    return follows ? plot.divider("Start of " + last, start - 0.5) : plot;
  }

  /** A sentence, after a space, that says which sample each period shows; none if there is one. */
  public String sources() {
    if (look.samples().size() == 1) {
      return "";
    }
    List<String> spans = new ArrayList<>();
    for (int from = 0, to = 1; to <= periods.size(); to++) {
      String sample = sample(periods.get(from));
      if (to == periods.size() || !sample.equals(sample(periods.get(to)))) {
        String end = to - from == 1 ? "" : " to " + periods.get(to - 1);
        spans.add(sample + " for " + periods.get(from) + end);
        from = to;
      }
    }
    return " Shown: " + Plurals.list(spans, 4) + ".";
  }
}
