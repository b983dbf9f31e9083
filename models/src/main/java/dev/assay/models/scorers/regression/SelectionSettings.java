package dev.assay.models.scorers.regression;

import dev.assay.datasets.settings.Setting;
import dev.assay.models.keys.RegressionKeys;

/**
 * A model's {@code select}.
 *
 * @param enter the p-value under which an input is added
 * @param stay the p-value over which an input is dropped
 */
record SelectionSettings(Method method, Criterion by, double enter, double stay) {
  enum Method {
    FORWARD,
    BACKWARD,
    STEPWISE
  }

  enum Criterion {
    AIC,
    BIC,
    P_VALUE
  }

  static SelectionSettings read(Setting select) {
    Criterion by =
        select.optional("by", word -> word.choice(Criterion.class)).orElse(Criterion.AIC);
    select.allow(
        by == Criterion.P_VALUE
            ? RegressionKeys.SELECT
            : RegressionKeys.SELECT.only("method", "by"));
    double enter = select.optional("enter", Setting::number).orElse(0.05);
    Method method =
        select.optional("method", word -> word.choice(Method.class)).orElse(Method.STEPWISE);
    double least = method == Method.STEPWISE ? enter : 0;
    double stay = select.optional("stay", level -> level.number(least, 1)).orElse(enter);
    return new SelectionSettings(method, by, enter, stay);
  }
}
