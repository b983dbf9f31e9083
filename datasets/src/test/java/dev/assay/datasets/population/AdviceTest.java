package dev.assay.datasets.population;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.datasets.InputException;
import dev.assay.datasets.read.request.Detection;
import dev.assay.datasets.target.Portfolio;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whoever does what a message advises gets the obligors and defaults that the file holds. */
class AdviceTest {
  private static final String COUNTS = "count: n, default: d";
  private static final String GRADES = "g,n,d~A,100,1~B,100,3~C,50,4~D,20,5~";
  private static final String HISTORY =
      "id: id, observed-until: 2021-12-31, history: {date: date, ";
  private static final String DEFAULT = "default: r == \"D\"";
  private static final String EVENTS = "id,date,s,r~1,2020-03-01,own,A~2,2020-03-01,own,B~";

  /** Rows are parted by ~. The keys under data are {@code before}, and then {@code after}. */
  record Case(
      String rows, String before, String advice, String after, int obligors, int defaults) {}

  @TempDir Path folder;

  /** The advice is a setting to add. */
  private static Case adding(
      String rows, String before, String setting, String advice, int obligors, int defaults) {
    return new Case(rows, before, advice, before + ", " + setting, obligors, defaults);
  }

  static Stream<Case> cases() {
    String zero = "columns: {d: {zero-values: [\"-\"]}}";
    String rescue = "if(coalesce(r == \"D\", false), true, s == \"own\")";
    return Stream.of(
        adding("g,n,d~A,900,-~B,90,-~C,10,2", COUNTS, zero, zero, 1000, 2),
        adding(
            "g,n,d~A,-,0~B,90,1",
            COUNTS,
            zero.replace("{d", "{n"),
            zero.replace("{d", "{n"),
            90,
            1),
        adding("x,d~1,-~2,1~3,-", "default: d == 1", zero, zero, 3, 1),
        new Case(
            "g,n,d~A,,0~B,90,1",
            COUNTS,
            "coalesce(n, 0)",
            "count: 'coalesce(n, 0)', default: d",
            90,
            1),
        new Case("g,n,d~A,900,2~B,90,3", "default: d", "set data.count", COUNTS, 990, 5),
        new Case(
            "x,status~1,~2,D~3,",
            "default: status",
            "coalesce(status == \"D\", false)",
            "default: 'coalesce(status == \"D\", false)'",
            3,
            1),
        new Case(
            "x,class~1,1~2,2~3,1", "default: class", "class == 2", "default: class == 2", 3, 1),
        adding(
            "g,n,d~A,900,1~B,90,3~C,5,tbc",
            COUNTS,
            "missing-values: [tbc]",
            "is not tested",
            990,
            4),
        adding("g;n;d~A;1.200;1~B;90;3", COUNTS, "decimal: comma", "comma for the second", 1290, 4),
        adding(GRADES + "Source: us,,", COUNTS, "footer-rows: 1", "set data.footer-rows", 270, 13),
        adding(GRADES + "Book,270,13", COUNTS, "footer-rows: 1", "footer-rows to 1", 270, 13),
        adding(GRADES + "E,270,13", COUNTS, "footer-rows: 0", "footer-rows to 0", 540, 26),
        adding(GRADES + "Total,300,15", COUNTS, "footer-rows: 1", "footer-rows to 1", 270, 13),
        adding(
            GRADES + "Total,270,13~Source: us",
            COUNTS,
            "footer-rows: 1",
            "notes at the foot",
            270,
            13),
        adding(
            GRADES + "Book,270,13",
            COUNTS + ", keep: g != \"Book\"",
            "footer-rows: 0",
            "data.keep removes",
            270,
            13),
        new Case(
            GRADES + "Total,270,13",
            COUNTS + ", footer-rows: 0",
            "remove that setting",
            COUNTS,
            270,
            13),
        new Case(
            GRADES,
            COUNTS + ", footer-rows: 1",
            "lower that setting",
            COUNTS + ", footer-rows: 0",
            270,
            13),
        adding(
            "s,n,d~a,10,1~b,20,2~All,30,3~a,40,1~b,15,3~All,55,4",
            COUNTS + ", keep: s == \"All\"",
            "footer-rows: 0",
            "data.keep removes",
            85,
            7),
        adding("Limit,500,20~" + GRADES, COUNTS, "header-line: 2", "data.header-line", 270, 13),
        adding(
            "t,d~01/02/2024,0~01/03/2024,1",
            "period: t, default: d",
            "date-order: day-first",
            "data.date-order",
            2,
            1),
        new Case(
            "t,d~2023-12-31,0~2024-12-31,1",
            "default: d, keep: t > 2023",
            "year(t)",
            "default: d, keep: year(t) > 2023",
            1,
            1),
        new Case(
            "s,d~Own,0~Own,1",
            "default: d, keep: s == \"own\"",
            "Spell it as the data does",
            "default: d, keep: s == \"Own\"",
            2,
            1),
        new Case(
            EVENTS + "2,2020-09-01,agency,A~2,2021-05-01,own,D",
            "keep: s == \"own\", " + HISTORY + DEFAULT + "}",
            "move the condition to data.history.keep",
            HISTORY + DEFAULT + ", keep: s == \"own\"}",
            2,
            1),
        new Case(
            EVENTS + "2,2021-05-01,,D",
            HISTORY + DEFAULT + ", keep: s == \"own\"}",
            rescue,
            HISTORY + DEFAULT + ", keep: '" + rescue + "'}",
            2,
            1),
        new Case(
            EVENTS + "2,2021-05-01,own,D~1,,own,B",
            HISTORY + DEFAULT + "}",
            "data.history.keep: not is_missing(date)",
            HISTORY + DEFAULT + ", keep: not is_missing(date)}",
            2,
            1),
        new Case(
            EVENTS + "2,2021-05-01,own,D~,2020-01-01,own,B",
            HISTORY + DEFAULT + "}",
            "data.history.keep: not is_missing(id)",
            HISTORY + DEFAULT + ", keep: not is_missing(id)}",
            2,
            1),
        new Case(
            EVENTS + "2,2021-05-01,own,D~1,2021-02-01,own,",
            HISTORY + DEFAULT + "}",
            "coalesce(r == \"D\", false)",
            HISTORY + "default: 'coalesce(r == \"D\", false)'}",
            2,
            1));
  }

