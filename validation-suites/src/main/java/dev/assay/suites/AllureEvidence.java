package dev.assay.suites;

import dev.assay.harness.results.Check;
import dev.assay.harness.results.Results;
import dev.assay.reports.formats.ci.CheckCharts;
import dev.assay.reports.formats.ci.TestCase;
import io.qameta.allure.Allure;
import java.util.function.Consumer;

/**
 * Adds a check's parameters and chart to the running test. It is loaded only if Allure is there.
 */
final class AllureEvidence implements Consumer<TestCase> {
  private final String suite;
  private final CheckCharts charts;

  AllureEvidence(Results results) {
    suite = results.suite();
    charts = CheckCharts.of(results);
  }

  @Override
  public void accept(TestCase test) {
    if (Allure.getLifecycle().getCurrentTestCase().isEmpty()) {
      return;
    }
    Allure.epic(suite);
    Allure.feature(test.group());
    test.parameters().forEach(Allure::parameter);
    Allure.addAttachment("Explanation", test.message());
    Check check = test.check();
    if (check != null) {
      charts
          .svg(check)
          .ifPresent(svg -> Allure.addAttachment("Chart", "image/svg+xml", svg, ".svg"));
    }
  }
}
