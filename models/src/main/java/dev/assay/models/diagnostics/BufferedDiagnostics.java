package dev.assay.models.diagnostics;

import dev.assay.catalogue.FreeFormListing;
import dev.assay.catalogue.ListingType;
import dev.assay.catalogue.Metric;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Keeps what is found during a fit, so that it can be reported later without keeping the rows. */
public final class BufferedDiagnostics implements Diagnostics, DeferredDiagnostics {
  private final List<Consumer<Diagnostics>> entries;
  private final UnaryOperator<Diagnostics> where;

  public BufferedDiagnostics() {
    this(new ArrayList<>(), out -> out);
  }

  private BufferedDiagnostics(
      List<Consumer<Diagnostics>> entries, UnaryOperator<Diagnostics> where) {
    this.entries = entries;
    this.where = where;
  }

  @Override
  public void report(Diagnostics out) {
    entries.forEach(entry -> entry.accept(out));
  }

  private void add(Consumer<Diagnostics> entry) {
    entries.add(out -> entry.accept(where.apply(out)));
  }

  @Override
  public Diagnostics variable(String name) {
    return new BufferedDiagnostics(entries, out -> where.apply(out).variable(name));
  }

  @Override
  public Diagnostics segment(String label) {
    return new BufferedDiagnostics(entries, out -> where.apply(out).segment(label));
  }

  @Override
  public Diagnostics grade(String name) {
    return new BufferedDiagnostics(entries, out -> where.apply(out).grade(name));
  }

  @Override
  public void measure(Metric metric, double value) {
    add(out -> out.measure(metric, value));
  }

  @Override
  public void undefined(Metric metric, String reason) {
    add(out -> out.undefined(metric, reason));
  }

  @Override
  public void note(String code, String text) {
    add(out -> out.note(code, text));
  }

  @Override
  public void warning(String code, String text) {
    add(out -> out.warning(code, text));
  }

  @Override
  public void curve(String name, double[] xs, double[] ys) {
    add(out -> out.curve(name, xs, ys));
  }

  @Override
  public <R extends Record> void listing(ListingType<R> type, List<R> rows) {
    add(out -> out.listing(type, rows));
  }

  @Override
  public void listing(FreeFormListing type, List<String> columns, List<List<String>> rows) {
    add(out -> out.listing(type, columns, rows));
  }

  @Override
  public void csv(String folder, Supplier<Stream<String>> lines) {
    add(out -> out.csv(folder, lines));
  }
}
