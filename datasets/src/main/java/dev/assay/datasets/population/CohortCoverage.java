package dev.assay.datasets.population;

import dev.assay.foundation.Plurals;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;

/**
 * Warns if cohorts miss many of a history's obligors, or of the defaults in the time they cover.
 */
record CohortCoverage(DataSettings settings, RatingEvents events, PopulationInputs inputs) {
  /**
   * A default within one horizon of a counted one, or with no rating since the last, is a repeat.
   */
  void defaults(List<LocalDate> dates, LocalDate until, BitSet countedDefaults) {
    long first = dates.get(0).toEpochDay();
    long last =
        dates.stream()
            .mapToLong(date -> settings.horizon.end(date).toEpochDay())
            .filter(end -> end <= until.toEpochDay())
            .max()
            .orElse(first);
    int missed = 0;
    int neverRated = 0;
    for (int from = 0, to; from < events.order.length; from = to) {
      to = events.end(from);
      boolean rated = false;
      boolean defaulted = false;
      int defaultDay = Integer.MIN_VALUE;
      int countedDay = Integer.MIN_VALUE;
      for (int at = from; at < to; at++) {
        int day = events.day(at);
        if (events.isDefault(at)) {
          countedDay = countedDefaults.get(at) ? day : countedDay;
          boolean repeat = defaulted || day <= endAfter(countedDay);
          if (!repeat && day > first && day <= last) {
            missed++;
            neverRated += rated ? 0 : 1;
          }
          defaulted = true;
          defaultDay = day;
        } else if (!events.isWithdrawal(at)) {
          rated = true;
          defaulted &= day == defaultDay || settings.absorbing;
        }
      }
    }
    if (EventFilter.isLarge(missed, (long) missed + countedDefaults.cardinality())) {
      inputs.warn(
          "defaults-in-no-cohort",
          "The cohorts count "
              + Plurals.of(countedDefaults.cardinality(), "default")
              + " and miss "
              + Plurals.of(missed)
              + " in the time that they cover, because the obligor was in no cohort within one"
              + " horizon before. Of those, "
              + Plurals.of(neverRated)
              + " had no earlier rating at all: check that data.id is written alike in all events."
              + " To catch the others, set data.history.every to a shorter time.");
    }
  }

  void obligors(int inNoCohort, int obligors) {
    if (EventFilter.isLarge(inNoCohort, obligors)) {
      inputs.warn(
          "obligors-in-no-cohort",
          "No cohort holds "
              + Plurals.of(inNoCohort)
              + " of the "
              + Plurals.of(obligors, "obligor")
              + " in the history: on every cohort date they were not yet rated, withdrawn or in"
              + " default. Check data.history.start, data.history.every and data.observed-until.");
    }
  }

  private long endAfter(int day) {
    return day == Integer.MIN_VALUE
        ? day
        : settings.horizon.end(LocalDate.ofEpochDay(day)).toEpochDay();
  }
}
