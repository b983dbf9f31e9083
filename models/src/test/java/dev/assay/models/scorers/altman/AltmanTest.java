package dev.assay.models.scorers.altman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.assay.datasets.Table;
import dev.assay.models.Firms;
import dev.assay.models.Fits;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.prediction.ZoneLimits;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AltmanTest {
  @ParameterizedTest
  @CsvSource({
    "altman-z, 2.66125, 1.81, 2.99",
    "altman-z-prime, 2.296975, 1.23, 2.90",
    "altman-z-double-prime, 3.198, 1.10, 2.60"
  })
  void eachScoreHasItsWeightsAndZones(String type, double score, double low, double high) {
    String sales = type.endsWith("double-prime") ? "" : ", sales: w";
    RatingSystem system =
        Fits.fit(
            Firms.TABLE,
            "{type: %s, ratios: {working-capital: z2, retained-earnings: a, ebit: z1, equity: b%s}}"
                .formatted(type, sales));
    Table firm =
        Table.builder()
            .numbers("z2", 0.1)
            .numbers("a", 0.2)
            .numbers("z1", 0.125)
            .numbers("b", 1)
            .numbers("w", 1.25)
            .build();
    assertThat(-system.rate(firm).risks()[0]).isCloseTo(score, within(1e-12));
    ZoneLimits zones = system.zones().orElseThrow();
    assertThat(
            DoubleStream.of(low - 0.001, low, high, high + 0.001)
                .mapToObj(z -> ZoneLimits.NAMES.get(zones.of(-z))))
        .containsExactly("distress", "grey", "grey", "safe");
  }

  @Test
  void ratiosInPercentAreWarnedOf() {
    String model =
        "{type: altman-z-double-prime, ratios: {working-capital: %s, retained-earnings: -a, ebit: z1, equity: b}}";
    assertThat(Fits.reported(Firms.TABLE, model.formatted("100 * z2")).texts())
        .containsKey("ratios-in-percent");
    assertThat(Fits.reported(Firms.TABLE, model.formatted("z2")).texts())
        .doesNotContainKey("ratios-in-percent");
  }
}
