package dev.assay.reports.formats.json;

import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.population.Waterfall;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Curve;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Listing;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Provenance;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Rule;
import dev.assay.harness.results.Value;
import dev.assay.harness.results.Waiver;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes results.json. Maps are sorted, because the order of some differs from one JVM to the next.
 */
public final class ResultsWriter {
  /** The format that is written, and the newest that can be read. */
  public static final int FORMAT = 1;

  private static final Coordinate[] COORDINATES = Coordinate.values();

  private final JsonOut json;

  private ResultsWriter(JsonOut json) {
    this.json = json;
  }

  public static void write(Results results, OutputStream out) throws IOException {
    JsonOut.document(out, json -> new ResultsWriter(json).results(results));
  }

  private void results(Results results) throws IOException {
    json.whole("format", FORMAT);
    json.text("suite", results.suite());
    json.text("verdict", results.verdict().key());
    json.object("provenance", () -> provenance(results.provenance()));
    json.object("outline", () -> outline(results.outline()));
    json.objects("measures", results.measures(), this::measure);
    json.objects("checks", results.checks(), this::check);
    json.objects("findings", results.findings(), this::finding);
    json.objects("curves", results.evidence().curves(), this::curve);
    json.objects("listings", results.evidence().listings(), this::listing);
  }

  private void provenance(Provenance provenance) throws IOException {
    json.text("version", provenance.version());
    json.object("suite", () -> file(provenance.suite()));
    json.objects("data", provenance.data(), this::file);
    json.objects("models", provenance.models(), this::file);
    json.text("population", provenance.population());
    json.object(
        "seeds",
        () -> {
          for (Map.Entry<String, Long> seed : new TreeMap<>(provenance.seeds()).entrySet()) {
            json.whole(seed.getKey(), seed.getValue());
          }
        });
    json.object(
        "waterfall",
        () -> {
          json.whole("read", provenance.waterfall().read());
          json.objects(
              "steps", provenance.waterfall().steps(), step -> step(step, provenance.waterfall()));
        });
  }

  private void file(InputFile file) throws IOException {
    json.text("file", file.name());
    json.text("sha256", file.sha256());
  }

  private void step(Waterfall.Step step, Waterfall waterfall) throws IOException {
    json.text(step.sample() ? "sample" : "excluded", step.label());
    json.whole("rows", step.rows());
    Waterfall.Headcount headcount = waterfall.headcount(step.label()).orElse(null);
    if (headcount != null) {
      json.whole("observations", headcount.observations());
      json.whole("defaults", headcount.defaults());
    }
  }

  private void outline(Outline outline) throws IOException {
    json.object(
        "texts",
        () -> {
          for (Map.Entry<String, String> text : new TreeMap<>(outline.texts()).entrySet()) {
            json.text(text.getKey(), text.getValue());
          }
        });
    json.text("champion", outline.champion());
    json.objects("models", outline.models(), this::model);
    json.texts("samples", outline.samples());
    json.texts("periods", outline.periods());
  }

  private void model(Outline.Model model) throws IOException {
    json.text("name", model.name());
    json.text("type", model.type());
    json.texts("grades", model.grades());
    json.text("failure", model.failure());
  }

  private void measure(Measure measure) throws IOException {
    located("metric", measure.metric(), measure.address());
    value(measure.value());
  }

  private void located(String key, String name, Address address) throws IOException {
    json.text(key, name);
    for (Coordinate coordinate : COORDINATES) {
      json.text(coordinate.key(), address.get(coordinate));
    }
  }

  private void value(Value value) throws IOException {
    if (value instanceof Value.Undefined undefined) {
      json.text("undefined", undefined.reason());
    } else {
      json.number("value", value.number());
    }
  }

  private void check(Check check) throws IOException {
    measure(new Measure(check.metric(), check.address(), check.value()));
    Value baseline = check.baseline();
    if (baseline != null) {
      json.object("baseline", () -> value(baseline));
    }
    json.text("status", check.status().key());
    json.object("rule", () -> rule(check.rule()));
    json.text("explanation", check.explanation());
    Waiver waiver = check.waiver();
    if (waiver != null) {
      json.object("waiver", () -> waiver(waiver));
    }
  }

  private void rule(Rule rule) throws IOException {
    located("metric", rule.metric(), rule.where());
    Rule.Change change = rule.change();
    json.text("change", change == null ? null : change.key());
    for (Rule.Limit limit : rule.limits()) {
      json.number(limit.key(), limit.bound());
    }
    json.text("origin", rule.origin());
  }

  private void waiver(Waiver waiver) throws IOException {
    json.text("reason", waiver.reason());
    json.text("owner", waiver.owner());
    json.text("expires", waiver.expires().toString());
  }

  private void finding(Finding finding) throws IOException {
    located("code", finding.code(), finding.address());
    json.text("severity", finding.severity().key());
    json.text("text", finding.text());
  }

  private void curve(Curve curve) throws IOException {
    located("name", curve.name(), curve.address());
    json.lists(
        "points",
        curve.points(),
        point -> {
          json.element(point.x());
          json.element(point.y());
        });
  }

  private void listing(Listing listing) throws IOException {
    located("name", listing.name(), listing.address());
    json.texts("columns", listing.columns());
    json.lists(
        "rows",
        listing.rows(),
        row -> {
          for (String cell : row) {
            json.element(cell);
          }
        });
  }
}
