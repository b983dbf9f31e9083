package dev.assay.cli;

import dev.assay.catalogue.Catalogue;
import dev.assay.catalogue.Metric;
import dev.assay.datasets.InputException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Give a metric's formula, its source and how to read it.")
final class ExplainCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "METRIC",
      description = "Such as auc. Without it, all are listed.")
  @Nullable String name;

  @Mixin Console console;

  @Override
  public Integer call() {
    if (name == null) {
      Catalogue.SUBJECTS.forEach(this::list);
    } else {
      explain(name);
    }
    return Exit.OK;
  }

  private void list(String subject) {
    console.say(subject);
    for (Metric metric : Catalogue.metrics()) {
      if (metric.subject().equals(subject)) {
        String gap = " ".repeat(Math.max(2, 36 - metric.name().length()));
        console.say("  " + metric.name() + gap + metric.title());
      }
    }
  }

  private void explain(String wanted) {
    Metric metric =
        Catalogue.find(wanted).orElseThrow(() -> new InputException(Catalogue.unknown(wanted)));
    console.say(metric.name() + ": the " + metric.title() + " (" + metric.subject() + ")");
    console.say("  Formula: " + metric.formula());
    console.say("  Range:   " + metric.range());
    console.say("  Reading: " + metric.reading());
    console.say("  Source:  " + metric.source());
  }
}
