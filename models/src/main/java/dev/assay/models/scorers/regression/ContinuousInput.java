package dev.assay.models.scorers.regression;

import dev.assay.models.inputs.DesignMatrix;
import dev.assay.models.inputs.FractionalPowers;
import dev.assay.models.inputs.NumberInput;
import dev.assay.models.likelihood.BinaryResponse;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A numeric input with enough values for its shape to be studied.
 *
 * @param low its lowest in-sample value, once prepared
 */
record ContinuousInput(NumberInput input, double low, double high) {
  private static final int LEAST_VALUES = 4;

  static Optional<ContinuousInput> of(DesignMatrix.InputTerms part, BinaryResponse response) {
    if (!(part.input() instanceof NumberInput input) || input.isWeightOfEvidence()) {
      return Optional.empty();
    }
    double[] values = input.prepared(part.values());
    Supplier<DoubleStream> fitted =
        () ->
            IntStream.range(0, values.length)
                .filter(response::uses)
                .mapToDouble(row -> values[row]);
    if (fitted.get().distinct().limit(LEAST_VALUES).count() < LEAST_VALUES) {
      return Optional.empty();
    }
    DoubleSummaryStatistics range = fitted.get().summaryStatistics();
    return Optional.of(new ContinuousInput(input, range.getMin(), range.getMax()));
  }

  /** Nothing if all values are positive; else what lifts the lowest to a twentieth of the range. */
  double shift() {
    return low > 0
        ? 0
        : new BigDecimal((high - low) / 20 - low)
            .round(new MathContext(12))
            .round(new MathContext(2, RoundingMode.CEILING))
            .doubleValue();
  }

  /** Held to the fitted range, outside which powers run wild or are undefined. */
  NumberInput raisedTo(List<Double> powers) {
    return input.within(low, high).with(new FractionalPowers(shift(), powers));
  }
}
