package dev.assay.reports.chart;

import dev.assay.reports.chart.SvgCanvas.Anchor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** A row for each estimate, with its interval: a forest plot. It suits long names and many rows. */
public final class ForestPlot extends Chart<ForestPlot> {
  private static final double ROW = 14;
  private static final List<String> DASHES = List.of("4 3", "", "1 3", "8 3 1 3");

  private record Row(String label, String series, double value, double lower, double upper) {}

  private record Reference(String name, double at) {}

  private final Axis axis;
  private final List<Row> rows = new ArrayList<>();
  private final List<Reference> references = new ArrayList<>();

  private ForestPlot(String title, Axis axis) {
    super(title);
    this.axis = axis;
  }

  public static ForestPlot of(String title, Axis axis) {
    return new ForestPlot(title, axis);
  }

  /** Bounds that are NaN leave just the point; a value that is NaN leaves nothing. */
  public ForestPlot row(String label, double value, double lower, double upper) {
    return row(label, "", value, lower, upper);
  }

  /** One of several estimates under one label, such as a model's AUC in one sample. */
  public ForestPlot row(String label, String series, double value, double lower, double upper) {
    if (Double.isFinite(value)) {
      rows.add(new Row(label, series, value, lower, upper));
    }
    return this;
  }

  /** A vertical line, such as zero or a limit. */
  public ForestPlot reference(String name, double at) {
    if (Double.isFinite(at)) {
      references.add(new Reference(name, at));
    }
    return this;
  }

  @Override
  public boolean isEmpty() {
    return rows.isEmpty();
  }

  @Override
  ForestPlot self() {
    return this;
  }

  @Override
  double draw(SvgCanvas canvas, int width) {
    List<String> labels = rows.stream().map(Row::label).distinct().toList();
    List<String> series = rows.stream().map(Row::series).distinct().toList();
    AxisScale scale =
        new AxisScale(
            axis,
            DoubleStream.concat(
                rows.stream().flatMapToDouble(r -> DoubleStream.of(r.value, r.lower, r.upper)),
                references.stream().mapToDouble(Reference::at)),
            width > 600 ? 8 : 4);
    double left = Math.max(24, Math.min(width * 0.36, SvgCanvas.widest(labels)) + 12);
    double top = 10;
    double pitch = ROW * series.size() + 10;
    PlotFrame frame = new PlotFrame(left, top, width - left - 24, pitch * labels.size());
    double height = frame.drawBottom(canvas, scale, axis);
    for (Reference reference : references) {
      String start = SvgCanvas.point(frame.x(scale.share(reference.at())), top);
      canvas.stroke(
          "M" + start + "v" + SvgCanvas.number(frame.height()),
          SvgCanvas.MUTED,
          1,
          dash(reference));
    }
    for (int at = 0; at < labels.size(); at++) {
      String label = SvgCanvas.fitted(labels.get(at), left - 11);
      canvas.text(left - 10, top + pitch * (at + 0.5), label, Anchor.END, SvgCanvas.INK);
      canvas.line(left, top + pitch * at, frame.right(), top + pitch * at, SvgCanvas.GRID);
    }
    for (Row row : rows) {
      SeriesStyle pen = new SeriesStyle(series.indexOf(row.series()));
      double y = top + pitch * labels.indexOf(row.label()) + 5 + ROW * (pen.index() + 0.5);
      if (Double.isFinite(row.lower() + row.upper())) {
        String from = SvgCanvas.point(frame.x(scale.share(row.lower())), y);
        String to = SvgCanvas.number(frame.x(scale.share(row.upper())));
        canvas.stroke("M" + from + "H" + to, pen.colour(), 1.6, "");
      }
      pen.marker(canvas, frame.x(scale.share(row.value())), y);
    }
    return legend(canvas, series).draw(canvas, Math.min(left, 60), width, height);
  }

  private String dash(Reference reference) {
    return DASHES.get(references.indexOf(reference) % DASHES.size());
  }

  private Legend legend(SvgCanvas canvas, List<String> series) {
    Legend legend = new Legend();
    for (String name : series) {
      legend.add(name, (x, y) -> new SeriesStyle(series.indexOf(name)).marker(canvas, x + 18, y));
    }
    for (Reference each : references) {
      legend.add(
          each.name(),
          (x, y) ->
              canvas.stroke("M" + SvgCanvas.point(x, y) + "h24", SvgCanvas.MUTED, 1, dash(each)));
    }
    return legend;
  }
}
