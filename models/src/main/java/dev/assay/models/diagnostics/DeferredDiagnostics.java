package dev.assay.models.diagnostics;

/** Findings that are told, and if costly worked out, only when a report asks for them. */
@FunctionalInterface
public interface DeferredDiagnostics {
  /** Has nothing to tell. */
  DeferredDiagnostics NONE = out -> {};

  void tell(Diagnostics out);

  default DeferredDiagnostics then(DeferredDiagnostics next) {
    return out -> {
      tell(out);
      next.tell(out);
    };
  }
}
