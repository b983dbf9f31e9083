package dev.assay.reports.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.assay.catalogue.Unit;
import dev.assay.reports.document.Figure;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static final Axis GRADES = Axis.categories("Grade", List.of("1", "2", "3"));
  private static final Axis RATE = Axis.of("Rate", Unit.RATE);

  private static List<String> found(String pattern, Figure figure) {
    return Pattern.compile(pattern)
        .matcher(figure.svg())
        .results()
        .map(each -> each.group(1))
        .toList();
  }

  @Test
  void aLinearAxisHasRoundTicksThatSpanTheData() {
    AxisScale scale = new AxisScale(RATE, DoubleStream.of(0.003, 0.094), 5);
    assertThat(scale.labels()).containsExactly("0%", "2%", "4%", "6%", "8%", "10%");
    assertThat(scale.share(0.025)).isCloseTo(0.25, within(1e-12));
    assertThat(new AxisScale(Axis.of("RWA", Unit.MONEY), DoubleStream.of(0, 2.4e6), 5).labels())
        .containsExactly("0", "0.5m", "1.0m", "1.5m", "2.0m", "2.5m");
  }

  @Test
  void zeroOnALogAxisLiesOnAFloorOfItsOwn() {
    AxisScale scale = new AxisScale(Axis.log("PD", Unit.RATE), DoubleStream.of(0, 0.0002, 0.3), 5);
    assertThat(scale.labels()).containsExactlyInAnyOrder("0", "0.01%", "0.1%", "1%", "10%", "100%");
    assertThat(scale.share(0)).isZero().isLessThan(scale.share(0.0001));
    assertThat(scale.share(0.1) - scale.share(0.01))
        .isCloseTo(scale.share(0.01) - scale.share(0.001), within(1e-12));
  }

  @Property(seed = "1", tries = 300)
  void anAxisSpansAnyDataWithAFewDistinctLabels(
      @ForAll @Size(min = 1, max = 4)
          List<@net.jqwik.api.constraints.DoubleRange(min = -1e18, max = 1e18) Double> values) {
    AxisScale scale =
        new AxisScale(Axis.of("x", Unit.NUMBER), values.stream().mapToDouble(value -> value), 5);
    assertThat(scale.labels()).hasSizeBetween(2, 10).doesNotHaveDuplicates();
    for (double value : values) {
      double slack = (scale.most() / 2 - scale.least() / 2) * 1e-6;
      assertThat(value).isBetween(scale.least() - slack, scale.most() + slack);
    }
  }

  @Test
  void anUndefinedValueBreaksTheLineAndIsNotDrawnAsZero() {
    Plot plot = Plot.of("t", GRADES, RATE).line("", new double[] {0.1, Double.NaN, 0.3});
    assertThat(found("d=\"([^\"]*)\"[^>]*stroke-width=\"2\"", plot))
        .singleElement()
        .asString()
        .matches("M[^ML]+M[^ML]+");
  }

  @Test
  void barsStartAtZeroAndStackToTheirSum() {
    Plot plot =
        Plot.of("t", GRADES, RATE)
            .bars("", new double[] {0.6})
            .bars("", new double[] {0.4})
            .stacked();
    assertThat(found("v([\\d.]+)h-56z", plot)).containsExactly("138", "92");
  }

  @Test
  void sevenLinesDifferInDashAsWellAsColour() {
    Plot plot = Plot.of("t", RATE, RATE);
    for (int at = 0; at < 7; at++) {
      plot.line("", new double[] {0, 1}, new double[] {0, at});
    }
    assertThat(found("(stroke-width=[^>]*)>", plot)).hasSize(7).doesNotHaveDuplicates();
  }

  @Test
  void aGridAndItsKeyShowEachLightByASymbol() {
    GridChart grid =
        GridChart.lights(
            "t",
            GRADES,
            Axis.categories("Year", List.of("2024")),
            List.of("good", "poor", "bad"),
            (grade, year) -> grade.equals("2") ? 2 : 0);
    assertThat(found(">([✓▲✖])<", grid)).containsExactly("✓", "✖", "✓", "✓", "▲", "✖");
  }

  @Test
  void aChartWithNothingToShowIsEmpty() {
    assertThat(Plot.of("t", GRADES, RATE).line("a", new double[] {Double.NaN}).isEmpty()).isTrue();
    assertThat(BridgeChart.of("t", RATE).total("a", 1).step("b", Double.NaN).isEmpty()).isTrue();
  }

  @Test
  void aBridgeLabelsEachStepWithItsSign() {
    BridgeChart bridge =
        BridgeChart.of("t", Axis.of("RWA", Unit.MONEY))
            .total("a", 5000)
            .step("b", 2000)
            .step("c", -1000);
    assertThat(found(">([+-]?\\d,000)<", bridge)).containsExactly("5,000", "+2,000", "-1,000");
  }
}
