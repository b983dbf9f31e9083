package dev.assay.harness.pd.run;

import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.Portfolio;
import dev.assay.harness.run.Subject;

/** An area of the validation of PD models. */
public interface PdSubject extends Subject<Portfolio, PdRun> {
  @Override
  PdAnalysis configure(Setting suite);
}
