package dev.assay.harness.gate.wording;

import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.datasets.population.Sample;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Rule;
import dev.assay.harness.results.Rule.Limit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;

/** The phrases that checks are explained in. */
final class CheckWording {
  private CheckWording() {}

  /** Such as "The AUC for logit out of time (grade 9)". */
  static String subject(Metric metric, Address at) {
    return "The " + metric.title() + place(at);
  }

  /** Such as " for logit out of time (grade 9)". */
  static String place(Address at) {
    Address rest =
        at.with(Coordinate.MODEL, null)
            .with(Coordinate.AGAINST, null)
            .with(Coordinate.SAMPLE, null);
    String sample = at.get(Coordinate.SAMPLE);
    return (at.has(Coordinate.MODEL) ? " for " + at.get(Coordinate.MODEL) : "")
        + (at.has(Coordinate.AGAINST) ? " against " + at.get(Coordinate.AGAINST) : "")
        + (sample == null || sample.equals("all") ? "" : on(sample))
        + (rest.equals(Address.NONE) ? "" : " (" + rest + ")");
  }

  private static String on(String sample) {
    return switch (sample) {
      case Sample.IN_SAMPLE, Sample.OUT_OF_SAMPLE, Sample.OUT_OF_TIME ->
          " " + sample.replace('-', ' ');
      default -> " on " + sample;
    };
  }

  /** The value, with as many digits as it takes not to look equal to a limit that it is not. */
  static String value(double value, Unit unit, List<Limit> limits) {
    for (int more = 0; more < 12; more++) {
      int digits = more;
      String text = unit.format(value, digits);
      if (limits.stream()
          .noneMatch(l -> l.bound() != value && unit.format(l.bound(), digits).equals(text))) {
        return text;
      }
    }
    return unit.format(value, 12);
  }

  /** Such as "below the red limit of 0.6". */
  static String breach(Limit limit, Unit unit) {
    return (limit.below() ? "below" : "above")
        + " the "
        + limit.status().key()
        + " limit of "
        + bound(limit, unit);
  }

  /** Such as "amber below 0.7, red below 0.6". */
  static String limits(Rule rule, Unit unit) {
    return rule.limits().stream()
        .map(limit -> limit.key().replace('-', ' ') + " " + bound(limit, unit))
        .collect(Collectors.joining(", "));
  }

  private static String bound(Limit limit, Unit unit) {
    BigDecimal bound = new BigDecimal(limit.bound(), new MathContext(15));
    return unit == Unit.RATE
        ? bound.movePointRight(2).stripTrailingZeros().toPlainString() + "%"
        : bound.stripTrailingZeros().toPlainString();
  }

  /** The text with one full stop at its end. */
  static String sentence(String text) {
    return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
  }
}
