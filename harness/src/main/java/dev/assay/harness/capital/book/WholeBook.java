package dev.assay.harness.capital.book;

import dev.assay.foundation.parts.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** A book wherever its rows lie, with what is known of it without looking at them. */
public final class WholeBook {
  private final Parts<ExposureBook> parts;
  private final ExposureMapping mapping;
  private final AsOf asOf;
  private final boolean hasCashFlows;

  WholeBook(Parts<ExposureBook> parts, ExposureMapping mapping, AsOf asOf, boolean hasCashFlows) {
    this.parts = parts;
    this.mapping = mapping;
    this.asOf = asOf;
    this.hasCashFlows = hasCashFlows;
  }

  /** Each part holds whole obligors, and may be empty. */
  public Parts<ExposureBook> parts() {
    return parts;
  }

  /** The result of each job over the whole book, all in one visit to each part. */
  public <T> List<T> each(List<Parts.Job<ExposureBook, T>> jobs, Parts.Join<T, T, T> merge) {
    return each(parts, jobs, merge);
  }

  /** The same over any parts. */
  public static <P, T> List<T> each(
      Parts<P> parts, List<Parts.Job<P, T>> jobs, Parts.Join<T, T, T> merge) {
    if (jobs.isEmpty()) {
      return List.of();
    }
    List<Parts.Job<P, T>> sent = List.copyOf(jobs);
    return parts.sum(part -> sent.stream().map(job -> job.run(part)).toList(), pairwise(merge));
  }

  /** The totals for each request. */
  public List<CapitalTotalsByGroup> ledgers(List<BookSums.Request> requests) {
    List<BookSums.Request> sent = List.copyOf(requests);
    return parts.sum(part -> BookSums.ledgers(part, sent), pairwise(CapitalTotalsByGroup::merge));
  }

  private static <T> Parts.Join<List<T>, List<T>, List<T>> pairwise(Parts.Join<T, T, T> merge) {
    return (first, second) -> {
      List<T> merged = new ArrayList<>();
      for (int i = 0; i < first.size(); i++) {
        merged.add(merge.run(first.get(i), second.get(i)));
      }
      return merged;
    };
  }

  /** The year that fixes phase-ins, if the book has a date. */
  public OptionalInt year() {
    return asOf.year();
  }

  /** Whether the suite gives this item, as a column or otherwise. */
  public boolean has(ExposureField item) {
    return mapping.columns().containsKey(item)
        || (item == ExposureField.PROVISIONS && mapping.policy() != null)
        || (item == ExposureField.MATURITY && hasCashFlows);
  }

  /** Whether the suite gives agency ratings. */
  public boolean isRated() {
    return !mapping.ratings().isEmpty();
  }

  ExposureMapping mapping() {
    return mapping;
  }
}
