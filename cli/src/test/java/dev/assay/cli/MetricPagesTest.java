package dev.assay.cli;

import dev.assay.catalogue.Catalogue;
import dev.assay.catalogue.Metric;
import dev.assay.reports.document.Words;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MetricPagesTest {
  static List<String> subjects() {
    return Catalogue.SUBJECTS;
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void eachPageSaysWhatTheCatalogueSays(String subject) throws IOException {
    StringBuilder page = new StringBuilder("# Metrics: " + subject + "\n\n");
    page.append(
        "Made from the catalogue behind `assay explain` and the report. [Metrics](../metrics.md) gives the notation.\n\n");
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
                metric.source())) {
          page.append("| ").append(cell.strip().replace("|", "\\|").replace('\n', ' ')).append(' ');
        }
        page.append("|\n");
      }
    }
    Snapshots.assertCurrent("docs/reference/metrics/" + subject + ".md", page.toString());
  }
}
