package dev.assay.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.assay.foundation.Decimals;
import dev.assay.foundation.Parallel;
import dev.assay.harness.TrustSimulation.Cycle;
import dev.assay.harness.TrustSimulation.Fault;
import dev.assay.harness.TrustSimulation.Size;
import dev.assay.harness.gate.Judgements;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Measures the policies and the screen. A few histories run always; -Dtrust runs the documented
 * tables.
 */
class TrustTest {
  private static final int SOUND_RUNS = 500;
  private static final int FAULTY_RUNS = 200;
  private static final int QUICK_RUNS = 20;
  private static final List<Fault> OF_THE_WHOLE =
      List.of(
          Fault.PDS_TIMES_1_25, Fault.PDS_TIMES_2_5, Fault.LOST_RANKING, Fault.SHIFTED_POPULATION);

  /** What is kept of one policy's results on one history. */
  private record Outcome(
      Verdict verdict, boolean onlyScreenFails, boolean hasFinding, Set<String> named) {
    static Outcome of(Results results) {
      List<Check> failing =
          results.checks().stream().filter(check -> check.status() != Status.GREEN).toList();
      return new Outcome(
          results.verdict(),
          failing.stream().allMatch(check -> check.rule().origin().equals("screen")),
          results.findings().stream().anyMatch(Judgements::isFailure),
          failing.stream()
              .filter(check -> check.metric().equals("screen.too-low.p"))
              .flatMap(check -> check.address().coordinates().values().stream())
              .collect(Collectors.toSet()));
    }

    boolean isGreen() {
      return verdict == Verdict.GREEN;
    }

    /** An unknown verdict stops a change just as a red one does. */
    boolean isRed() {
      return !verdict.passes();
    }
  }

  /** For each history, the outcome under each policy. */
  private static List<List<Outcome>> simulate(
      Size size, Cycle cycle, Fault fault, int runs, List<String> policies) {
    TrustSimulation simulation = new TrustSimulation(size, cycle, fault);
    return Parallel.map(
        IntStream.rangeClosed(1, runs).boxed().toList(),
        seed -> simulation.judge(seed, policies).stream().map(Outcome::of).toList());
  }

  private static double share(List<List<Outcome>> histories, int policy, Predicate<Outcome> test) {
    return (double) histories.stream().filter(outcomes -> test.test(outcomes.get(policy))).count()
        / histories.size();
  }

  private static double quick(Cycle cycle, Fault fault) {
    return share(
        simulate(Size.LARGE, cycle, fault, QUICK_RUNS, List.of("default")), 0, Outcome::isRed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "ecb", "low-default", "screen"})
  void leavingOutTheUnjudgedSubjectsChangesNoCheck(String policy) {
    TrustSimulation simulation =
        new TrustSimulation(Size.SMALL, Cycle.DECLARED, Fault.LOST_RANKING);
    Results whole =
        Suite.parse(simulation.suite(policy, policy.equals("screen")), Path.of(""))
            .withData(simulation.history(1))
            .run();
    assertThat(simulation.judge(1, List.of(policy)).get(0).checks())
        .extracting(Check::metric, Check::address, Check::value, Check::status)
        .isEqualTo(
            whole.checks().stream()
                .filter(check -> !check.metric().startsWith("untested-share"))
                .map(c -> tuple(c.metric(), c.address(), c.value(), c.status()))
                .toList());
  }

  @Test
  void aSoundModelIsSeldomRedOnceItsCycleIsDeclaredOrEstimated() {
    assertThat(quick(Cycle.DECLARED, Fault.NONE)).isLessThanOrEqualTo(0.05);
    assertThat(quick(Cycle.ESTIMATED, Fault.NONE)).isLessThanOrEqualTo(0.05);
    assertThat(quick(Cycle.UNDECLARED, Fault.NONE)).isGreaterThan(0.2);
  }

  @Test
  void understatedPdsAreRed() {
    assertThat(quick(Cycle.NONE, Fault.PDS_TIMES_1_25)).isGreaterThanOrEqualTo(0.95);
    assertThat(quick(Cycle.DECLARED, Fault.PDS_TIMES_2_5)).isGreaterThanOrEqualTo(0.95);
    assertThat(quick(Cycle.ESTIMATED, Fault.PDS_TIMES_2_5)).isGreaterThanOrEqualTo(0.7);
  }

