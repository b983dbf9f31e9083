package dev.assay.suites;

import dev.assay.catalogue.Catalogue;
import dev.assay.catalogue.Metric;
import dev.assay.foundation.Decimals;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Value;
import java.util.function.DoublePredicate;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;

/** AssertJ assertions on one measure, reached through {@link ResultsAssert#measure}. */
public final class MeasureAssert extends AbstractAssert<MeasureAssert, Measure> {
  private final Metric metric;

  MeasureAssert(Measure measure) {
    super(measure, MeasureAssert.class);
    metric = Catalogue.metric(measure.metric());
  }

  /** The value is the limit or more. */
  public MeasureAssert isAtLeast(double limit) {
    return must(value -> value >= limit, "at least " + Decimals.exact(limit), metric.low());
  }

  /** The value is the limit or less. */
  public MeasureAssert isAtMost(double limit) {
    return must(value -> value <= limit, "at most " + Decimals.exact(limit), metric.high());
  }

  /** The value is within an absolute tolerance of the one expected. */
  public MeasureAssert isCloseTo(double expected, double tolerance) {
    String limit = "within " + Decimals.exact(tolerance) + " of " + Decimals.exact(expected);
    return must(value -> Math.abs(value - expected) <= tolerance, limit, null);
  }

  private MeasureAssert must(DoublePredicate hold, String limit, @Nullable String meaning) {
    String expected =
        "Expected the " + metric.title() + " (" + actual.address() + ") to be " + limit;
    if (actual.value() instanceof Value.Undefined undefined) {
      throw failure("%s, but it is undefined: %s.", expected, undefined.reason());
    }
    double value = actual.value().number();
    if (!hold.test(value)) {
      throw failure(
          "%s, but it is %s%s. %s",
          expected, Decimals.exact(value), meaning == null ? "" : ": " + meaning, metric.reading());
    }
    return this;
  }
}
