package dev.assay.harness.capital.book;

import static dev.assay.catalogue.CapitalMetrics.BOOK_MISSING;

import dev.assay.harness.capital.book.ExposureCounts.Test;
import dev.assay.harness.capital.rules.ExposureClass;
import dev.assay.harness.results.Address;

/** Counts the values that the book lacks where they matter, and says what stood in for them. */
final class MissingExposureValues {
  private final WholeBook whole;
  private final ExposureCounts census;

  private MissingExposureValues(WholeBook whole, ExposureCounts census) {
    this.whole = whole;
    this.census = census;
  }

  static void ask(WholeBook whole, ExposureCounts census) {
    MissingExposureValues blanks = new MissingExposureValues(whole, census);
    blanks.ofObligors();
    blanks.ofFacilities();
    blanks.ofEstimates();
  }

  private void ofObligors() {
    if (whole.isRated()) {
      report("rating", (book, at) -> !book.rating(at).isRated(), "they count as unrated", true);
    }
    ifMapped(ExposureField.SALES, ofClass(ExposureClass.CORPORATE), "they get no SME relief");
    ifMapped(ExposureField.IN_DEFAULT, "they count as performing");
    if (whole.mapping().mayHold(ExposureClass::isFinancial)) {
      always(
          ExposureField.LARGE_OR_UNREGULATED,
          (book, at) -> book.kind(at).isFinancial(),
          "these financials take the higher correlation where the regime has one");
    }
  }

  private void ofFacilities() {
    ifMapped(ExposureField.UNDRAWN, "they count as fully drawn");
    ifMapped(
        ExposureField.CANCELLABLE, MissingExposureValues::isUndrawn, "they count as committed");
    ifMapped(
        ExposureField.ORIGINAL_MATURITY,
        MissingExposureValues::isUndrawn,
        "they count as made for over a year");
    ifMapped(ExposureField.PROVISIONS, "they count as having no provisions");
    if (whole.mapping().mayHold(kind -> kind == ExposureClass.REVOLVING)) {
      always(
          ExposureField.TRANSACTOR,
          ofClass(ExposureClass.REVOLVING),
          "they take the PD floor of revolvers where the regime has one");
    }
    for (ExposureField item : ExposureField.values()) {
      if (item.isCollateral()) {
        ifMapped(item, "they count as having no such collateral");
      }
    }
  }

  private void ofEstimates() {
    if (!whole.has(ExposureField.LGD)) {
      return;
    }
    Test estimated = ExposureBook::hasOwnLgd;
    ifMapped(ExposureField.LGD, "they keep the foundation treatment under the advanced approach");
    always(
        ExposureField.MATURITY,
        estimated.and((book, at) -> !book.kind(at).isRetail() && !book.inDefault(at)),
        whole.has(ExposureField.MATURITY)
            ? "the advanced approach takes 5 years, the longest that counts"
            : "the advanced approach takes the foundation maturity");
    ifMapped(
        ExposureField.CONVERSION_FACTOR,
        estimated.and(MissingExposureValues::isUndrawn),
        "they take the foundation factor");
    always(
        ExposureField.BEST_ESTIMATE,
        estimated.and(ExposureBook::inDefault),
        "their provisions stand in for the loss expected in default");
  }

  private static boolean isUndrawn(ExposureBook book, int exposure) {
    return book.amount(ExposureField.UNDRAWN, exposure) > 0;
  }

  private static Test ofClass(ExposureClass kind) {
    return (book, at) -> book.kind(at) == kind;
  }

  private void ifMapped(ExposureField item, String treatment) {
    ifMapped(item, (book, at) -> true, treatment);
  }

  private void ifMapped(ExposureField item, Test matters, String treatment) {
    if (whole.has(item)) {
      always(item, matters, treatment);
    }
  }

  private void always(ExposureField item, Test matters, String treatment) {
    Test blank = (book, at) -> Double.isNaN(book.value(item, at));
    report(item.key(), blank.and(matters), treatment, whole.has(item));
  }

  private void report(String key, Test lacking, String treatment, boolean mapped) {
    Address at = Address.NONE.variable(key);
    // Every other stand-in errs towards more capital, or is the only reading of a blank.
    boolean warns = key.equals(ExposureField.IN_DEFAULT.key());
    String opening = "No " + key + " is given for";
    census.count(
        lacking,
        count -> {
          if (mapped || count.sum() > 0) {
            census.out.put(BOOK_MISSING, at, count.sum());
          }
          new ExposureCounts.Remark(warns, "capital-missing-value", at, opening, treatment)
              .record(count, census.out);
        });
  }
}
