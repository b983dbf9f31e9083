package dev.assay.suites;

import dev.assay.harness.Suite;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.reports.formats.ci.TestCase;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/**
 * Turns each check of a suite into a JUnit 5 test.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> gate() {
 *   return SuiteTests.of(Path.of("suite.yaml"));
 * }
 * }</pre>
 *
 * <p>A red or unknown check fails, and so does a model that could not be fitted. A waived check is
 * skipped. A suite with no check at all fails too, so that an empty gate cannot pass for a green
 * one. If Allure is on the class path, each test gets its parameters and its chart.
 */
public final class SuiteTests {
  private SuiteTests() {}

  /** Runs the suite in this file. */
  public static Stream<DynamicTest> of(Path suite) {
    return of(Suite.load(suite));
  }

  /** Runs the suite. */
  public static Stream<DynamicTest> of(Suite suite) {
    return of(suite.run());
  }

  /** The checks of a run that has been made. */
  public static Stream<DynamicTest> of(Results results) {
    List<TestCase> cases = TestCase.of(results);
    if (cases.isEmpty()) {
      return Stream.of(
          DynamicTest.dynamicTest(
              results.suite(), () -> Assertions.fail("No rule applies, so nothing was checked.")));
    }
    Consumer<TestCase> evidence = hasAllure() ? new AllureEvidence(results) : test -> {};
    return cases.stream()
        .map(
            test ->
                DynamicTest.dynamicTest(
                    test.name(),
                    () -> {
                      evidence.accept(test);
                      Assumptions.assumeFalse(test.status() == Status.WAIVED, test.message());
                      if (test.fails()) {
                        Assertions.fail(test.message());
                      }
                    }));
  }

  private static boolean hasAllure() {
    return SuiteTests.class.getClassLoader().getResource("io/qameta/allure/Allure.class") != null;
  }
}
