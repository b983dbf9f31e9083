package dev.assay.reports.chart;

import dev.assay.harness.results.Curve;
import dev.assay.reports.chart.Series.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * Lines, points, bands and bars over two axes. Where a method takes no x values, the i-th value
 * belongs to the i-th category. NaN is a gap. A series named "" has no entry in the legend.
 */
public final class Plot extends Chart<Plot> {
  /** A straight reference line; a coordinate that is NaN runs the length of its axis. */
  record Guide(String name, double x, double y) {}

  final Axis x;
  final Axis y;
  final List<Series> series = new ArrayList<>();
  final List<Guide> guides = new ArrayList<>();
  boolean stacked;

  private Plot(String title, Axis x, Axis y) {
    super(title);
    this.x = x;
    this.y = y;
  }

  public static Plot of(String title, Axis x, Axis y) {
    return new Plot(title, x, y);
  }

  /** A line, with markers if it has few points. */
  public Plot line(String name, double[] ys) {
    return line(name, Series.positions(ys.length), ys);
  }

  public Plot line(String name, double[] xs, double[] ys) {
    return add(new Series(Kind.LINE, name, xs, ys));
  }

  public Plot line(String name, List<Curve.Point> points) {
    return line(name, xs(points), ys(points));
  }

  public Plot points(String name, double[] ys) {
    return points(name, Series.positions(ys.length), ys);
  }

  public Plot points(String name, double[] xs, double[] ys) {
    return add(new Series(Kind.POINTS, name, xs, ys));
  }

  public Plot points(String name, List<Curve.Point> points) {
    return points(name, xs(points), ys(points));
  }

  /** Bars, which stand beside those of other series unless the plot is stacked. */
  public Plot bars(String name, double[] ys) {
    return bars(name, Series.positions(ys.length), ys);
  }

  public Plot bars(String name, double[] xs, double[] ys) {
    return add(new Series(Kind.BARS, name, xs, ys));
  }

  public Plot bars(String name, List<Curve.Point> points) {
    return bars(name, xs(points), ys(points));
  }

  /** Piles the bars up. Their values must not be negative. */
  public Plot stacked() {
    stacked = true;
    return this;
  }

  /** Gives the last series an error bar at each point. */
  public Plot errorBars(double[] lower, double[] upper) {
    Series last = series.get(series.size() - 1);
    last.lower = lower.clone();
    last.upper = upper.clone();
    return this;
  }

  /** A shaded range behind the other series. Add a wider band before a narrower one. */
  public Plot band(String name, double[] lower, double[] upper) {
    return band(name, Series.positions(lower.length), lower, upper);
  }

  public Plot band(String name, double[] xs, double[] lower, double[] upper) {
    return add(new Series(Kind.BAND, name, xs, lower)).errorBars(lower, upper);
  }

  /** A thin grey line to compare with, such as a perfect model's curve. */
  public Plot guide(String name, List<Curve.Point> points) {
    return add(new Series(Kind.GUIDE, name, xs(points), ys(points)));
  }

  /** The line y = x. Both axes must be of the same kind. */
  public Plot diagonal(String name) {
    guides.add(new Guide(name, Double.NaN, Double.NaN));
    return this;
  }

  /** A horizontal line, such as a limit. */
  public Plot level(String name, double at) {
    if (Double.isFinite(at)) {
      guides.add(new Guide(name, Double.NaN, at));
    }
    return this;
  }

  /** A vertical line; on a category axis, 2.5 lies between the third label and the fourth. */
  public Plot divider(String name, double at) {
    if (Double.isFinite(at)) {
      guides.add(new Guide(name, at, Double.NaN));
    }
    return this;
  }

  private Plot add(Series added) {
    series.add(added);
    return this;
  }

  private static double[] xs(List<Curve.Point> points) {
    return points.stream().mapToDouble(Curve.Point::x).toArray();
  }

  private static double[] ys(List<Curve.Point> points) {
    return points.stream().mapToDouble(Curve.Point::y).toArray();
  }

  @Override
  public boolean isEmpty() {
    return series.stream().allMatch(each -> each.kind == Kind.GUIDE || each.isEmpty());
  }

  @Override
  Plot self() {
    return this;
  }

  @Override
  double draw(SvgCanvas canvas, int width) {
    return new PlotDrawing(this, canvas, width).height();
  }
}
