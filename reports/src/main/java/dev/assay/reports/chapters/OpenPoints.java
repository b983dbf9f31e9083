package dev.assay.reports.chapters;

import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Rule;
import dev.assay.harness.results.Status;
import dev.assay.reports.chapters.summary.CheckText;
import dev.assay.reports.chapters.summary.VerdictSummary;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Follows checks that are not green, failed fits and warnings from run to run. The champion counts
 * as one model whatever its name, and a check is closed only by turning green.
 */
final class OpenPoints {
  private enum State {
    NEW("New"),
    OPEN("Still open"),
    CLOSED("Closed"),
    DROPPED("No longer checked");

    private final String title;

    State(String title) {
      this.title = title;
    }
  }

  private record Key(String kind, String name, Address address, Rule.@Nullable Change change) {}

  private record Point(String name, Cell status, String text) {}

  private record Line(Point point, String since) {}

  private final List<EarlierRun> history;
  private final List<Map<Key, Point>> earlier;
  private final Map<State, List<Line>> lines = new EnumMap<>(State.class);

  OpenPoints(List<EarlierRun> history, Results now) {
    this.history = history;
    earlier = history.stream().map(run -> points(run.results())).toList();
    Map<Key, Point> last = earlier.get(earlier.size() - 1);
    Map<Key, Point> open = points(now);
    open.forEach((key, point) -> add(last.containsKey(key) ? State.OPEN : State.NEW, key, point));
    Map<Key, Check> checks = new HashMap<>();
    now.checks().forEach(check -> checks.put(key(check, now), check));
    last.forEach(
        (key, point) -> {
          Check check = checks.getOrDefault(key, checks.get(wholeSample(key)));
          if (open.containsKey(key)) {
            return;
          }
          if (check != null) {
            add(State.CLOSED, key, point(check));
          } else {
            boolean closed = !key.kind().equals("check") && hasModel(now, key.address());
            add(
                closed ? State.CLOSED : State.DROPPED,
                key,
                new Point(point.name(), Cell.BLANK, "Last time: " + point.text()));
          }
        });
  }

  /** A look of the screen that passes has no check of its own: the sample's stands for it. */
  private static Key wholeSample(Key key) {
    Address sample =
        key.address()
            .with(Coordinate.SEGMENT, null)
            .with(Coordinate.PERIOD, null)
            .with(Coordinate.GRADE, null);
    return CheckText.isScreen(key.name())
        ? new Key(key.kind(), key.name(), sample, key.change())
        : key;
  }

  private static boolean hasModel(Results results, Address address) {
    String model = address.get(Coordinate.MODEL);
    String name = "".equals(model) ? results.outline().champion() : model;
    return name == null
        || results.outline().models().stream()
            .anyMatch(each -> each.name().equals(name) && each.failure() == null);
  }

  private void add(State state, Key key, Point point) {
    int first = earlier.size();
    while (first > 0 && earlier.get(first - 1).containsKey(key)) {
      first--;
    }
    String since = first < history.size() ? history.get(first).label() : "";
    lines.computeIfAbsent(state, each -> new ArrayList<>()).add(new Line(point, since));
  }

  private static Map<Key, Point> points(Results results) {
    Map<Key, Point> points = new LinkedHashMap<>();
    for (Outline.Model model : VerdictSummary.failedModels(results)) {
      points.put(
          new Key("fit", "", byRole(Address.model(model.name()), results), null),
          new Point(
              "fit (" + model.name() + ")", Cell.of(Status.RED), VerdictSummary.failure(model)));
    }
    CheckText.notGreen(results)
        .forEach(check -> points.putIfAbsent(key(check, results), point(check)));
    for (Finding finding : results.findings()) {
      if (finding.severity() == Finding.Severity.WARNING) {
        points.merge(
            new Key("finding", finding.code(), byRole(finding.address(), results), null),
            new Point(finding.code(), Cell.text("warning"), finding.text()),
            (one, next) -> new Point(one.name(), one.status(), one.text() + " " + next.text()));
      }
    }
    return points;
  }

  private static Point point(Check check) {
    return new Point(CheckText.name(check), Cell.of(check.status()), CheckText.sentence(check));
  }

  private static Key key(Check check, Results results) {
    return new Key(
        CheckText.isLapse(check) ? "waiver" : "check",
        check.metric(),
        byRole(check.address(), results),
        check.rule().change());
  }

  /** The address with the champion's name blanked. */
  private static Address byRole(Address address, Results results) {
    Address general = address;
    for (Coordinate coordinate : List.of(Coordinate.MODEL, Coordinate.AGAINST)) {
      if (results.outline().champion().equals(address.get(coordinate))) {
        general = general.with(coordinate, "");
      }
    }
    return general;
  }

  String sentence() {
    List<String> counts = new ArrayList<>();
    for (State state : State.values()) {
      int count = lines.getOrDefault(state, List.of()).size();
      if (count > 0 || state != State.DROPPED) {
        counts.add(count + " " + state.title.toLowerCase(Locale.ROOT));
      }
    }
    return "A point is a warning, a failed fit or a check that is not green. Points since the run of "
        + (history.get(history.size() - 1).label() + ": " + Plurals.list(counts) + ".");
  }

  ReportTable table() {
    ReportTable table =
        ReportTable.of("Findings and checks", "Point", "Now", "Open since", "Detail");
    lines.forEach(
        (state, group) -> {
          table.group(state.title);
          for (Line line : group) {
            Point point = line.point();
            table.row(
                point.name(), point.status(), Cell.text(line.since()), Cell.text(point.text()));
          }
        });
    return table;
  }
}
