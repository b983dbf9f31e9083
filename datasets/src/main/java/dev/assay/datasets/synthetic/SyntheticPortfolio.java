package dev.assay.datasets.synthetic;

import dev.assay.foundation.CsvText;
import dev.assay.foundation.SplitMix;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A synthetic panel of corporate borrowers from 2013 to 2024, as CSV. The same size and seed give
 * the same bytes on any machine, and a larger portfolio starts with the rows of a smaller one.
 *
 * @param rows how many obligor-years to write
 */
public record SyntheticPortfolio(long rows, long seed) {
  /** The portfolio of the demo and the examples. */
  public static final SyntheticPortfolio STANDARD = new SyntheticPortfolio(30_000, 1);

  public SyntheticPortfolio {
    if (rows < 1) {
      throw new IllegalArgumentException("rows must be 1 or more, but is " + rows);
    }
  }

  /** Writes the file, replacing any that is there. */
  public void write(Path file) {
    try (Writer out = Files.newBufferedWriter(file, StandardCharsets.UTF_8)) {
      write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes one firm at a time, so that size costs no memory. */
  public void write(Writer out) throws IOException {
    List<String> names = new ArrayList<>();
    long written = 0;
    for (long id = 1; written < rows; id++) {
      Firm firm = new Firm(id, new SplitMix(SplitMix.mix(SplitMix.mix(seed) + id)));
      for (; firm.isActive() && written < rows; written++) {
        SyntheticRow line = new SyntheticRow(written == 0 ? names : null);
        firm.liveOneYear(line);
        if (written == 0) {
          out.write(CsvText.line(names));
        }
        out.write(line.text());
      }
    }
  }
}
