package dev.assay.cli;

import static java.util.Map.entry;

import dev.assay.catalogue.Catalogue;
import dev.assay.catalogue.Metric;
import dev.assay.reports.document.Words;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MetricPagesTest {
  /** How a source may start a citation, with the work's anchor in the bibliography. */
  private static final Map<String, String> WORKS =
      Map.ofEntries(
          entry("BCBS Working Paper 14 (2005)", "bcbs-2005"),
          entry(
              "ECB, Instructions for reporting the validation results of internal models (2019)",
              "ecb-2019"),
          entry("The ECB's", "ecb-2019"),
          entry(
              "DeLong, DeLong and Clarke-Pearson (1988)", "delong-delong-and-clarke-pearson-1988"),
          entry("Dănilă (2012)", "dănilă-2012"),
          entry("Fernandes (2005)", "fernandes-2005"),
          entry("Kubíček (2006)", "kubíček-2006"),
          entry("Stará (2016)", "stará-2016"),
          entry("Pluto and Tasche", "pluto-and-tasche-2005"),
          entry("Spiegelhalter", "spiegelhalter-1986"),
          entry("Holm", "holm-1979"),
          entry("Basel Framework", "regulations"),
          entry("Capital Requirements Regulation", "regulations"),
          entry("CRR", "regulations"),
          entry("Delegated Regulation (EU) 529/2014", "regulations"));

  private static final Pattern CITATION =
      Pattern.compile(WORKS.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|")));

  static List<String> subjects() {
    return Catalogue.SUBJECTS;
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void eachPageSaysWhatTheCatalogueSays(String subject) throws IOException {
    StringBuilder page = new StringBuilder("# Metrics: " + subject + "\n\n");
    page.append(
        "This page is generated from the catalogue that `assay explain` and the report use. [Metrics](../metrics.md) gives the notation.\n\n");
    page.append("| Metric | Formula | Range | How to read it | Source |\n|---|---|---|---|---|\n");
    for (Metric metric : Catalogue.metrics()) {
      if (metric.subject().equals(subject)) {
        String name = "`" + metric.name() + "`<br>" + Words.capital(metric.title());
        for (String cell :
            List.of(
                name,
                metric.formula(),
                metric.range().toString(),
                metric.reading(),
                linked(metric.source()))) {
          page.append("| ").append(cell.strip().replace("|", "\\|").replace('\n', ' ')).append(' ');
        }
        page.append("|\n");
      }
    }
    Snapshots.assertCurrent("docs/reference/metrics/" + subject + ".md", page.toString());
  }

  private static String linked(String source) {
    return CITATION
        .matcher(source)
        .replaceAll(work -> "[$0](../../bibliography.md#" + WORKS.get(work.group()) + ")");
  }
}
