package dev.assay.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.catalogue.FreeFormListing;
import dev.assay.catalogue.ListingType;
import dev.assay.catalogue.Metric;
import dev.assay.datasets.Expression;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.fit.Candidates;
import dev.assay.models.fit.FitAttempt;
import dev.assay.models.fitted.RatingSystem;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fits models written as a suite writes them, and keeps what they tell. */
public final class Fits {
  private Fits() {}

  public static Candidates read(String yaml, Path folder) {
    return Candidates.read(Setting.parse(yaml, "suite.yaml", folder), Fits.class.getClassLoader());
  }

  /** The last of the models. The table has a column {@code d}, and {@code n} if it is counted. */
  public static FitAttempt attempt(Table table, String models) {
    List<FitAttempt> attempts =
        read("models: [" + models + "]", Path.of("")).fit(table, outcomes(table), Progress.SILENT);
    return attempts.get(attempts.size() - 1);
  }

  public static Outcomes outcomes(Table table) {
    double[] defaults = table.numbers(Expression.of("d"));
    return table.columns().contains("n")
        ? Outcomes.ofCounts(table.numbers(Expression.of("n")), defaults)
        : Outcomes.of(defaults);
  }

  public static RatingSystem fit(Table table, String models) {
    return system(attempt(table, models));
  }

  public static RatingSystem system(FitAttempt attempt) {
    if (attempt instanceof FitAttempt.Failed failed) {
      throw new AssertionError(failed.reason());
    }
    return ((FitAttempt.Fitted) attempt).system();
  }

  public static String failure(Table table, String models) {
    FitAttempt attempt = attempt(table, models);
    assertThat(attempt).isInstanceOf(FitAttempt.Failed.class);
    return ((FitAttempt.Failed) attempt).reason();
  }

  public static Reported reported(Table table, String models) {
    return reported(fit(table, models), table);
  }

  public static Reported reported(RatingSystem system, Table table) {
    Reported reported = Reported.empty();
    Outcomes outcomes =
        table.columns().contains("n") ? outcomes(table) : Outcomes.of(new double[table.rows()]);
    system.describe(system.countInputWarnings(table, outcomes), reported);
    return reported;
  }

  /** Findings by their name, followed by a space and each coordinate. */
  public record Reported(
      String where,
      Map<String, Double> figures,
      Map<String, String> texts,
      Map<String, double[][]> curves)
      implements Diagnostics {
    public static Reported empty() {
      return new Reported("", new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    }

    @Override
    public Diagnostics variable(String name) {
      return new Reported(
          where.replaceAll(" \\[.*?]", "") + " [" + name + "]", figures, texts, curves);
    }

    @Override
    public Diagnostics segment(String label) {
      return new Reported(where + " " + label, figures, texts, curves);
    }

    @Override
    public Diagnostics grade(String name) {
      return segment(name);
    }

    private String key(String name) {
      return name + where.replace(" [", " ").replaceAll("]$", "");
    }

    public double get(String key) {
      assertThat(figures).containsKey(key);
      return figures.get(key);
    }

    @Override
    public void measure(Metric metric, double value) {
      assertThat(figures.put(key(metric.name()), value))
          .as("a second " + key(metric.name()))
          .isNull();
    }

    @Override
    public void undefined(Metric metric, String reason) {
      texts.put(key(metric.name()), reason);
    }

    @Override
    public void note(String code, String text) {
      texts.merge(key(code), text, String::concat);
    }

    @Override
    public void warning(String code, String text) {
      texts.put(key(code), text);
    }

    @Override
    public void curve(String name, double[] xs, double[] ys) {
      curves.put(key(name), new double[][] {xs, ys});
    }

    @Override
    public <R extends Record> void listing(ListingType<R> type, List<R> rows) {
      texts.put(key(type.name()), rows.stream().map(type::cells).toList().toString());
    }

    @Override
    public void listing(FreeFormListing type, List<String> columns, List<List<String>> rows) {
      texts.put(key(type.name()), rows.toString());
    }

    @Override
    public void csv(String folder, Supplier<Stream<String>> lines) {
      texts.put(key(folder), lines.get().collect(Collectors.joining()));
    }
  }
}