  private Portfolio load(Case given, String keys) {
    return Fixtures.load(folder, given.rows().replace('~', '\n'), "data: {" + keys + "}");
  }

  private static String warnings(Portfolio portfolio) {
    return Stream.concat(
            portfolio.remarks().stream()
                .filter(Population.Remark::warning)
                .map(Population.Remark::text),
            portfolio.detections().stream()
                .filter(found -> found.basis() == Detection.Basis.DOUBTFUL)
                .map(Detection::found))
        .collect(Collectors.joining("\n"));
  }

  @Test
  void everyRowThatTheReaderLeavesOutIsInTheWaterfall() {
    String rows = "Limit,500,20~" + GRADES + "g,n,d~Total,270,13~Source: us";
    Portfolio portfolio =
        Fixtures.load(folder, rows.replace('~', '\n'), "data: {footer-rows: 1, " + COUNTS + "}");
    assertThat(Fixtures.steps(portfolio))
        .containsExactly(
            "above the header 1",
            "left out by data.footer-rows 1",
            "repeats of the header 1",
            "totals 1",
            "all 4");
    assertThat(portfolio.waterfall().read()).isEqualTo(8);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void followingTheAdviceGivesTheRightFigures(Case given) {
    String message;
    try {
      message = warnings(load(given, given.before()));
    } catch (InputException e) {
      message = e.getMessage();
    }
    assertThat(message).contains(given.advice());
    Portfolio mended = load(given, given.after());
    int[] rows = mended.samples().get(0).rows();
    assertThat(Arrays.stream(rows).mapToDouble(mended.outcomes()::count).sum())
        .isEqualTo(given.obligors());
    assertThat(Arrays.stream(rows).mapToDouble(mended.outcomes()::defaults).sum())
        .isEqualTo(given.defaults());
    assertThat(warnings(mended)).doesNotContain(given.advice());
  }
}
