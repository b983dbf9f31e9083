package dev.assay.datasets.population;

import dev.assay.datasets.read.request.Detection;
import dev.assay.datasets.read.request.ReadResult;
import dev.assay.datasets.table.RowSource;
import java.util.ArrayList;
import java.util.List;

/** The sources of one portfolio, with all that is to be reported about them. */
final class PopulationInputs {
  final List<RowSource> sources = new ArrayList<>();
  final List<InputFile> files = new ArrayList<>();
  final List<Detection> detections = new ArrayList<>();
  final List<Population.Remark> remarks = new ArrayList<>();

  /** Rows of the files that never reached a source, such as a row of totals. */
  final List<Waterfall.Step> skipped = new ArrayList<>();

  void add(RowSource source) {
    sources.add(source);
  }

  void add(ReadResult reading) {
    sources.add(reading.source());
    files.add(new InputFile(reading.source().name(), reading.sha256()));
    detections.addAll(reading.detections());
    String file = sources.size() == 1 ? "" : ", in " + reading.source().name();
    reading
        .skipped()
        .forEach(rows -> skipped.add(new Waterfall.Step(rows.reason() + file, rows.rows(), false)));
  }

  void remark(String code, String text) {
    remarks.add(new Population.Remark(code, text, false));
  }

  void warn(String code, String text) {
    remarks.add(new Population.Remark(code, text, true));
  }

  /** Records something about the main source. */
  void found(String subject, String found, String setting, boolean declared) {
    Detection.Basis basis = declared ? Detection.Basis.DECLARED : Detection.Basis.DETECTED;
    detections.add(new Detection(sources.get(0).name(), subject, found, setting, basis));
  }
}
