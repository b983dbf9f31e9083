package dev.assay.harness.capital.impact;

import dev.assay.foundation.parts.Parts;
import dev.assay.harness.capital.book.BookSums;
import dev.assay.harness.capital.book.ExposureBook;
import dev.assay.harness.capital.rules.CapitalCalculator;
import dev.assay.harness.capital.rules.CapitalTotals;
import java.io.Serializable;
import java.util.Optional;

/**
 * One stress on one model.
 *
 * @param name the {@code variable} coordinate
 * @param notches how far agency ratings fall, under the standardised approach
 */
record StressScenario(String name, Move move, int notches, double lgdAddition)
    implements Serializable {
  /** The stressed PD. Within a grade it keeps the PDs' order, and moves all or only the lowest. */
  interface Move extends Serializable {
    double pd(int grade, double pd);
  }

  /** Whether an approach can feel the stress. */
  boolean bearsOn(BookValuation valuation, boolean rated) {
    return valuation.isIrb()
        || (lgdAddition == 0 && (valuation.calculator().usesPds() || (rated && notches > 0)));
  }

  /** The change, if each grade either keeps its PDs or ends with a single one. */
  Optional<BookSums.Sum> changeFromTotals(BookValuation valuation) {
    if (!valuation.isIrb() || lgdAddition > 0) {
      return Optional.empty();
    }
    BookSums.Sum change = new BookSums.Sum(0, 0);
    for (int grade = 0; grade < valuation.ledger().grades().size(); grade++) {
      CapitalTotals totals = valuation.ledger().grade(grade);
      if (totals.exposures() == 0) {
        continue;
      }
      double lowest = move.pd(grade, totals.lowestPd());
      double highest = move.pd(grade, totals.highestPd());
      boolean kept = lowest == totals.lowestPd() && highest == totals.highestPd();
      if (lowest == highest && !kept) {
        change = change.plus(valuation.changeAt(grade, lowest));
      } else if (!kept || (lowest == 0 && highest == 1)) {
        // A multiple leaves PDs of 0 and 1 where they are, and moves all those between.
        return Optional.empty();
      }
    }
    return Optional.of(change);
  }

  /** The job that sums the stressed book exposure by exposure. */
  Parts.Job<ExposureBook, BookSums.Sum> pass(BookValuation valuation) {
    CapitalCalculator stressed =
        valuation.calculator().stressed(valuation.isIrb() ? 0 : notches, lgdAddition);
    int model = valuation.index();
    return book -> BookSums.sum(book, stressed, at -> pd(book, model, at));
  }

  private double pd(ExposureBook book, int model, int exposure) {
    double pd = book.pd(model, exposure);
    return Double.isNaN(pd) ? pd : move.pd(book.grade(model, exposure), pd);
  }
}
