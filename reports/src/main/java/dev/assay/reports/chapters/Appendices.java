package dev.assay.reports.chapters;

import dev.assay.catalogue.Catalogue;
import dev.assay.catalogue.Listings;
import dev.assay.catalogue.Metric;
import dev.assay.datasets.population.InputFile;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Provenance;
import dev.assay.harness.results.Results;
import dev.assay.reports.chapters.summary.CheckText;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import dev.assay.reports.document.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The chapters for look-up: findings, provenance and the glossary. */
final class Appendices {
  private Appendices() {}

  static Section findings(Results results) {
    Section chapter = Section.of("findings", "Findings");
    ReportTable warnings = findings("Warnings", results, Finding.Severity.WARNING);
    ReportTable notes = findings("Notes", results, Finding.Severity.NOTE);
    if (!results.findings().isEmpty()) {
      chapter.text(
          ("The run gave " + Plurals.of(warnings.rows().size(), "warning"))
              + (" and " + Plurals.of(notes.rows().size(), "note") + ". A warning affects")
              + " whether the results can be trusted; a note only explains. Neither changes the"
              + " verdict.");
    }
    chapter.add(warnings).detail("Notes").add(notes);
    return chapter;
  }

  private static ReportTable findings(String title, Results results, Finding.Severity severity) {
    ReportTable table = ReportTable.of(title, "Kind", "Where", "Finding");
    results.findings().stream()
        .filter(finding -> finding.severity() == severity)
        .forEach(each -> table.textRow(each.code(), CheckText.where(each.address()), each.text()));
    return table;
  }

  static Section provenance(Results results) {
    Provenance provenance = results.provenance();
    ReportTable files = ReportTable.of("Inputs", "Role", "File", "SHA-256");
    files.textRow("Suite", provenance.suite().name(), provenance.suite().sha256());
    for (InputFile file : provenance.data()) {
      files.textRow("Data", file.name(), file.sha256());
    }
    for (InputFile file : provenance.models()) {
      files.textRow("Model", file.name(), file.sha256());
    }
    files.textRow("Population", "rows, samples and outcomes", provenance.population());
    ReportTable seeds = ReportTable.of("Seeds", "Used for", "Seed");
    new TreeMap<>(provenance.seeds()).forEach((key, seed) -> seeds.textRow(key, seed.toString()));
    return Section.of("provenance", "Provenance")
        .text(
            ("Assay " + provenance.version() + " made this report from the files below. The same")
                + " files give the same results: \"assay verify\" runs the suite again and names"
                + " any input or measure that differs. Every measure is in results.json and"
                + " measures.csv with all its digits, and the time of the run is in run.json.")
        .add(files)
        .add(ResultsLookup.of(results).listing("The baseline", Listings.BASELINE, Address.NONE))
        .add(seeds);
  }

  /** Each metric that a table shows or a rule judges, in the catalogue's order. */
  static Section glossary(Results results, Section opening, List<Section> chapters) {
    Set<Metric> used = new HashSet<>();
    results.checks().stream().map(CheckText::metric).forEach(used::add);
    Stream.concat(Stream.of(opening), chapters.stream())
        .flatMap(section -> section.all(ReportTable.class))
        .forEach(table -> used.addAll(table.metrics()));
    Section chapter = Section.of("glossary", "Glossary");
    if (!used.isEmpty()) {
      chapter.text(
          "The formula and source of each metric in this report, with its name in suites and"
              + " result files. Φ is the standard normal distribution function and G its inverse.");
    }
    for (String subject : Catalogue.SUBJECTS) {
      ReportTable table = ReportTable.of("Metrics of " + subject, "Metric", "Formula", "Source");
      for (Metric metric : Catalogue.metrics()) {
        if (metric.subject().equals(subject) && used.contains(metric)) {
          table.textRow(
              Words.capital(metric.title()) + " (" + metric.name() + ")",
              metric.formula().replace("`", ""),
              metric.source().equals("Definition.") ? "" : metric.source());
        }
      }
      chapter.detail(Words.capital(subject)).add(table);
    }
    return chapter;
  }
}
