package dev.assay.harness.capital.book;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.capital.rules.AgencyRating;
import dev.assay.harness.capital.rules.ExposureClass;
import dev.assay.harness.capital.rules.RatingTable;
import dev.assay.harness.keys.CapitalKeys;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where a suite says that each fact about an exposure is found.
 *
 * @param fixedClass the class of every exposure, unless a column gives it
 * @param policy provisions as a share of the drawn amount, by rating
 * @param unit euros in one of the data's units of money
 */
record ExposureMapping(
    Map<ExposureField, Source> columns,
    List<Source> ratings,
    ExposureClass fixedClass,
    @Nullable RatingTable policy,
    double unit)
    implements Serializable {
  private static final String RATING = "rating";

  /** An expression over the suite's data, or over its file of exposures. */
  record Source(Expression expression, boolean inExposures) implements Serializable {}

  static ExposureMapping read(Setting capital) {
    Setting exposures = capital.get("exposures");
    capital.get(ExposureField.COLLATERAL).allow(CapitalKeys.COLLATERAL);
    exposures.get(ExposureField.COLLATERAL).allow(CapitalKeys.COLLATERAL);
    Map<ExposureField, Source> columns = new EnumMap<>(ExposureField.class);
    ExposureClass fixedClass = ExposureClass.CORPORATE;
    RatingTable policy = null;
    for (ExposureField item : ExposureField.values()) {
      boolean inExposures = item.in(exposures).isPresent();
      if (inExposures && item.in(capital).isPresent()) {
        throw item.in(capital).error("this is also given under exposures. Keep one of the two.");
      }
      Setting value = item.in(inExposures ? exposures : capital);
      if (!value.isPresent()) {
        continue;
      }
      if (item == ExposureField.PROVISIONS && value.isMapping()) {
        policy = policy(value);
      } else if (item == ExposureField.CLASS && ExposureClass.keys().contains(value.text())) {
        fixedClass = value.choice(ExposureClass.class);
      } else if (item.kind == ExposureField.Kind.AMOUNT && exposures.isPresent() && !inExposures) {
        throw value.error(
            "here the amount would be repeated for each of an obligor's facilities."
                + " Move it under exposures.");
      } else {
        columns.put(item, new Source(value.expression(), inExposures));
      }
    }
    if (!columns.containsKey(ExposureField.EAD)) {
      throw ExposureField.EAD
          .in(exposures.isPresent() ? exposures : capital)
          .error("this is missing. Name the column that holds the amount of each exposure.");
    }
    List<Source> ratings = new ArrayList<>();
    capital.get(RATING).items().forEach(one -> ratings.add(new Source(one.expression(), false)));
    exposures.get(RATING).items().forEach(one -> ratings.add(new Source(one.expression(), true)));
    double unit = capital.optional("unit", Setting::number).orElse(1.0);
    return new ExposureMapping(columns, ratings, fixedClass, policy, unit);
  }

  private static RatingTable policy(Setting value) {
    RatingTable policy = RatingTable.read(value);
    if (!policy.lists(AgencyRating.at(0)) || !policy.lists(AgencyRating.UNRATED)) {
      throw value.error(
          "a policy must cover every exposure. Give rates for AAA and for unrated;"
              + " each rating listed opens a band that runs down to the next.");
    }
    return policy;
  }

  /** Whether any collateral is mapped. */
  boolean isSecured() {
    return columns.keySet().stream().anyMatch(ExposureField::isCollateral);
  }

  /** Whether any exposure may be of a class that passes the test. */
  boolean mayHold(Predicate<ExposureClass> test) {
    return columns.containsKey(ExposureField.CLASS) || test.test(fixedClass);
  }

  /** What is read from the file of exposures, or else from the suite's data. */
  List<Need> needs(boolean inExposures) {
    List<Need> needs = new ArrayList<>();
    columns.forEach(
        (item, source) -> {
          if (source.inExposures == inExposures) {
            needs.add(new Need(source.expression, item.use()));
          }
        });
    ratings.stream()
        .filter(source -> source.inExposures == inExposures)
        .forEach(source -> needs.add(Need.labels(source.expression)));
    return needs;
  }
}
