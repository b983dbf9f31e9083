package dev.assay.harness;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.target.Portfolio;
import dev.assay.harness.capital.CapitalAnalysis;
import dev.assay.harness.pd.fit.PdModels;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.RunData;
import java.util.Optional;

/**
 * Capital that may take as performing some rows that the tests take as in default. It needs the
 * ratings of those rows too.
 */
record CapitalOnFullRatings(PdAnalysis capital, PdModels models) implements PdAnalysis {
  /** Any other analysis, and capital that agrees with the tests, is returned as it is. */
  static PdAnalysis ifNeeded(PdAnalysis analysis, RunData<Portfolio> data, PdModels models) {
    if (!CapitalAnalysis.class.equals(analysis.getClass().getEnclosingClass())) {
      return analysis;
    }
    Optional<String> flag = data.portfolio().inDefault().flag().map(Expression::text);
    boolean needed =
        (flag.isEmpty() || !flag.equals(flagOf(analysis)))
            && data.sum(part -> !part.inDefault().isEmpty(), Boolean::logicalOr);
    return needed ? new CapitalOnFullRatings(analysis, models) : analysis;
  }

  /** The expression over the data by which capital knows who is in default. */
  private static Optional<String> flagOf(PdAnalysis capital) {
    return capital.needs().stream()
        .map(Need::expression)
        .filter(expression -> expression.place().endsWith("capital.in-default"))
        .map(Expression::text)
        .findFirst();
  }

  @Override
  public String subject() {
    return capital.subject();
  }

  @Override
  public void measure(PdRun run, Recorder out) {
    capital.measure(models.ratedInFull(run), out);
  }
}
