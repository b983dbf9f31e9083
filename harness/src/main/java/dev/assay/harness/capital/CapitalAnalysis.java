package dev.assay.harness.capital;

import dev.assay.datasets.Need;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.PdSubject;
import dev.assay.harness.run.Recorder;
import java.util.List;
import java.util.Optional;

/** The regulatory capital that each model implies. */
public final class CapitalAnalysis implements PdSubject {

  @Override
  public PdAnalysis configure(Setting suite) {
    if (!suite.get("capital").isPresent()) {
      return (run, out) -> {};
    }
    CapitalSettings settings =
        CapitalSettings.read(suite.get("capital").over(suite.get("data"), List.of("in-default")));
    OneYearPds horizon = OneYearPds.require(suite, settings);
    return new PdAnalysis() {
      @Override
      public List<Need> needs() {
        return settings.book().needs();
      }

      @Override
      public boolean needsOutcomes() {
        return false;
      }

      @Override
      public void requireDistributable() {
        refuseLocalKeys(suite, settings.audit());
      }

      @Override
      public boolean standsAlone() {
        return true;
      }

      @Override
      public void measure(PdRun run, Recorder out) {
        horizon.record(run, out);
        new CapitalAssessment(settings, run, out).record();
      }
    };
  }

  /** A part holds whole obligors of the data, and can see neither other files nor other parts. */
  private static void refuseLocalKeys(Setting suite, boolean audit) {
    Setting capital = suite.get("capital");
    for (String key : List.of("exposures", "cash-flows")) {
      if (capital.get(key).isPresent()) {
        throw capital
            .get(key)
            .error("a distributed run reads no further file. Join it to the data beforehand.");
      }
    }
    if (audit) {
      throw capital
          .get("audit")
          .error("a distributed run writes no line for each exposure. Remove this.");
    }
    if (capital.get("facility").isPresent()) {
      throw capital
          .get("facility")
          .error("a distributed run cannot check these for repeats. Remove this.");
    }
    Optional<String> obligor = capital.optional("obligor", Setting::text);
    if (obligor.isPresent() && !obligor.equals(suite.get("data").optional("id", Setting::text))) {
      throw capital
          .get("obligor")
          .error("a distributed run keeps rows together only by data.id. Remove this.");
    }
  }
}
