package dev.assay.reports.formats.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.assay.datasets.InputException;
import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.population.Waterfall;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Curve;
import dev.assay.harness.results.Evidence;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Listing;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Provenance;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Rule;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Value;
import dev.assay.harness.results.Verdict;
import dev.assay.harness.results.Waiver;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Reads results.json. Keys that it does not know are passed over, since a format may gain some. */
public final class ResultsReader {
  private static final String REMEDY = ". Give a results.json as Assay wrote it.";

  private ResultsReader() {}

  /** Reads the file, or the results.json in the folder. */
  public static Results read(Path path) {
    Path file = Files.isDirectory(path) ? path.resolve("results.json") : path;
    try (InputStream in = Files.newInputStream(file)) {
      JsonIn root = JsonIn.parse(in);
      long format = root.get("format").whole();
      if (format > ResultsWriter.FORMAT) {
        throw new InputException(
            (file + " is in format " + format + ", but this Assay reads results up to format ")
                + (ResultsWriter.FORMAT + ". Use a newer Assay."));
      }
      if (format < 1) {
        throw root.get("format").malformed("there is no format " + format);
      }
      return results(root);
    } catch (NoSuchFileException e) {
      throw new InputException(file + " does not exist" + REMEDY, e);
    } catch (JsonIn.Malformed e) {
      throw new InputException(file + " line " + e.line + ": " + e.getMessage() + REMEDY, e);
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
      String problem =
          e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input")
              ? "the file is cut short"
              : "this is not valid JSON (" + e.getOriginalMessage() + ")";
      throw new InputException(file + " line " + line + ": " + problem + REMEDY, e);
    } catch (IOException e) {
      throw new InputException(file + " cannot be read (" + e.getMessage() + ")" + REMEDY, e);
    }
  }

  private static Results results(JsonIn root) {
    Evidence evidence =
        new Evidence(
            root.get("measures").list(ResultsReader::measure),
            root.get("findings").list(ResultsReader::finding),
            root.get("curves").list(ResultsReader::curve),
            root.get("listings").list(ResultsReader::listing),
            List.of());
    try {
      return new Results(
          outline(root.get("suite").text(), root.get("outline")),
          provenance(root.get("provenance")),
          evidence,
          root.get("checks").list(ResultsReader::check),
          root.get("verdict").choice(Verdict.class));
    } catch (IllegalArgumentException e) {
      throw root.get("measures").malformed(String.valueOf(e.getMessage()));
    }
  }

  private static Outline outline(String suite, JsonIn json) {
    return new Outline(
        suite,
        map(json.get("texts"), JsonIn::text),
        json.get("champion").text(),
        json.get("models").list(ResultsReader::model),
        json.get("samples").list(JsonIn::text),
        json.get("periods").list(JsonIn::text));
  }

  private static Outline.Model model(JsonIn json) {
    return new Outline.Model(
        json.get("name").text(),
        json.get("type").text(),
        json.get("grades").list(JsonIn::text),
        json.optional("failure", JsonIn::text));
  }

  private static Provenance provenance(JsonIn json) {
    return new Provenance(
        json.get("version").text(),
        file(json.get("suite")),
        json.get("data").list(ResultsReader::file),
        json.get("models").list(ResultsReader::file),
        map(json.get("seeds"), JsonIn::whole),
        waterfall(json.get("waterfall")),
        json.get("population").text());
  }

  private static <T> Map<String, T> map(JsonIn json, Function<JsonIn, T> read) {
    Map<String, T> map = new TreeMap<>();
    json.fields().forEach((key, value) -> map.put(key, read.apply(value)));
    return map;
  }

  private static InputFile file(JsonIn json) {
    return new InputFile(json.get("file").text(), json.get("sha256").text());
  }

  /** A step need give no more than its rows. */
  private static Waterfall waterfall(JsonIn json) {
    Map<String, Waterfall.Headcount> headcounts = new TreeMap<>();
    for (JsonIn step : json.get("steps").list(item -> item)) {
      if (step.has("observations")) {
        headcounts.put(
            step(step).label(),
            new Waterfall.Headcount(
                step.get("observations").whole(), step.get("defaults").whole()));
      }
    }
    return new Waterfall(
        json.get("read").whole(), json.get("steps").list(ResultsReader::step), headcounts);
  }

  private static Waterfall.Step step(JsonIn json) {
    boolean sample = json.has("sample");
    return new Waterfall.Step(
        json.get(sample ? "sample" : "excluded").text(), json.get("rows").whole(), sample);
  }

  private static Measure measure(JsonIn json) {
    return new Measure(json.get("metric").text(), address(json), value(json));
  }

  private static Address address(JsonIn json) {
    Address address = Address.NONE;
    for (Coordinate coordinate : Coordinate.values()) {
      if (json.has(coordinate.key())) {
        address = address.with(coordinate, json.get(coordinate.key()).text());
      }
    }
    return address;
  }

  private static Value value(JsonIn json) {
    return json.has("undefined")
        ? Value.undefined(json.get("undefined").text())
        : Value.of(json.get("value").number());
  }

  private static Check check(JsonIn json) {
    return new Check(
        json.get("metric").text(),
        address(json),
        value(json),
        json.optional("baseline", ResultsReader::value),
        json.get("status").choice(Status.class),
        rule(json.get("rule")),
        json.get("explanation").text(),
        json.optional("waiver", ResultsReader::waiver));
  }

  private static Rule rule(JsonIn json) {
    List<Rule.Limit> limits = new ArrayList<>();
    json.fields()
        .forEach(
            (key, bound) -> {
              if (key.matches("(amber|red)-(below|above)")) {
                Status status = key.startsWith("red") ? Status.RED : Status.AMBER;
                limits.add(new Rule.Limit(status, key.endsWith("below"), bound.number()));
              }
            });
    return new Rule(
        json.get("metric").text(),
        address(json),
        limits,
        json.optional("change", change -> change.choice(Rule.Change.class)),
        json.get("origin").text());
  }

  private static Waiver waiver(JsonIn json) {
    JsonIn expires = json.get("expires");
    try {
      return new Waiver(
          json.get("reason").text(), json.get("owner").text(), LocalDate.parse(expires.text()));
    } catch (DateTimeParseException e) {
      throw expires.malformed("\"" + expires.text() + "\" is not a date");
    }
  }

  private static Finding finding(JsonIn json) {
    return new Finding(
        json.get("code").text(),
        json.get("severity").choice(Finding.Severity.class),
        address(json),
        json.get("text").text());
  }

  private static Curve curve(JsonIn json) {
    return new Curve(
        json.get("name").text(), address(json), json.get("points").list(ResultsReader::point));
  }

  private static Curve.Point point(JsonIn json) {
    List<Double> pair = json.list(JsonIn::number);
    if (pair.size() != 2) {
      throw json.malformed("a point should be two numbers");
    }
    return new Curve.Point(pair.get(0), pair.get(1));
  }

  private static Listing listing(JsonIn json) {
    return new Listing(
        json.get("name").text(),
        address(json),
        json.get("columns").list(JsonIn::text),
        json.get("rows").list(row -> row.list(JsonIn::text)));
  }
}
