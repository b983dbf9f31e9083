package dev.assay.harness.pd.discrimination;

import dev.assay.harness.results.Value;

/** The ECB's one-sided test that an AUC has not fallen from an initial value, taken as fixed. */
public final class AucDrop {
  private AucDrop() {}

  /** The initial AUC less the current one. */
  public static Value drop(Value initial, Value current) {
    if (initial instanceof Value.Undefined undefined) {
      return Value.undefined("the initial AUC is undefined: " + undefined.reason());
    }
    return current.map(auc -> initial.number() - auc);
  }

  /** 1 - Φ(drop / se), the standard error being that of the current AUC. */
  public static Value pValue(Value drop, Value standardError) {
    return drop.flatMap(
        fall ->
            standardError.flatMap(
                se ->
                    se == 0 && fall == 0
                        ? Value.undefined("the AUC is unchanged and has no variance")
                        : Value.of(DeLong.upperTail(fall / se))));
  }
}
