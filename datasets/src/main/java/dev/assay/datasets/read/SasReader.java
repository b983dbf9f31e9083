package dev.assay.datasets.read;

import com.epam.parso.Column;
import com.epam.parso.SasFileProperties;
import com.epam.parso.SasFileReader;
import com.epam.parso.date.OutputDateType;
import com.epam.parso.date.SasTemporalFormatter;
import com.epam.parso.impl.SasFileReaderImpl;
import dev.assay.datasets.InputException;
import dev.assay.datasets.read.request.ReadRequest;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;

/** Reads a SAS data set. Its dates count days, and its date-times seconds, from 1960. */
final class SasReader {
  private static final LocalDate DAY_ZERO = LocalDate.of(1960, 1, 1);
  private static final double SECONDS_A_DAY = 86_400;

  private SasReader() {}

  static ExtractedCells read(FileBytes content, ReadRequest request) throws IOException {
    Charset declared = request.options.encoding;
    try (InputStream in = new BufferedInputStream(content.open(), 1 << 16)) {
      SasFileReader reader =
          new SasFileReaderImpl(
              in, declared == null ? null : declared.name(), OutputDateType.SAS_VALUE);
      SasFileProperties file = reader.getSasFileProperties();
      // The library logs a short file and carries on.
      if (reader.getColumns().isEmpty()
          || Files.size(content.path)
              < file.getHeaderLength() + file.getPageCount() * file.getPageLength()) {
        throw new EOFException();
      }
      request.found(
          "Encoding",
          declared == null ? String.valueOf(file.getEncoding()) : declared.name(),
          "encoding",
          declared != null);
      return rows(reader, request);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new InputException(
          request.file + ": it is not a sound SAS data set. Copy it again, or export it as CSV.",
          e);
    }
  }

  private static ExtractedCells rows(SasFileReader reader, ReadRequest request) throws IOException {
    List<Column> columns = reader.getColumns();
    double[] unitsADay = columns.stream().mapToDouble(SasReader::unitsADay).toArray();
    ExtractedCells extract =
        new ExtractedCells(request, columns.stream().map(Column::getName).toList(), "row", 0);
    SasFileProperties file = reader.getSasFileProperties();
    for (long row = 0; row < file.getRowCount(); row++) {
      Object[] values = reader.readNext();
      if (values == null) {
        continue;
      }
      extract.addRow(extract.rows + 1);
      for (int i = 0; i < values.length; i++) {
        if (values[i] instanceof Number number
            && unitsADay[i] > 0
            && !Double.isNaN(number.doubleValue())) {
          extract.text(
              i,
              DAY_ZERO.plusDays((long) Math.floor(number.doubleValue() / unitsADay[i])).toString());
        } else if (values[i] instanceof Number number) {
          extract.number(i, number.doubleValue());
        } else if (values[i] != null) {
          extract.text(i, values[i].toString());
        }
      }
    }
    if (extract.rows != file.getRowCount() - file.getDeletedRowCount()) {
      throw new EOFException();
    }
    return extract;
  }

  /** 0 for a column that is no date. */
  private static double unitsADay(Column column) {
    String format = column.getFormat().getName();
    return SasTemporalFormatter.isDateFormat(format)
        ? 1
        : SasTemporalFormatter.isDateTimeFormat(format) ? SECONDS_A_DAY : 0;
  }
}
