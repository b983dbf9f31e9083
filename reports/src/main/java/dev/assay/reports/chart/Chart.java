package dev.assay.reports.chart;

import dev.assay.catalogue.Metric;
import dev.assay.harness.results.Address;
import dev.assay.reports.document.Figure;
import java.util.List;

/** What all charts share. {@code C} is the chart's own type, so that calls can be chained. */
public abstract class Chart<C extends Chart<C>> implements Figure {
  private static final int HALF_WIDTH = 440;
  private static final int FULL_WIDTH = 904;

  private final String title;
  private String caption = "";
  private boolean wide;
  private List<Metric> metrics = List.of();
  private Address address = Address.NONE;

  Chart(String title) {
    this.title = title;
  }

  abstract C self();

  /** Draws the chart from the top of the canvas, and returns the height that it took. */
  abstract double draw(SvgCanvas canvas, int width);

  /** One or two sentences on how to read it. */
  public final C caption(String text) {
    caption = text;
    return self();
  }

  @Override
  public final String caption() {
    return caption;
  }

  /** Gives it the page's whole width. */
  public final C wide() {
    wide = true;
    return self();
  }

  /** Makes it the picture for checks on these metrics, at or within this address. */
  public final C about(Address at, Metric... illustrated) {
    address = at;
    metrics = List.of(illustrated);
    return self();
  }

  @Override
  public final String title() {
    return title;
  }

  @Override
  public boolean isWide() {
    return wide;
  }

  @Override
  public final List<Metric> metrics() {
    return metrics;
  }

  @Override
  public final Address address() {
    return address;
  }

  @Override
  public final String svg() {
    SvgCanvas canvas = new SvgCanvas();
    int width = isWide() ? FULL_WIDTH : HALF_WIDTH;
    double height = draw(canvas, width);
    return canvas.svg(title, width, (int) Math.ceil(height));
  }
}
