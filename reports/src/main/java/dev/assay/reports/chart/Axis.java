package dev.assay.reports.chart;

import dev.assay.catalogue.Unit;
import java.util.Arrays;
import java.util.List;

/**
 * A titled axis. Unless it is told otherwise, it spans the data.
 *
 * @param categories the labels of a category axis, on which position i is the i-th label
 * @param included values that it spans whatever the data
 */
public record Axis(
    String title, Kind kind, Unit unit, List<String> categories, List<Double> included) {
  /** How values are placed along it. */
  public enum Kind {
    LINEAR,
    LOG,
    CATEGORY
  }

  public static Axis of(String title, Unit unit) {
    return new Axis(title, Kind.LINEAR, unit, List.of(), List.of());
  }

  /** A logarithmic axis. Zero has no place on one, so it is drawn on a floor labelled "0". */
  public static Axis log(String title, Unit unit) {
    return new Axis(title, Kind.LOG, unit, List.of(), List.of());
  }

  public static Axis categories(String title, List<String> labels) {
    return new Axis(title, Kind.CATEGORY, Unit.NUMBER, List.copyOf(labels), List.of());
  }

  /** From 0% to 100%. */
  public static Axis share(String title) {
    return of(title, Unit.RATE).including(0, 1);
  }

  /** The same axis, spanning at least these values. Data outside them still widens it. */
  public Axis including(double... values) {
    return new Axis(title, kind, unit, categories, Arrays.stream(values).boxed().toList());
  }
}
