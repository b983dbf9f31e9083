package dev.assay.reports.chart;

import java.util.ArrayList;
import java.util.List;

/** A key that flows in lines under a chart, so that charts side by side keep their axes level. */
final class Legend {
  /** The width of a sample of a line, marker or bar. */
  static final double SWATCH = 24;

  private static final double LINE = 18;

  /** Draws a sample whose left edge and middle are at this position. */
  @FunctionalInterface
  interface Swatch {
    void draw(double x, double y);
  }

  private record Entry(String name, Swatch swatch) {}

  private final List<Entry> entries = new ArrayList<>();

  /** A series without a name has no entry. */
  void add(String name, Swatch swatch) {
    if (!name.isEmpty()) {
      entries.add(new Entry(name, swatch));
    }
  }

  /** Draws it from this height down, and returns where it ends. */
  double draw(SvgCanvas canvas, double left, double right, double top) {
    double x = left;
    double y = top + 2 + LINE / 2;
    for (Entry entry : entries) {
      String name = SvgCanvas.fitted(entry.name(), Math.min(330, right - left - SWATCH - 6));
      double width = SWATCH + 5 + SvgCanvas.widthOf(name);
      if (x > left && x + width > right) {
        x = left;
        y += LINE;
      }
      entry.swatch().draw(x, y);
      canvas.text(x + SWATCH + 5, y, name, SvgCanvas.Anchor.START, SvgCanvas.INK);
      x += width + 12;
    }
    return entries.isEmpty() ? top : y + LINE / 2;
  }
}