  @Test
  @EnabledIfSystemProperty(named = "trust", matches = ".*")
  void theDocumentedTablesMeetTheirTargets() throws IOException {
    Map<String, List<String>> tables = new LinkedHashMap<>();
    SoftAssertions targets = new SoftAssertions();
    for (Size size : Size.values()) {
      for (Cycle cycle : Cycle.values()) {
        String start =
            "| "
                + size.name().toLowerCase(Locale.ROOT).replace('_', '-')
                + " | "
                + Decimals.exact(cycle.correlation)
                + " | "
                + (cycle.setting.isEmpty() ? "not set" : cycle.setting)
                + " |";
        rows(size, cycle, targets)
            .forEach(
                (table, row) -> {
                  tables.computeIfAbsent(table, key -> new ArrayList<>()).add(start + row);
                  System.out.println(table + " " + start + row);
                });
      }
    }
    List<String> page = Files.readAllLines(Path.of("../docs/trust.md"));
    tables
        .values()
        .forEach(
            rows ->
                targets
                    .assertThat(Collections.indexOfSubList(page, rows))
                    .as("docs/trust.md has the table that starts %s", rows.get(0))
                    .isNotNegative());
    targets.assertAll();
  }

  /** The figures of one portfolio and cycle in each table. */
  private static Map<String, String> rows(Size size, Cycle cycle, SoftAssertions targets) {
    List<String> policies =
        size == Size.LOW_DEFAULT
            ? List.of("default", "ecb", "low-default")
            : List.of("default", "ecb");
    List<List<Outcome>> sound = simulate(size, cycle, Fault.NONE, SOUND_RUNS, policies);
    Map<String, String> rows = new LinkedHashMap<>();
    addCells(rows, policies, sound);
    if (!cycle.setting.isEmpty()) {
      targets
          .assertThat(share(sound, 0, Outcome::isRed))
          .as("sound, %s %s", size, cycle)
          .isLessThanOrEqualTo(0.05);
    }
    for (Fault fault : OF_THE_WHOLE) {
      List<List<Outcome>> faulty = simulate(size, cycle, fault, FAULTY_RUNS, policies);
      addCells(rows, policies, faulty);
      targets
          .assertThat(share(faulty, 0, Outcome::isRed))
          .as("%s, %s %s", fault, size, cycle)
          .isGreaterThanOrEqualTo(leastPower(size, cycle, fault));
    }
    rows.put("screen", screen(size, cycle, sound, targets));
    return rows;
  }

  private static double leastPower(Size size, Cycle cycle, Fault fault) {
    if (size != Size.LARGE
        || fault
            != (cycle.correlation == 0 && cycle != Cycle.ESTIMATED_ZERO
                ? Fault.PDS_TIMES_1_25
                : Fault.PDS_TIMES_2_5)) {
      return 0;
    }
    return cycle == Cycle.ESTIMATED ? 0.7 : 0.95;
  }

  private static void addCells(
      Map<String, String> rows, List<String> policies, List<List<Outcome>> histories) {
    for (int policy = 0; policy < policies.size(); policy++) {
      double amber = share(histories, policy, outcome -> outcome.verdict == Verdict.AMBER);
      rows.merge(
          policies.get(policy),
          " " + percent(share(histories, policy, Outcome::isRed)) + " / " + percent(amber) + " |",
          String::concat);
    }
  }

  /** What the screen adds to the default policy's false alarms, and how often it names a fault. */
  private static String screen(
      Size size, Cycle cycle, List<List<Outcome>> unsegmented, SoftAssertions targets) {
    List<List<Outcome>> sound = simulate(size, cycle, Fault.NONE, SOUND_RUNS, List.of("screen"));
    double amber = 0;
    double finding = 0;
    for (int i = 0; i < SOUND_RUNS; i++) {
      Outcome whole = unsegmented.get(i).get(0);
      Outcome looks = sound.get(i).get(0);
      if (whole.onlyScreenFails && !looks.isGreen()) {
        amber += 1.0 / SOUND_RUNS;
      } else if (whole.onlyScreenFails && (whole.hasFinding || looks.hasFinding)) {
        finding += 1.0 / SOUND_RUNS;
      }
    }
    double segment = named(size, cycle, Fault.SEGMENT_TIMES_2, TrustSimulation.FAULTY_SEGMENT);
    double latest = named(size, cycle, Fault.LATEST_TIMES_2_5, "2017");
    targets
        .assertThat(amber)
        .as("added false alarms, %s %s", size, cycle)
        .isLessThanOrEqualTo(0.05);
    if (size == Size.LARGE) {
      targets.assertThat(segment).as("segment named, %s", cycle).isGreaterThanOrEqualTo(0.9);
    }
    return Stream.of(amber, finding, segment, latest)
        .map(share -> " " + percent(share) + " |")
        .collect(Collectors.joining());
  }

  private static double named(Size size, Cycle cycle, Fault fault, String name) {
    return share(
        simulate(size, cycle, fault, FAULTY_RUNS, List.of("screen")),
        0,
        outcome -> outcome.named.contains(name));
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f", 100 * share);
  }
}
