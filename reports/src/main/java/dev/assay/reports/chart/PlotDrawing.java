package dev.assay.reports.chart;

import dev.assay.reports.chart.Series.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Lays out and draws one {@link Plot}. */
final class PlotDrawing {
  private static final List<String> BANDS = List.of("#dde6f1", "#bccde3", "#9db5d5");
  private static final List<String> GUIDES = List.of("4 3", "", "1 3", "8 3 1 3");

  /** Pale grey, for bars that lines or points are drawn over. */
  private static final SeriesStyle BACKDROP = new SeriesStyle(4);

  private static final int MOST_MARKERS = 30;
  private static final double HEIGHT = 230;

  private final Plot plot;
  private final SvgCanvas canvas;
  private final List<Series> series;
  private final List<Series> bars;
  private final AxisScale xs;
  private final AxisScale ys;
  private final PlotFrame frame;
  private final double height;

  PlotDrawing(Plot plot, SvgCanvas canvas, int width) {
    this.plot = plot;
    this.canvas = canvas;
    series = plot.series.stream().filter(each -> !each.isEmpty()).toList();
    bars = of(Kind.BARS);
    xs = new AxisScale(plot.x, widths(), width > 600 ? 8 : 5);
    ys = new AxisScale(plot.y, heights(), 5);
    double left = PlotFrame.marginFor(ys);
    frame = new PlotFrame(left, 10, width - left - 20, HEIGHT);
    frame.drawLeft(canvas, ys, plot.y.title());
    height = legend().draw(canvas, left, width, frame.drawBottom(canvas, xs, plot.x));
    of(Kind.BAND).forEach(this::drawBand);
    drawBars();
    plot.guides.forEach(this::drawGuide);
    of(Kind.GUIDE).forEach(each -> canvas.stroke(path(each), SvgCanvas.RULE, 1, dash(each)));
    // The first line matters most, so it lies on the others, and points lie on all lines.
    List<Series> lines = new ArrayList<>(of(Kind.LINE));
    Collections.reverse(lines);
    lines.forEach(this::drawMarks);
    of(Kind.POINTS).forEach(this::drawMarks);
  }

  double height() {
    return height;
  }

  private List<Series> of(Kind kind) {
    return series.stream().filter(each -> each.kind == kind).toList();
  }

  private DoubleStream widths() {
    return DoubleStream.concat(
        series.stream().flatMapToDouble(each -> Arrays.stream(each.xs)),
        plot.guides.stream().mapToDouble(Plot.Guide::x));
  }

  private DoubleStream heights() {
    Map<Double, Double> piles = new HashMap<>();
    for (Series each : plot.stacked ? bars : List.<Series>of()) {
      for (int at = 0; at < each.xs.length; at++) {
        piles.merge(each.xs[at], each.has(at) ? each.ys[at] : 0, Double::sum);
      }
    }
    List<Double> more = new ArrayList<>(piles.values());
    plot.guides.forEach(guide -> more.add(guide.y()));
    if (!bars.isEmpty() && plot.y.kind() == Axis.Kind.LINEAR) {
      more.add(0.0);
    }
    return DoubleStream.concat(
        series.stream().flatMapToDouble(Series::heights), more.stream().mapToDouble(d -> d));
  }

  /** An empty series keeps its pen, so that a model looks the same in every chart. */
  private SeriesStyle pen(Series wanted) {
    boolean marks = !of(Kind.LINE).isEmpty() || !of(Kind.POINTS).isEmpty();
    if (wanted.kind == Kind.BARS && bars.size() == 1 && marks) {
      return BACKDROP;
    }
    return new SeriesStyle(
        plot.series.stream()
            .filter(each -> each.kind != Kind.BAND && each.kind != Kind.GUIDE)
            .filter(each -> each.kind != Kind.BARS || wanted.kind == Kind.BARS || bars.size() > 1)
            .toList()
            .indexOf(wanted));
  }

