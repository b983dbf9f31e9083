package dev.assay.harness.engine;

import static dev.assay.catalogue.DiscriminationMetrics.AUC;
import static dev.assay.catalogue.DiscriminationMetrics.KS;
import static dev.assay.catalogue.StabilityMetrics.PSI;
import static dev.assay.harness.pd.run.PdAnalysis.alone;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.InputException;
import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.Portfolio;
import dev.assay.datasets.target.PortfolioSource;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Measure;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import dev.assay.harness.run.RunPart;
import dev.assay.models.fit.Candidates;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class AnalysisSchedulerTest {
  private static final Portfolio PORTFOLIO =
      PortfolioSource.read(
              Setting.parse("{default: d}", "data", Path.of("")),
              Setting.parse("", "samples", Path.of("")))
          .withTable(Table.builder().numbers("d", 0, 1).build())
          .load(List.of(), Progress.SILENT);
  private static final Run<Portfolio, RatedModel> ROWS =
      Run.local(new RunPart<>(PORTFOLIO, "none", List.of(), List.of()), List.of(), Progress.SILENT);
  private static final PdRun RUN =
      new PdRun(
          ROWS,
          Candidates.read(
              Setting.parse("models: [{type: column, pd: p}]", "suite", Path.of("")),
              PdRun.class.getClassLoader(),
              Map.of()));

  private static Recorder measure(PdAnalysis... all) {
    Recorder out = new Recorder();
    try (AnalysisScheduler<Portfolio, PdRun> analyses =
        new AnalysisScheduler<>(List.of(all), PORTFOLIO)) {
      analyses.measure(RUN, out);
    }
    return out;
  }

  @Test
  @Timeout(60)
  void recordsKeepThePlansOrderWhicheverAnalysisEndsFirst() {
    Semaphore lastIsDone = new Semaphore(0);
    Recorder out =
        measure(
            alone(
                (run, own) -> {
                  lastIsDone.acquireUninterruptibly();
                  own.put(AUC, Address.NONE, 0.75);
                  own.caveat(AUC, Address.NONE, "Few defaults.");
                }),
            (run, own) -> own.put(KS, Address.NONE, own.find(AUC, Address.NONE).orElseThrow()),
            alone(
                (run, own) -> {
                  own.put(PSI, Address.NONE, 0.1);
                  lastIsDone.release();
                }));
    assertThat(out.evidence().measures())
        .extracting(Measure::metric)
        .containsExactly("auc", "ks", "psi");
    assertThat(out.caveatsOf(AUC, Address.NONE, OptionalDouble.empty()))
        .containsExactly("Few defaults.");
  }

  @Test
  @Timeout(60)
  void theErrorIsThatOfTheFirstInThePlanWhicheverFailsFirst() {
    Semaphore lastIsFailing = new Semaphore(0);
    assertThatThrownBy(
            () ->
                measure(
                    alone(
                        (run, own) -> {
                          lastIsFailing.acquireUninterruptibly();
                          throw new InputException("first");
                        }),
                    alone(
                        (run, own) -> {
                          lastIsFailing.release();
                          throw new InputException("last");
                        })))
        .isInstanceOf(InputException.class)
        .hasMessage("first");
  }
}
