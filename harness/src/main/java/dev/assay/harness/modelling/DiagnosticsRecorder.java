package dev.assay.harness.modelling;

import dev.assay.catalogue.FreeFormListing;
import dev.assay.catalogue.ListingType;
import dev.assay.catalogue.Metric;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Attachment;
import dev.assay.harness.results.Curve;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import dev.assay.models.diagnostics.Diagnostics;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Records what a model tells of itself, at its address. */
record DiagnosticsRecorder(Recorder out, Address at) implements Diagnostics {
  @Override
  public Diagnostics variable(String name) {
    return new DiagnosticsRecorder(out, at.variable(name));
  }

  @Override
  public Diagnostics segment(String label) {
    return new DiagnosticsRecorder(out, at.segment(label));
  }

  @Override
  public Diagnostics grade(String name) {
    return new DiagnosticsRecorder(out, at.grade(name));
  }

  @Override
  public void measure(Metric metric, double value) {
    out.put(metric, at, value);
  }

  @Override
  public void undefined(Metric metric, String reason) {
    out.put(metric, at, Value.undefined(reason));
  }

  @Override
  public void note(String code, String text) {
    out.note(code, at, text);
  }

  @Override
  public void warning(String code, String text) {
    out.warning(code, at, text);
  }

  @Override
  public void curve(String name, double[] xs, double[] ys) {
    out.curve(
        name,
        at,
        IntStream.range(0, xs.length)
            .filter(i -> Double.isFinite(xs[i]) && Double.isFinite(ys[i]))
            .mapToObj(i -> new Curve.Point(xs[i], ys[i]))
            .toList());
  }

  @Override
  public <R extends Record> void listing(ListingType<R> type, List<R> rows) {
    out.listing(type, at, rows);
  }

  @Override
  public void listing(FreeFormListing type, List<String> columns, List<List<String>> rows) {
    out.listing(type, at, columns, rows);
  }

  @Override
  public void csv(String folder, Supplier<Stream<String>> lines) {
    out.attach(
        new Attachment(
            folder,
            String.join(" ", at.coordinates().values()) + ".csv",
            writer -> {
              for (Iterator<String> each = lines.get().iterator(); each.hasNext(); ) {
                writer.write(each.next());
              }
            }));
  }
}
