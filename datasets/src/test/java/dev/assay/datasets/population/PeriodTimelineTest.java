package dev.assay.datasets.population;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.datasets.settings.Setting;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeriodTimelineTest {
  private static final String MONTHS =
      IntStream.range(0, 24)
          .mapToObj(
              i ->
                  (i + 1)
                      + ","
                      + (2023 + i / 12)
                      + ","
                      + (i % 12 + 1)
                      + ","
                      + (i % 12 / 3 + 1)
                      + "\n")
          .collect(Collectors.joining("", "t,year,month,quarter\n", ""));

  @TempDir Path folder;

  private PeriodTimeline periods(String keys) {
    return (PeriodTimeline)
        Fixtures.load(folder, MONTHS, "data: {" + keys + "}").periods().orElseThrow();
  }

  private List<Population.Remark> remarks(String keys) {
    PopulationInputs inputs = new PopulationInputs();
    Setting data = Setting.parse("{" + keys + "}", "suite.yaml", folder);
    periods(keys).report(Horizon.read(data.get("horizon")), inputs);
    return inputs.remarks;
  }

  @Test
  void numberedPeriodsAreAWarningUntilTheHorizonIsGivenInThem() {
    for (String keys : List.of("period: t", "period: quarter", "period: month, horizon: 1 year")) {
      Population.Remark remark = remarks(keys).get(0);
      assertThat(remark.warning()).isTrue();
      assertThat(remark.text())
          .contains(
              "\"12 periods\" if they are months",
              "\"4 periods\" if they are quarters",
              "\"1 period\" if");
    }
    assertThat(remarks("period: t, horizon: 12 periods"))
        .extracting(Population.Remark::warning)
        .containsExactly(false);
    assertThat(remarks("period: year")).isEmpty();
  }

  @Test
  void eachAdviceEndsTheHorizonAYearLater() {
    assertThat(periods("period: t, horizon: 12 periods").oneHorizonAfter(0)).isEqualTo(12);
    assertThat(periods("period: year * 100 + month").oneHorizonAfter(0)).isEqualTo(12);
    assertThat(periods("period: year * 100 + 3 * quarter").oneHorizonAfter(0)).isEqualTo(4);
    assertThat(periods("period: t, horizon: 1 period").overlap(0, 1)).isFalse();
  }
}
