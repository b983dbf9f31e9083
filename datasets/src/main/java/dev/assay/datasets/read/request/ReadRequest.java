package dev.assay.datasets.read.request;

import dev.assay.datasets.InputException;
import dev.assay.datasets.table.ColumnNames;
import dev.assay.datasets.table.RowSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One reading of one file: what is wanted of it, and what has been found out so far. */
public final class ReadRequest {
  public final String file;
  public final ReadOptions options;
  public final List<Detection> detections = new ArrayList<>();
  private final List<ReadResult.Skipped> skipped = new ArrayList<>();
  private final Set<String> wanted;

  /** {@code wanted} holds loose names; if it is empty, every column is. */
  public ReadRequest(String file, ReadOptions options, Set<String> wanted) {
    this.file = file;
    this.options = options;
    this.wanted = wanted;
  }

  public boolean loads(String column) {
    return wanted.isEmpty() ? !column.isBlank() : asksFor(column);
  }

  public boolean asksFor(String column) {
    return !column.isBlank() && wanted.contains(ColumnNames.loose(column));
  }

  /** How many of the wanted names occur in this text. */
  public int mentions(String text) {
    String loose = ColumnNames.loose(text);
    return (int) wanted.stream().filter(loose::contains).count();
  }

  public void found(String subject, String found, String setting, boolean declared) {
    Detection.Basis basis = declared ? Detection.Basis.DECLARED : Detection.Basis.DETECTED;
    detections.add(new Detection(file, subject, found, setting, basis));
  }

  /** Records a warning, in whole sentences, about which rows are data. */
  public void warn(String subject, String warning, String setting) {
    detections.add(new Detection(file, subject, warning, setting, Detection.Basis.DOUBTFUL));
  }

  /** Accounts for rows that are left out. */
  public void skip(String reason, int rows) {
    if (rows > 0) {
      skipped.add(new ReadResult.Skipped(reason, rows));
    }
  }

  public ReadResult result(RowSource source, String sha256) {
    return new ReadResult(source, sha256, detections, skipped);
  }

  public InputException error(String problem) {
    return new InputException(file + ": " + problem);
  }

  public InputException error(long line, String problem) {
    return new InputException(file + " line " + line + ": " + problem);
  }
}
