package dev.assay.reports.chart;

import dev.assay.reports.chart.SvgCanvas.Anchor;
import java.util.List;

/** The rectangle that data is drawn in, with the ticks and titles around it. */
record PlotFrame(double left, double top, double width, double height) {
  private static final double LONGEST_LABEL = 110;

  double right() {
    return left + width;
  }

  double bottom() {
    return top + height;
  }

  double x(double share) {
    return left + share * width;
  }

  double y(double share) {
    return bottom() - share * height;
  }

  /** The room that a vertical axis needs for its title and labels. */
  static double marginFor(AxisScale scale) {
    return Math.max(52, 28 + SvgCanvas.widest(scale.labels()));
  }

  void drawLeft(SvgCanvas canvas, AxisScale scale, String title) {
    for (AxisScale.Tick tick : scale.ticks()) {
      double y = y(tick.share());
      canvas.line(left, y, right(), y, SvgCanvas.GRID);
      canvas.text(left - 6, y, tick.label(), Anchor.END, SvgCanvas.MUTED);
    }
    drawLeftTitle(canvas, title);
  }

  void drawLeftTitle(SvgCanvas canvas, String title) {
    String fitted = SvgCanvas.fitted(title, bottom() + 40);
    double middle = Math.max(y(0.5), SvgCanvas.widthOf(fitted) / 2 + 2);
    canvas.turned(9, middle, 90, fitted, Anchor.MIDDLE, SvgCanvas.INK);
  }

  /** Draws the horizontal axis, and returns the height of the whole chart. */
  double drawBottom(SvgCanvas canvas, AxisScale scale, Axis axis) {
    List<AxisScale.Tick> ticks = scale.ticks();
    boolean categories = axis.kind() == Axis.Kind.CATEGORY;
    double widest = Math.min(LONGEST_LABEL * 2, SvgCanvas.widest(scale.labels()));
    double room = width / Math.max(1, ticks.size());
    // Periods and numbers may be skipped, since the reader can count between them; names may not.
    boolean countable = scale.labels().stream().allMatch(label -> label.matches("\\d[\\d.QM-]*"));
    boolean turned = categories && !countable && widest + 4 > room;
    int stride = (int) Math.ceil((turned ? 15 : categories ? widest + 4 : 1) / room);
    for (int at = 0; at < ticks.size(); at += stride) {
      double x = x(ticks.get(at).share());
      String label = SvgCanvas.fitted(ticks.get(at).label(), LONGEST_LABEL * (turned ? 1 : 2));
      if (!categories) {
        canvas.line(x, top, x, bottom(), SvgCanvas.GRID);
      }
      canvas.line(x, bottom(), x, bottom() + 4, SvgCanvas.RULE);
      if (turned) {
        canvas.turned(x + 2, bottom() + 10, 50, label, Anchor.END, SvgCanvas.MUTED);
      } else {
        canvas.text(x, bottom() + 14, label, Anchor.MIDDLE, SvgCanvas.MUTED);
      }
    }
    canvas.line(left, bottom(), right(), bottom(), SvgCanvas.RULE);
    double y = bottom() + (turned ? 28 + 0.77 * Math.min(LONGEST_LABEL, widest) : 34);
    canvas.text(
        x(0.5), y, SvgCanvas.fitted(axis.title(), width + 30), Anchor.MIDDLE, SvgCanvas.INK);
    return y + 10;
  }
}
