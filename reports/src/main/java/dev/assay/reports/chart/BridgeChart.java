package dev.assay.reports.chart;

import dev.assay.reports.chart.SvgCanvas.Anchor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** A waterfall: totals, and the steps that lead from one to the next. */
public final class BridgeChart extends Chart<BridgeChart> {
  private static final double ROW = 32;

  private record Bar(String label, double from, double amount, boolean total) {
    double to() {
      return from + amount;
    }
  }

  private final Axis axis;
  private final List<Bar> bars = new ArrayList<>();

  private BridgeChart(String title, Axis axis) {
    super(title);
    this.axis = axis;
  }

  public static BridgeChart of(String title, Axis axis) {
    return new BridgeChart(title, axis);
  }

  /** A bar from zero. */
  public BridgeChart total(String label, double amount) {
    bars.add(new Bar(label, 0, amount, true));
    return this;
  }

  /** A rise or fall from where the last bar ended. */
  public BridgeChart step(String label, double change) {
    bars.add(new Bar(label, bars.isEmpty() ? 0 : bars.get(bars.size() - 1).to(), change, false));
    return this;
  }

  /** A bridge with a span missing would mislead, so it is not drawn at all. */
  @Override
  public boolean isEmpty() {
    return bars.isEmpty() || bars.stream().anyMatch(bar -> !Double.isFinite(bar.amount()));
  }

  @Override
  BridgeChart self() {
    return this;
  }

  @Override
  double draw(SvgCanvas canvas, int width) {
    DoubleStream ends = bars.stream().flatMapToDouble(bar -> DoubleStream.of(bar.from, bar.to()));
    AxisScale scale = new AxisScale(axis, ends, width > 600 ? 7 : 3);
    double names = SvgCanvas.widest(bars.stream().map(Bar::label).toList());
    double left = Math.min(width * 0.34, names) + 12;
    double right = SvgCanvas.widest(bars.stream().map(this::amount).toList()) + 14;
    PlotFrame frame = new PlotFrame(left, 4, width - left - right, ROW * bars.size());
    double height = frame.drawBottom(canvas, scale, axis);
    for (int at = 0; at < bars.size(); at++) {
      Bar bar = bars.get(at);
      double y = frame.top() + ROW * (at + 0.5);
      double from = frame.x(scale.share(bar.from()));
      double to = frame.x(scale.share(bar.to()));
      if (at + 1 < bars.size()) {
        canvas.line(to, y, to, y + ROW, SvgCanvas.RULE);
      }
      new SeriesStyle(bar.total() ? 0 : bar.amount() >= 0 ? 1 : 2)
          .bar(canvas, Math.min(from, to), y - 9, Math.abs(to - from), 18);
      canvas.text(
          left - 10, y, SvgCanvas.fitted(bar.label(), left - 11), Anchor.END, SvgCanvas.INK);
      canvas.text(width - 2, y, amount(bar), Anchor.END, SvgCanvas.INK);
    }
    return height;
  }

  private String amount(Bar bar) {
    return (!bar.total() && bar.amount() > 0 ? "+" : "") + axis.unit().format(bar.amount());
  }
}
