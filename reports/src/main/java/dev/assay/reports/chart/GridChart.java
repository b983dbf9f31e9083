package dev.assay.reports.chart;

import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Status;
import dev.assay.reports.chart.SvgCanvas.Anchor;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.StatusMarks;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntBiFunction;
import java.util.stream.DoubleStream;

/**
 * A matrix of shaded tiles. Its axes are category axes; functions take a row's and a column's
 * label.
 */
public final class GridChart extends Chart<GridChart> {
  private record Tile(String text, String fill, String ink) {}

  private record Key(String name, Tile tile) {}

  private static final Tile BLANK = new Tile("", "#f7f8f9", SvgCanvas.MUTED);
  private static final List<Tile> LIGHTS =
      List.of(
          new Tile(
              StatusMarks.symbol(Status.GREEN),
              StatusMarks.tint(Status.GREEN),
              StatusMarks.ink(Status.GREEN)),
          new Tile("○", "#fdf3c0", "#6b5a00"),
          new Tile(StatusMarks.symbol(Status.AMBER), "#f8c88e", "#6f3c00"),
          new Tile(StatusMarks.symbol(Status.RED), StatusMarks.ink(Status.RED), SvgCanvas.PAPER));

  private final Axis rows;
  private final Axis columns;
  private final List<Tile> tiles = new ArrayList<>();
  private final List<Key> keys = new ArrayList<>();

  private List<Metric> printed = List.of();

  private GridChart(String title, Axis rows, Axis columns) {
    super(title);
    this.rows = rows;
    this.columns = columns;
  }

  /** A heat map: the larger a cell's number, either side of zero, the darker its tile. */
  public static GridChart heat(
      String title, Axis rows, Axis columns, BiFunction<String, String, Cell> cell) {
    GridChart grid = new GridChart(title, rows, columns);
    List<Cell> cells = grid.each(cell);
    grid.printed = Cell.metrics(cells);
    double most =
        cells.stream()
            .mapToDouble(each -> Math.abs(each.number()))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    cells.forEach(each -> grid.tiles.add(shaded(each, most)));
    for (Cell each : cells) {
      Cell.Quantity quantity = each.quantity();
      if (quantity != null && most > 0 && grid.keys.isEmpty()) {
        for (double share : new double[] {0.04, 0.25, 1}) {
          double value = quantity.unit() == Unit.COUNT ? Math.ceil(most * share) : most * share;
          Tile tile = shaded(Cell.of(value, quantity.unit()), most);
          grid.keys.add(new Key(tile.text(), new Tile("", tile.fill(), tile.ink())));
        }
      }
    }
    return grid;
  }

  /**
   * Traffic lights, each with a symbol of its own.
   *
   * @param names what three lights (green, orange, red) or four (with yellow second) stand for
   * @param light a cell's place among the names, or -1 for none
   */
  public static GridChart lights(
      String title,
      Axis rows,
      Axis columns,
      List<String> names,
      ToIntBiFunction<String, String> light) {
    GridChart grid = new GridChart(title, rows, columns);
    List<Tile> lights =
        names.size() == 4 ? LIGHTS : List.of(LIGHTS.get(0), LIGHTS.get(2), LIGHTS.get(3));
    grid.each(light::applyAsInt).forEach(at -> grid.tiles.add(at < 0 ? BLANK : lights.get(at)));
    for (int at = 0; at < names.size(); at++) {
      grid.keys.add(new Key(names.get(at), lights.get(at)));
    }
    return grid;
  }

  @Override
  public List<Metric> printedMetrics() {
    return printed;
  }

  private <T> List<T> each(BiFunction<String, String, T> function) {
    return rows.categories().stream()
        .flatMap(row -> columns.categories().stream().map(column -> function.apply(row, column)))
        .toList();
  }

  /** Depth grows with the square root, so that small shares off a heavy diagonal still show. */
  private static Tile shaded(Cell cell, double most) {
    if (!Double.isFinite(cell.number())) {
      return new Tile(cell.text(), BLANK.fill(), BLANK.ink());
    }
    double depth = most == 0 ? 0 : Math.sqrt(Math.abs(cell.number()) / most);
    long colour =
        Math.round(247 - 147 * depth) << 16
            | Math.round(250 - 98 * depth) << 8
            | Math.round(253 - 43 * depth);
    String fill = "#" + HexFormat.of().toHexDigits(colour, 6);
    return new Tile(cell.text(), fill, SvgCanvas.INK);
  }

  @Override
  public boolean isEmpty() {
    return tiles.stream().allMatch(tile -> tile.text().isEmpty());
  }

  @Override
  public boolean isWide() {
    return super.isWide() || columns.categories().size() > 7;
  }

  @Override
  GridChart self() {
    return this;
  }

  @Override
  double draw(SvgCanvas canvas, int width) {
    List<String> labels = rows.categories();
    int across = columns.categories().size();
    double left = Math.min(width * 0.25, SvgCanvas.widest(labels)) + 34;
    Legend legend = new Legend();
    for (Key key : keys) {
      legend.add(key.name(), (x, y) -> drawTile(canvas, key.tile(), x + 4, y - 8, 20, 16, true));
    }
    double top = 10;
    double pitch = Math.max(16, Math.min(26, 640.0 / labels.size()));
    double step = Math.min(96, (width - left - 8) / across);
    PlotFrame frame = new PlotFrame(left, top, step * across, pitch * labels.size());
    boolean roomy = SvgCanvas.widest(tiles.stream().map(Tile::text).toList()) + 2 <= step;
    for (int row = 0; row < labels.size(); row++) {
      double y = top + pitch * row;
      String label = SvgCanvas.fitted(labels.get(row), left - 33);
      canvas.text(left - 6, y + pitch / 2, label, Anchor.END, SvgCanvas.MUTED);
      for (int column = 0; column < across; column++) {
        Tile tile = tiles.get(row * across + column);
        drawTile(canvas, tile, left + step * column, y, step - 1, pitch - 1, roomy);
      }
    }
    frame.drawLeftTitle(canvas, rows.title());
    double bottom =
        frame.drawBottom(canvas, new AxisScale(columns, DoubleStream.empty(), 0), columns);
    return legend.draw(canvas, left, width, bottom);
  }

  private static void drawTile(
      SvgCanvas canvas, Tile tile, double x, double y, double width, double height, boolean roomy) {
    canvas.shape(SvgCanvas.box(x, y, Math.max(0.5, width), height), tile.fill(), "");
    if (roomy && !tile.text().isEmpty()) {
      canvas.text(x + width / 2, y + height / 2, tile.text(), Anchor.MIDDLE, tile.ink());
    }
  }
}