  private String shade(Series band) {
    return BANDS.get(of(Kind.BAND).indexOf(band) % BANDS.size());
  }

  private String dash(Series guide) {
    return GUIDES.get((plot.guides.size() + of(Kind.GUIDE).indexOf(guide)) % GUIDES.size());
  }

  private String dash(Plot.Guide guide) {
    return GUIDES.get(plot.guides.indexOf(guide) % GUIDES.size());
  }

  private boolean hasMarkers(Series each) {
    return each.kind == Kind.POINTS
        || (each.kind == Kind.LINE
            && plot.x.kind() == Axis.Kind.CATEGORY
            && each.xs.length <= MOST_MARKERS);
  }

  private Legend legend() {
    Legend legend = new Legend();
    String titles = (plot.title() + plot.y.title()).toLowerCase(Locale.ROOT);
    if (plot.series.size() == 1
        && plot.guides.isEmpty()
        && titles.contains(plot.series.get(0).name.toLowerCase(Locale.ROOT))) {
      return legend;
    }
    series.forEach(each -> legend.add(each.name, (x, y) -> drawSwatch(each, x, y)));
    for (Plot.Guide guide : plot.guides) {
      legend.add(
          guide.name(), (x, y) -> canvas.stroke(sample(x, y), SvgCanvas.RULE, 1, dash(guide)));
    }
    return legend;
  }

  private static String sample(double x, double y) {
    return "M" + SvgCanvas.point(x, y) + "h" + SvgCanvas.number(Legend.SWATCH);
  }

  private void drawSwatch(Series each, double x, double y) {
    switch (each.kind) {
      case BAND -> canvas.shape(SvgCanvas.box(x, y - 5, Legend.SWATCH, 10), shade(each), "");
      case BARS -> pen(each).bar(canvas, x + 6, y - 5, Legend.SWATCH - 6, 10);
      case GUIDE -> canvas.stroke(sample(x, y), SvgCanvas.RULE, 1, dash(each));
      case LINE -> pen(each).line(canvas, sample(x, y));
      case POINTS -> {}
    }
    if (hasMarkers(each)) {
      pen(each).marker(canvas, x + (each.kind == Kind.POINTS ? 18 : Legend.SWATCH / 2), y);
    }
  }

  private double x(double value) {
    return frame.x(xs.share(value));
  }

  private double y(double value) {
    return frame.y(ys.share(value));
  }

  private String path(Series each) {
    StringBuilder path = new StringBuilder();
    String last = "";
    for (int at = 0; at < each.xs.length; at++) {
      String point = each.has(at) ? SvgCanvas.point(x(each.xs[at]), y(each.ys[at])) : "";
      if (!point.isEmpty() && !point.equals(last)) {
        path.append(last.isEmpty() ? 'M' : 'L').append(point);
      }
      last = point;
    }
    return path.toString();
  }

  /** Over categories a band is a box at each; over numbers it is one ribbon between gaps. */
  private void drawBand(Series band) {
    boolean boxes = plot.x.kind() == Axis.Kind.CATEGORY;
    double half = Math.min(22, 0.36 * frame.width() / Math.max(1, plot.x.categories().size()));
    StringBuilder path = new StringBuilder();
    StringBuilder back = new StringBuilder();
    for (int at = 0; at < band.xs.length; at++) {
      if (!band.hasRange(at)) {
        continue;
      }
      double x = x(band.xs[at]);
      double top = y(band.upper[at]);
      double bottom = y(band.lower[at]);
      if (boxes) {
        path.append(SvgCanvas.box(x - half, top, 2 * half, Math.max(1, bottom - top)));
        continue;
      }
      path.append(back.isEmpty() ? 'M' : 'L').append(SvgCanvas.point(x, top));
      back.insert(0, "L" + SvgCanvas.point(x, bottom));
      if (!band.hasRange(at + 1)) {
        path.append(back).append('z');
        back.setLength(0);
      }
    }
    canvas.shape(path.toString(), shade(band), "");
  }

