package dev.assay.harness;

import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.SplitMix;
import dev.assay.foundation.StandardNormal;
import dev.assay.harness.engine.RunBuilder;
import dev.assay.harness.gate.GateContext;
import dev.assay.harness.pd.backtest.BacktestAnalysis;
import dev.assay.harness.pd.backtest.LowDefaultBounds;
import dev.assay.harness.pd.calibration.CalibrationAnalysis;
import dev.assay.harness.pd.discrimination.DiscriminationAnalysis;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.screening.ScreeningAnalysis;
import dev.assay.harness.results.Results;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.stability.StabilityAnalysis;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Seeded histories of a rating system with a known fault or none, judged by each policy. */
record TrustSimulation(Size size, Cycle cycle, Fault fault) {

  static final String FAULTY_SEGMENT = "book=0";

  private static final int DEVELOPMENT_YEARS = 5;
  private static final int TESTED_YEARS = 8;
  private static final int SEGMENTS = 20;
  private static final List<String> GRADES = List.of("A", "B", "C", "D", "E", "F", "G");
  private static final double[] PDS = {0.001, 0.003, 0.007, 0.015, 0.03, 0.06, 0.15};
  private static final double[] MIX = {0.10, 0.17, 0.23, 0.22, 0.15, 0.09, 0.04};
  private static final double[] SHIFTED_MIX = {0.03, 0.08, 0.16, 0.23, 0.23, 0.17, 0.10};
  private static final GateContext TODAY = new GateContext(Clock.systemUTC(), null, false);

  enum Size {
    SMALL(500, 1),
    LARGE(5000, 1),
    LOW_DEFAULT(1000, 0.1);

    private final int obligors;
    private final double scale;

    Size(int obligors, double scale) {
      this.obligors = obligors;
      this.scale = scale;
    }
  }

  /** The true correlation, and what the suite says of it. */
  enum Cycle {
    DECLARED_ZERO(0, "0"),
    DECLARED(0.08, "0.08"),
    ESTIMATED_ZERO(0, "estimate"),
    ESTIMATED(0.08, "estimate"),
    NONE(0, ""),
    UNDECLARED(0.08, "");

    final double correlation;
    final String setting;

    Cycle(double correlation, String setting) {
      this.correlation = correlation;
      this.setting = setting;
    }
  }

  /** What goes wrong after the development years. */
  enum Fault {
    NONE,
    PDS_TIMES_1_25,
    PDS_TIMES_2_5,
    /** Half the obligors' grades say nothing; the portfolio's PD stays right. */
    LOST_RANKING,
    /** The book moves about one grade down; every PD stays right. */
    SHIFTED_POPULATION,
    /** The true PDs of one segment in twenty are twice the stated ones. */
    SEGMENT_TIMES_2,
    /** The true PDs of the latest year are 2.5 times the stated ones. */
    LATEST_TIMES_2_5
  }

  String suite(String policy, boolean segments) {
    return "format: 1\ndata: {file: history.csv, period: year, count: obligors, default: defaults"
        + (segments ? ", segments: [book]}\n" : "}\n")
        + "samples: {out-of-time: year >= 2010}\n"
        + "models: [{name: rating, type: column, pd: pd, grade: grade}]\n"
        + (cycle.setting.isEmpty() ? "" : "tests: {correlation: " + cycle.setting + "}\n")
        + ("gate: " + policy);
  }

  private SuitePlan plan(String policy, boolean segments) {
    return SuitePlan.read(
        Setting.parse(suite(policy, segments), "suite.yaml", Path.of("")),
        new InputFile("suite.yaml", ""),
        Plugins.of(Map.of()));
  }

