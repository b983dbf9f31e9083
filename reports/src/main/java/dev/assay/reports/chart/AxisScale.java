package dev.assay.reports.chart;

import dev.assay.catalogue.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** An axis fitted to data: where a value lies along it, from 0 to 1, and its ticks. */
final class AxisScale {
  /** A labelled place on the axis. */
  record Tick(double share, String label) {}

  private static final List<String> SUFFIXES = List.of("", "k", "m", "bn", "tn");

  private final Axis axis;
  private final List<Tick> ticks = new ArrayList<>();
  private double low;
  private double high;

  AxisScale(Axis axis, DoubleStream data, int wantedTicks) {
    this.axis = axis;
    double[] values =
        DoubleStream.concat(data, axis.included().stream().mapToDouble(Double::doubleValue))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    switch (axis.kind()) {
      case CATEGORY -> fitCategories();
      case LOG -> fitLog(values, wantedTicks);
      case LINEAR -> fitLinear(values.length == 0 ? new double[] {0, 1} : values, wantedTicks);
    }
  }

  List<Tick> ticks() {
    return ticks;
  }

  List<String> labels() {
    return ticks.stream().map(Tick::label).toList();
  }

  double least() {
    return axis.kind() == Axis.Kind.LOG ? StrictMath.pow(10, low) : low;
  }

  double most() {
    return axis.kind() == Axis.Kind.LOG ? StrictMath.pow(10, high) : high;
  }

  double share(double value) {
    double place = axis.kind() == Axis.Kind.LOG ? StrictMath.log10(Math.max(value, 0)) : value;
    return Math.max(0, Math.min(1, (place - low) / (high - low)));
  }

  private void fitCategories() {
    low = -0.5;
    high = Math.max(1, axis.categories().size()) - 0.5;
    for (int at = 0; at < axis.categories().size(); at++) {
      ticks.add(new Tick(share(at), axis.categories().get(at)));
    }
  }

  private void fitLinear(double[] sorted, int wanted) {
    double least = sorted[0];
    double most = sorted[sorted.length - 1];
    if (most - least <= 1e-9 * Math.abs(most) + 1e-200) {
      double margin = Math.abs(most) < 1e-200 ? 1 : Math.abs(most) / 10;
      least = least >= 0 ? Math.max(0, least - margin) : least - margin;
      most += margin;
    }
    double rough = most / wanted - least / wanted;
    BigDecimal step = roundStep(axis.unit() == Unit.COUNT ? Math.max(1, rough) : rough);
    long first = (long) Math.floor(least / step.doubleValue() + 1e-9);
    long last = Math.max(first + 1, (long) Math.ceil(most / step.doubleValue() - 1e-9));
    low = first * step.doubleValue();
    high = last * step.doubleValue();
    double size = Math.max(Math.abs(low), Math.abs(high));
    for (long at = first; at <= last; at++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(at));
      ticks.add(new Tick(share(value.doubleValue()), label(value, size)));
    }
  }

  /** 1, 2 or 5 times a power of ten. */
  private static BigDecimal roundStep(double rough) {
    int power = (int) Math.floor(StrictMath.log10(rough));
    double lead = rough / StrictMath.pow(10, power);
    int digit = lead <= 1.2 ? 1 : lead <= 2.6 ? 2 : lead <= 6 ? 5 : 10;
    return BigDecimal.valueOf(digit).scaleByPowerOfTen(power).stripTrailingZeros();
  }

  private void fitLog(double[] sorted, int wanted) {
    double[] positive = Arrays.stream(sorted).filter(value -> value > 0).toArray();
    boolean floor = positive.length < sorted.length;
    double least = positive.length == 0 ? 0.01 : positive[0];
    double most = positive.length == 0 ? 0.1 : positive[positive.length - 1];
    int first = (int) Math.floor(StrictMath.log10(least) + 1e-9);
    int last = Math.max(first + 1, (int) Math.ceil(StrictMath.log10(most) - 1e-9));
    int stride = 1 + (last - first - 1) / (wanted + 2);
    low = first - (floor ? Math.max(0.3, (last - first) / 9.0) : 0);
    high = last;
    if (floor) {
      ticks.add(new Tick(0, "0"));
    }
    for (int power = last; power >= first; power -= stride) {
      for (int digit : last - first <= 2 && power < last ? List.of(1, 2, 5) : List.of(1)) {
        BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
        ticks.add(new Tick(share(value.doubleValue()), label(value, value.doubleValue())));
      }
    }
  }

  private String label(BigDecimal value, double size) {
    if (axis.unit() == Unit.RATE) {
      return value.signum() == 0 ? "0%" : digits(value.scaleByPowerOfTen(2)) + "%";
    }
    int thousands = size < 1e4 || size >= 1e15 ? 0 : (int) (StrictMath.log10(size) / 3);
    return value.signum() == 0
        ? "0"
        : digits(value.scaleByPowerOfTen(-3 * thousands)) + SUFFIXES.get(thousands);
  }

  private static String digits(BigDecimal value) {
    double size = Math.abs(value.doubleValue());
    if (size != 0 && (size < 1e-5 || size >= 1e15)) {
      BigDecimal bare = value.stripTrailingZeros();
      int power = bare.precision() - bare.scale() - 1;
      return bare.scaleByPowerOfTen(-power).toPlainString().replace('-', '−') + "e" + power;
    }
    return value.toPlainString().replace('-', '−');
  }
}
