package dev.assay.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Results;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverlapTest {
  private static final Address MODEL = Address.model("m");
  private static final Address ALL = MODEL.sample("all");
  private static final LocalDate START = LocalDate.of(2023, 1, 1);

  @TempDir Path folder;

  /** Each line gives the obligor, the date and the outcome. */
  private Results run(int rows, IntFunction<String> line, String data) {
    String csv = IntStream.range(0, rows).mapToObj(line).collect(Collectors.joining("\n"));
    return Runs.run(
        folder,
        "id,date,default\n" + csv,
        "period: date, " + data,
        "models: [{name: m, type: column, pd: 0.05}]");
  }

  private static List<String> codes(Results results) {
    return results.findings().stream().map(Finding::code).toList();
  }

  @Test
  void dayDatedLoansLoseOnlyTheLaterOfTwoThatOverlap() {
    // 300 customers borrow three times, 200 days apart: the third loan overlaps only the second.
    Results results =
        run(
            900,
            i -> i % 300 + "," + START.plusDays(i % 300 + 200L * (i / 300)) + "," + (i < 9 ? 1 : 0),
            "id: id, exclude: {outdated: id == 299}");
    assertThat(results.value("observations", ALL)).isEqualTo(598);
    assertThat(results.value("defaults", ALL)).isEqualTo(9);
    assertThat(results.value("customers.before-exclusions", Address.NONE)).isEqualTo(601);
    assertThat(codes(results)).contains("overlapping-rows").doesNotContain("overlapping-cohorts");
  }

  @Test
  void loansDatedByMonthAreNoSnapshotsForOneRepeatCustomer() {
    Results results =
        run(240, i -> Math.max(i, 1) + "," + YearMonth.of(2023, 1 + i % 12) + ",0", "id: id");
    assertThat(results.value("observations", ALL)).isEqualTo(239);
  }

  @Test
  void aFewObligorsInEverySnapshotDoNotCostTheSingleLoans() {
    Results results =
        run(
            220,
            i -> (i < 120 ? i / 12 : i) + "," + YearMonth.of(2023, 1 + i % 12) + ",0",
            "id: id");
    assertThat(results.value("observations", ALL)).isEqualTo(110);
  }

  @Test
  void snapshotsPoolWholeCohortsAndTheirRepeatedDefaultsAreNotLost() {
    // Obligor 0 is flagged in all four quarters, and obligor 1 in the first, before it leaves.
    IntFunction<String> line =
        i -> (i > 4 && i < 8 ? 99 : i / 4) + ",2023Q" + (1 + i % 4) + "," + (i <= 4 ? 1 : 0);
    Results results = run(80, line, "id: id");
    assertThat(results.value("observations", ALL)).isEqualTo(20);
    assertThat(results.value("untested-share", MODEL)).isEqualTo(0.75);
    assertThat(results.value("untested-share.defaults", MODEL)).isEqualTo(0.5);
    assertThat(codes(results)).contains("overlapping-cohorts", "large-loss");
    Results chosen = run(80, line, "id: id, keep: 'date == \"2023Q4\"'");
    assertThat(chosen.value("untested-share.defaults", MODEL)).isEqualTo(0.5);
    assertThat(run(80, line, "").value("untested-share.defaults", MODEL)).isZero();
  }

  @Test
  void withoutObligorsSingleDaysArePooledWithAWarningAndReportingDatesAreNot() {
    Results loans = run(600, i -> i + "," + START.plusDays(i / 2) + ",0", "");
    assertThat(loans.value("observations", ALL)).isEqualTo(600);
    assertThat(codes(loans)).contains("overlap-unchecked");
    Results snapshots = run(600, i -> i + "," + START.plusMonths(i % 12) + ",0", "");
    assertThat(snapshots.value("observations", ALL)).isEqualTo(50);
  }
}