  /**
   * Measures a history once, and judges it by each policy. Subjects that none of them reads are
   * skipped, and the segments are declared only to the screen, which saves most of the time.
   */
  List<Results> judge(int seed, List<String> policies) {
    boolean screenOnly = policies.equals(List.of("screen"));
    List<Class<?>> subjects =
        new ArrayList<>(List.of(DiscriminationAnalysis.class, ScreeningAnalysis.class));
    if (!screenOnly) {
      subjects.addAll(
          List.of(CalibrationAnalysis.class, StabilityAnalysis.class, BacktestAnalysis.class));
    }
    if (policies.contains("low-default")) {
      subjects.add(LowDefaultBounds.class);
    }
    List<SuitePlan> plans = policies.stream().map(policy -> plan(policy, screenOnly)).toList();
    Recorder measured = new Recorder();
    List<Results> results = new ArrayList<>();
    PdRun run =
        RunBuilder.local(
            plans.get(0).models(),
            plans
                .get(0)
                .source()
                .withTable(history(seed))
                .load(plans.get(0).needs(), Progress.SILENT),
            Progress.SILENT);
    for (int i = 0; i < Subjects.ALL.size(); i++) {
      if (subjects.contains(Subjects.ALL.get(i).getClass())) {
        plans.get(0).analyses().get(i).measure(run, measured);
      }
    }
    for (SuitePlan plan : plans) {
      PdAnalysis again = (same, out) -> out.addAll(measured);
      SuitePlan judging =
          new SuitePlan(
              plan.name(),
              plan.file(),
              plan.jars(),
              plan.texts(),
              plan.source(),
              plan.candidates(),
              plan.champion(),
              List.of(again),
              plan.gate());
      results.add(judging.runner(run, TODAY, Progress.SILENT).measure(run));
    }
    return results;
  }

  /** A table of counts, made by drawing a grade and an outcome for every obligor. */
  Table history(int seed) {
    SplitMix random = new SplitMix(seed);
    int cells = SEGMENTS * GRADES.size();
    int rows = (DEVELOPMENT_YEARS + TESTED_YEARS) * cells;
    double[] years = new double[rows];
    double[] books = new double[rows];
    double[] pds = new double[rows];
    double[] obligors = new double[rows];
    double[] defaults = new double[rows];
    double[] chances = new double[rows];
    String[] grades = new String[rows];
    for (int year = -DEVELOPMENT_YEARS, first = 0; year < TESTED_YEARS; year++, first += cells) {
      double shock = Math.sqrt(cycle.correlation) * random.normal();
      for (int cell = 0; cell < cells; cell++) {
        int row = first + cell;
        int grade = cell % GRADES.size();
        int book = cell / GRADES.size();
        years[row] = 2010 + year;
        books[row] = book;
        grades[row] = GRADES.get(grade);
        pds[row] = size.scale * PDS[grade];
        double threshold = StandardNormal.quantile(size.scale * truePd(year, book, grade));
        chances[row] = StandardNormal.cdf((threshold + shock) / Math.sqrt(1 - cycle.correlation));
      }
      double[] mix = year >= 0 && fault == Fault.SHIFTED_POPULATION ? SHIFTED_MIX : MIX;
      for (int obligor = 0; obligor < size.obligors; obligor++) {
        int row = first + obligor % SEGMENTS * GRADES.size() + draw(mix, random);
        obligors[row]++;
        defaults[row] += random.uniform() < chances[row] ? 1 : 0;
      }
    }
    return Table.builder()
        .numbers("year", years)
        .numbers("book", books)
        .text("grade", grades)
        .numbers("pd", pds)
        .numbers("obligors", obligors)
        .numbers("defaults", defaults)
        .build();
  }

  private double truePd(int year, int book, int grade) {
    return switch (year < 0 ? Fault.NONE : fault) {
      case NONE, SHIFTED_POPULATION -> PDS[grade];
      case PDS_TIMES_1_25 -> 1.25 * PDS[grade];
      case PDS_TIMES_2_5 -> 2.5 * PDS[grade];
      case SEGMENT_TIMES_2 -> (book == 0 ? 2 : 1) * PDS[grade];
      case LATEST_TIMES_2_5 -> (year == TESTED_YEARS - 1 ? 2.5 : 1) * PDS[grade];
      case LOST_RANKING ->
          (PDS[grade] + IntStream.range(0, PDS.length).mapToDouble(g -> MIX[g] * PDS[g]).sum()) / 2;
    };
  }

  private static int draw(double[] shares, SplitMix random) {
    int drawn = 0;
    for (double rest = random.uniform() - shares[0]; rest > 0 && drawn < shares.length - 1; ) {
      rest -= shares[++drawn];
    }
    return drawn;
  }
}
