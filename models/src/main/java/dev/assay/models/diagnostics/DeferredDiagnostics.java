package dev.assay.models.diagnostics;

/** Diagnostics that are reported, and if costly computed, only when a run asks for them. */
@FunctionalInterface
public interface DeferredDiagnostics {
  /** Has nothing to report. */
  DeferredDiagnostics NONE = out -> {};

  void report(Diagnostics out);

  default DeferredDiagnostics then(DeferredDiagnostics next) {
    return out -> {
      report(out);
      next.report(out);
    };
  }
}
