package dev.assay.reports;

import dev.assay.datasets.InputException;
import dev.assay.foundation.Internal;
import dev.assay.foundation.Plurals;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * An output beyond results.json, measures.csv, report.html and run.json, which are always written.
 */
public enum Format {
  /** junit.xml: each check as a test case. */
  JUNIT("junit.xml"),
  /** summary.md, sized for a comment on a pull request. */
  MARKDOWN("summary.md"),
  /** report.xlsx. It needs org.dhatim:fastexcel on the class path. */
  XLSX("report.xlsx"),
  /**
   * report.pdf. It needs io.github.openhtmltopdf:openhtmltopdf-pdfbox and
   * net.sf.jasperreports:jasperreports-fonts on the class path.
   */
  PDF("report.pdf"),
  /** allure-results: each check as a test, with its parameters and its chart. */
  ALLURE("allure-results");

  private static final Set<String> ALWAYS =
      Set.of("html", "json", "csv", "report.html", "results.json", "measures.csv");

  private final String file;

  Format(String file) {
    this.file = file;
  }

  String file() {
    return file;
  }

  /** Refuses a format whose optional libraries this class loader cannot find. */
  void requireLibraries(ClassLoader loader) {
    if (this == XLSX) {
      require(loader, "org/dhatim/fastexcel/Workbook.class", "org.dhatim:fastexcel:0.20.2");
    } else if (this == PDF) {
      require(
          loader,
          "com/openhtmltopdf/pdfboxout/PdfRendererBuilder.class",
          "io.github.openhtmltopdf:openhtmltopdf-pdfbox:1.1.65");
      require(
          loader,
          "net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed.ttf",
          "net.sf.jasperreports:jasperreports-fonts:7.1.1");
    }
  }

  private void require(ClassLoader loader, String resource, String artifact) {
    if (loader.getResource(resource) == null) {
      throw new InputException(
          file
              + " needs a library that is not on the class path. Add the dependency "
              + artifact
              + ".");
    }
  }

  private String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The formats in a comma-separated list of names or file names, or "all". */
  @Internal
  public static Set<Format> parse(String list) {
    Set<Format> formats = EnumSet.noneOf(Format.class);
    for (String item : list.split(",", -1)) {
      String name = item.strip().toLowerCase(Locale.ROOT);
      List<Format> named = Arrays.stream(values()).filter(each -> each.isCalled(name)).toList();
      if (named.isEmpty() && !ALWAYS.contains(name)) {
        throw new InputException(
            ("\"" + item.strip() + "\" is not a format. Choose from ")
                + Plurals.list(Arrays.stream(values()).map(Format::key).toList())
                + ", or give all.");
      }
      formats.addAll(named);
    }
    formats.forEach(format -> format.requireLibraries(Format.class.getClassLoader()));
    return formats;
  }

  private boolean isCalled(String name) {
    return List.of("all", key(), file).contains(name)
        || (this == MARKDOWN && List.of("md", "summary").contains(name))
        || (this == XLSX && name.equals("excel"))
        || (this == JUNIT && name.equals("xml"));
  }
}
