package dev.assay.datasets.target;

import dev.assay.datasets.Expression;
import dev.assay.datasets.population.DataSettings;
import dev.assay.datasets.population.KeptRows;
import dev.assay.datasets.population.RemovedRows;
import dev.assay.datasets.population.Target;
import dev.assay.datasets.population.TargetRows;
import dev.assay.datasets.population.Waterfall;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Default within the horizon, as a suite defines it.
 *
 * @param outcome absent if the suite defines none
 * @param inDefault the flag of those in default at the start of the period
 * @param suppliedPds where a PD of exactly 1 shows default, if there is no such flag
 * @param technical the flag of the defaults that are not real ones
 * @param absorbing whether an obligor is counted no more after its first default
 */
public record DefaultTarget(
    @Nullable Expression outcome,
    @Nullable Expression inDefault,
    List<DefaultDefinition.SuppliedPd> suppliedPds,
    @Nullable Expression technical,
    boolean absorbing)
    implements Target<Portfolio> {

  public static DefaultTarget read(DataSettings settings, DefaultDefinition definition) {
    Expression outcome =
        settings.hasHistory() ? settings.outcomeOfHistory() : settings.expression("default");
    Expression declared = settings.expression("in-default");
    if (settings.isAbsorbing() && (!settings.isPanel() || outcome == null)) {
      throw settings
          .get("absorbing")
          .error("this needs a panel with outcomes. Set data.id, data.period and data.default.");
    }
    return new DefaultTarget(
        outcome,
        declared == null ? definition.inDefault() : declared,
        definition.suppliedPds(),
        definition.technical(),
        settings.isAbsorbing());
  }

  @Override
  public boolean isDefined() {
    return outcome != null;
  }

  @Override
  public List<Expression> expressions() {
    return Stream.<@Nullable Expression>of(outcome, inDefault, technical)
        .filter(Objects::nonNull)
        .toList();
  }

  @Override
  public TargetRows<Portfolio> read(KeptRows kept, RemovedRows removed) {
    return new DefaultRows(this, kept, removed);
  }

  @Override
  public String adviceOnEmptySample(Waterfall waterfall) {
    return waterfall.headcount(Waterfall.IN_DEFAULT).orElse(Waterfall.Headcount.NONE).observations()
            > 0
        ? "Check data.default, and say who is in default with data.in-default."
        : "Check data.default.";
  }
}
