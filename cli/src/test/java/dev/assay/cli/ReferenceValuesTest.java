package dev.assay.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.assay.harness.Suite;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Results;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The suites, their data and the expected values are written by tools/reference/metrics.R. */
class ReferenceValuesTest {
  private static final Path FOLDER = Shell.ROOT.resolve("cli/src/test/resources/reference-values");
  private static final Pattern COORDINATE = Pattern.compile("([a-z]+)=(.*?)(?= [a-z]+=|$)");
  private static final Map<String, Results> RUNS = new HashMap<>();

  @ParameterizedTest(name = "{0}: {1} {2}")
  @CsvFileSource(resources = "/reference-values/expected.csv", numLinesToSkip = 1)
  void eachMeasureAgreesWithR(
      String suite,
      String metric,
      @Nullable String coordinates,
      double expected,
      double tolerance) {
    Results results =
        RUNS.computeIfAbsent(suite, name -> Suite.load(FOLDER.resolve(name + ".yaml")).run());
    Address address = coordinates == null ? Address.NONE : address(coordinates);
    assertThat(results.value(metric, address)).isCloseTo(expected, within(tolerance));
  }

  private static Address address(String coordinates) {
    Address address = Address.NONE;
    for (MatchResult pair : COORDINATE.matcher(coordinates).results().toList()) {
      address =
          address.with(Coordinate.valueOf(pair.group(1).toUpperCase(Locale.ROOT)), pair.group(2));
    }
    return address;
  }
}
