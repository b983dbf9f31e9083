package dev.assay.suites;

import dev.assay.catalogue.Catalogue;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Value;
import dev.assay.harness.results.Verdict;
import dev.assay.reports.formats.ci.TestCase;
import java.util.stream.Collectors;
import org.assertj.core.api.AbstractAssert;

/**
 * AssertJ assertions on results. A failure gives the value, the limit and what it means.
 *
 * <pre>{@code
 * assertThat(results).passes().measure("auc", Address.model("new").sample("all")).isAtLeast(0.7);
 * }</pre>
 */
public final class ResultsAssert extends AbstractAssert<ResultsAssert, Results> {
  private ResultsAssert(Results results) {
    super(results, ResultsAssert.class);
  }

  /** Starts assertions on the results of a run. */
  public static ResultsAssert assertThat(Results results) {
    return new ResultsAssert(results);
  }

  /** Something was checked, and every check is green, amber or waived. */
  public ResultsAssert passes() {
    isNotNull();
    return verdictMust(
        actual.verdict().passes() && actual.verdict() != Verdict.NONE, "the gate to pass");
  }

  /** The verdict is exactly this one. */
  public ResultsAssert hasVerdict(Verdict expected) {
    isNotNull();
    return verdictMust(actual.verdict() == expected, "the verdict " + expected.key());
  }

  /** Goes on to one measure. One that is absent or undefined meets no limit. */
  public MeasureAssert measure(String metric, Address address) {
    isNotNull();
    if (Catalogue.find(metric).isEmpty()) {
      throw failure("%s", Catalogue.unknown(metric));
    }
    return new MeasureAssert(
        actual
            .measure(metric, address)
            .orElse(new Measure(metric, address, Value.undefined("it was not measured"))));
  }

  private ResultsAssert verdictMust(boolean hold, String expected) {
    if (!hold) {
      String reasons =
          TestCase.of(actual).stream()
              .filter(test -> test.status() != Status.GREEN)
              .map(test -> "\n  " + test.status().key() + ": " + test.message())
              .collect(Collectors.joining());
      throw failure(
          "Expected %s, but the verdict of \"%s\" is %s.%s",
          expected, actual.suite(), actual.verdict().key(), reasons);
    }
    return this;
  }
}