  private double barWidth() {
    double[] places =
        bars.stream()
            .flatMapToDouble(each -> Arrays.stream(each.xs))
            .filter(Double::isFinite)
            .map(this::x)
            .distinct()
            .sorted()
            .toArray();
    double slot = frame.width() / Math.max(1, plot.x.categories().size());
    for (int at = 1; at < places.length; at++) {
      slot = Math.min(slot, places[at] - places[at - 1]);
    }
    double widest = plot.x.kind() == Axis.Kind.CATEGORY ? 56 : 20;
    return Math.max(1, Math.min(widest, 0.78 * slot / (plot.stacked ? 1 : bars.size())));
  }

  private void drawBars() {
    double width = barWidth();
    Map<Double, Double> piles = new HashMap<>();
    for (Series each : bars) {
      double shift = plot.stacked ? 0 : width * (bars.indexOf(each) - (bars.size() - 1) / 2.0);
      SeriesStyle pen = pen(each);
      for (int at = 0; at < each.xs.length; at++) {
        if (each.has(at)) {
          double base = plot.stacked ? piles.getOrDefault(each.xs[at], 0.0) : 0;
          piles.put(each.xs[at], base + each.ys[at]);
          double from = y(base);
          double to = y(base + each.ys[at]);
          double x = x(each.xs[at]) + shift;
          pen.bar(canvas, x - width / 2, Math.min(from, to), width, Math.abs(from - to));
          drawRange(each, at, x, SvgCanvas.INK);
        }
      }
    }
  }

  private void drawRange(Series each, int at, double x, String colour) {
    if (each.hasRange(at)) {
      String path =
          ("M" + SvgCanvas.point(x - 3, y(each.lower[at])) + "h6h-3")
              + ("V" + SvgCanvas.number(y(each.upper[at])) + "h-3h6");
      canvas.stroke(path, colour, 1, "");
    }
  }

  private void drawGuide(Plot.Guide guide) {
    String path;
    if (Double.isFinite(guide.y())) {
      path =
          "M" + SvgCanvas.point(frame.left(), y(guide.y())) + "H" + SvgCanvas.number(frame.right());
    } else if (Double.isFinite(guide.x())) {
      path =
          "M" + SvgCanvas.point(x(guide.x()), frame.top()) + "V" + SvgCanvas.number(frame.bottom());
    } else {
      double from = Math.max(xs.least(), ys.least());
      double to = Math.max(from, Math.min(xs.most(), ys.most()));
      path = "M" + SvgCanvas.point(x(from), y(from)) + "L" + SvgCanvas.point(x(to), y(to));
    }
    canvas.stroke(path, SvgCanvas.RULE, 1, dash(guide));
  }

  private void drawMarks(Series each) {

    SeriesStyle pen = pen(each);
    if (each.kind == Kind.LINE) {
      pen.line(canvas, path(each));
    }
    double shift = dodge(each);
    for (int at = 0; at < each.xs.length; at++) {
      drawRange(each, at, x(each.xs[at]) + shift, pen.colour());
      boolean alone = !each.has(at - 1) && !each.has(at + 1);
      if (each.has(at) && (alone || hasMarkers(each))) {
        pen.marker(canvas, x(each.xs[at]) + shift, y(each.ys[at]));
      }
    }
  }

  /**
   * Points with error bars in one category stand apart, so that the bars do not hide each other.
   */
  private double dodge(Series each) {
    List<Series> ranged = of(Kind.POINTS).stream().filter(s -> s.lower.length > 0).toList();
    if (plot.x.kind() != Axis.Kind.CATEGORY || !ranged.contains(each)) {
      return 0;
    }
    double step = Math.min(10, 0.8 * frame.width() / plot.x.categories().size() / ranged.size());
    return step * (ranged.indexOf(each) - (ranged.size() - 1) / 2.0);
  }
}
