package dev.assay.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.catalogue.Catalogue;
import dev.assay.catalogue.Unit;
import dev.assay.harness.quality.DataQualityAnalysis;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Results;
import java.util.ArrayList;
import java.util.List;

/** Holds a run on parts against the local run: counts exactly, and the rest to 1e-9. */
public final class Agreement {

  private Agreement() {}

  public static void assertAgree(Results parts, Results local) {
    List<String> faults = new ArrayList<>();
    boolean withoutIds =
        parts.measures("repeated-rows").isEmpty() && local.measures("sample.obligors").isEmpty();
    List<Measure> wanted =
        local.measures().stream()
            .filter(
                m ->
                    !(withoutIds
                        && DataQualityAnalysis.LOCAL_ONLY.contains(Catalogue.metric(m.metric()))))
            .toList();
    for (Measure expected : wanted) {
      Measure found = parts.measure(expected.metric(), expected.address()).orElse(null);
      if (found == null || !agree(found, expected)) {
        faults.add(expected + " but " + (found == null ? "absent" : found.value()));
      }
    }
    assertThat(faults.stream().limit(15)).isEmpty();
    assertThat(parts.measures()).hasSameSizeAs(wanted);
    assertThat(parts.checks().stream().map(check -> check.status()))
        .containsExactlyElementsOf(local.checks().stream().map(check -> check.status()).toList());
    assertThat(parts.findings().stream().map(Finding::code))
        .containsExactlyInAnyOrderElementsOf(local.findings().stream().map(Finding::code).toList());
    assertThat(parts.provenance().waterfall()).isEqualTo(local.provenance().waterfall());
  }

  private static boolean agree(Measure found, Measure expected) {

    boolean count = Catalogue.metric(found.metric()).unit() == Unit.COUNT;
    if (!found.value().isDefined() || !expected.value().isDefined() || count) {
      return found.value().equals(expected.value());
    }
    double value = expected.value().number();
    return Math.abs(found.value().number() - value) <= 1e-9 * Math.max(1, Math.abs(value));
  }
}
