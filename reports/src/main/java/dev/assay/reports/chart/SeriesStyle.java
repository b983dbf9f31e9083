package dev.assay.reports.chart;

import java.util.List;

/** The look of the n-th series: a colour, and a dash, marker and hatching that need no colour. */
record SeriesStyle(int index) {
  private static final List<String> COLOURS =
      List.of("#17457a", "#c8570f", "#1c8570", "#8d4a9e", "#6b7480", "#a8820a", "#3f95cf");
  private static final List<String> TINTS =
      List.of("#17457a", "#f6cfae", "#d7eee8", "#eadcf0", "#eceef0", "#f6edc9", "#ffffff");
  private static final List<String> DASHES =
      List.of("", "7 3", "2 2.5", "9 3 2 3", "13 4", "4 5", "7 2 2 2 2 2", "1 4");
  private static final List<String> MARKERS =
      List.of(
          "m-3.6 0c0 -4.7 7.2 -4.7 7.2 0c0 4.7 -7.2 4.7 -7.2 0z",
          "m-3.2 -3.2h6.4v6.4h-6.4z",
          "m0 -4.4l4.2 7.4h-8.4z",
          "m0 -4.6l4.6 4.6l-4.6 4.6l-4.6 -4.6z",
          "m0 4.4l4.2 -7.4h-8.4z");
  private static final double HATCH = 6;

  String colour() {
    return COLOURS.get(index % COLOURS.size());
  }

  void line(SvgCanvas canvas, String path) {
    canvas.stroke(path, colour(), index == 0 ? 2 : 1.6, DASHES.get(index % DASHES.size()));
  }

  /** Every other series has hollow markers. */
  void marker(SvgCanvas canvas, double x, double y) {
    String path = "M" + SvgCanvas.point(x, y) + MARKERS.get(index % MARKERS.size());
    canvas.shape(path, index % 2 == 0 ? colour() : SvgCanvas.PAPER, colour());
  }

  /** Hatching is drawn line by line: an SVG pattern would need an id, and prints as a bitmap. */
  void bar(SvgCanvas canvas, double x, double y, double width, double height) {
    canvas.shape(SvgCanvas.box(x, y, width, height), TINTS.get(index % TINTS.size()), colour());
    int pattern = index % 6;
    StringBuilder path = new StringBuilder();
    for (double along = HATCH; along < width + height; along += HATCH) {
      double from = Math.max(0, along - height);
      double run = Math.min(width, along) - from;
      if (pattern == 2 || pattern == 4) {
        path.append('M').append(SvgCanvas.point(x + from, y + along - from));
        path.append('l').append(SvgCanvas.point(run, -run));
      }
      if (pattern == 3 || pattern == 4) {
        path.append('M').append(SvgCanvas.point(x + width - from, y + along - from));
        path.append('l').append(SvgCanvas.point(-run, -run));
      }
      if (pattern == 5 && along < height) {
        path.append('M').append(SvgCanvas.point(x, y + along));
        path.append('h').append(SvgCanvas.number(width));
      }
    }
    if (!path.isEmpty()) {
      canvas.stroke(path.toString(), colour(), 0.8, "");
    }
  }
}
