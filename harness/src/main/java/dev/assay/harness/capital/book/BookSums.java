package dev.assay.harness.capital.book;

import dev.assay.datasets.InputException;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.population.Segmentation;
import dev.assay.foundation.RowBlocks;
import dev.assay.harness.capital.rules.CapitalCalculator;
import dev.assay.harness.capital.rules.CapitalCharge;
import dev.assay.harness.capital.rules.Exposure;
import dev.assay.harness.capital.rules.IrbFunctionCache;
import dev.assay.harness.capital.rules.NotCovered;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Sums over a book, in fixed blocks so that the number of threads changes no bit. */
public final class BookSums {
  /** So many exposures, a whole number of blocks, are merged at a time to bound the memory. */
  private static final int WAVE = 1 << 20;

  private BookSums() {}

  /** A book's RWA and expected loss. */
  public record Sum(double rwa, double expectedLoss) implements Serializable {
    public Sum plus(Sum other) {
      return new Sum(rwa + other.rwa, expectedLoss + other.expectedLoss);
    }
  }

  /** A ledger that is wanted, of the model with this index among those fitted. */
  public record Request(CapitalCalculator calculator, int model) implements Serializable {}

  /**
   * The totals for each request, in one pass. Neighbouring requests share a charge where they can.
   *
   * @throws InputException naming the first exposure that the rules do not cover
   */
  public static List<CapitalTotalsByGroup> ledgers(ExposureBook book, List<Request> requests) {
    List<CapitalTotalsByGroup> ledgers = List.of(empty(book, requests));
    try {
      for (long start = 0; start < book.size(); start += WAVE) {
        int first = (int) start;
        for (CapitalTotalsByGroup[] block :
            RowBlocks.map(
                Math.min(WAVE, book.size() - first),
                (from, to) -> block(book, requests, first + from, first + to))) {
          for (int i = 0; i < block.length; i++) {
            ledgers.get(i).merge(block[i]);
          }
        }
      }
    } catch (NotCovered any) {
      requests.forEach(r -> refuseFirstGap(book, r.calculator, at -> book.pd(r.model, at)));
      throw any;
    }
    return ledgers;
  }

  private static CapitalTotalsByGroup[] empty(ExposureBook book, List<Request> requests) {
    List<String> labels = new ArrayList<>();
    for (Segmentation segmentation : book.segmentations()) {
      for (int level = 0; level < segmentation.values().levels().size(); level++) {
        labels.add(segmentation.label(level));
      }
    }
    return requests.stream()
        .map(request -> new CapitalTotalsByGroup(book.gradeNames(request.model), labels))
        .toArray(CapitalTotalsByGroup[]::new);
  }

  private static CapitalTotalsByGroup[] block(
      ExposureBook book, List<Request> wanted, int from, int to) {
    Request[] requests = wanted.toArray(Request[]::new);
    CapitalTotalsByGroup[] ledgers = empty(book, wanted);
    TextColumn[] segments =
        book.segmentations().stream().map(Segmentation::values).toArray(TextColumn[]::new);
    IrbFunctionCache memo = IrbFunctionCache.forMany();
    for (int at = from; at < to; at++) {
      post(book, at, requests, segments, ledgers, memo);
    }
    return ledgers;
  }

  @SuppressWarnings("ReferenceEquality") // A charge is shared only within one calculator.
  private static void post(
      ExposureBook book,
      int at,
      Request[] requests,
      TextColumn[] segments,
      CapitalTotalsByGroup[] ledgers,
      IrbFunctionCache memo) {
    double count = book.count(at);
    Exposure exposure = book.exposure(at);
    CapitalCharge charge = null;
    for (int i = 0; i < requests.length; i++) {
      CapitalCalculator calculator = requests[i].calculator;
      if (charge == null || calculator.usesPds() || calculator != requests[i - 1].calculator) {
        charge = calculator.charge(exposure, book.pd(requests[i].model, at), memo);
      }
      ledgers[i].add(book.grade(requests[i].model, at), count, exposure, charge);
      int first = 0;
      for (TextColumn segment : segments) {
        ledgers[i].addToSegment(first + segment.code(book.row(at)), count, exposure, charge);
        first += segment.levels().size();
      }
    }
  }

  /**
   * The book with these PDs, by exposure. With a model's own PDs it equals {@link
   * CapitalTotalsByGroup#whole} to the last bit.
   *
   * @throws InputException naming the first exposure that the rules do not cover
   */
  public static Sum sum(ExposureBook book, CapitalCalculator calculator, IntToDoubleFunction pds) {
    RowBlocks.Job<Sum> job =
        (from, to) -> {
          IrbFunctionCache memo = IrbFunctionCache.forMany();
          double rwa = 0;
          double loss = 0;
          for (int at = from; at < to; at++) {
            CapitalCharge charge =
                calculator.charge(book.exposure(at), pds.applyAsDouble(at), memo);
            rwa += book.count(at) * charge.rwa();
            loss += charge.hasExpectedLoss() ? book.count(at) * charge.expectedLoss() : 0;
          }
          return new Sum(rwa, loss);
        };
    try {
      return RowBlocks.map(book.size(), job).stream().reduce(new Sum(0, 0), Sum::plus);
    } catch (NotCovered any) {
      refuseFirstGap(book, calculator, pds);
      throw any;
    }
  }

  /** The sum of a value over the exposures. */
  static double total(ExposureBook book, IntToDoubleFunction value) {
    RowBlocks.Job<Double> job =
        (from, to) -> {
          double sum = 0;
          for (int at = from; at < to; at++) {
            double one = value.applyAsDouble(at);
            sum += one == 0 ? 0 : book.count(at) * one;
          }
          return sum;
        };
    return RowBlocks.map(book.size(), job).stream().reduce(0.0, Double::sum);
  }

  /** Any thread may meet a gap first, so the one to report is found again in row order. */
  private static void refuseFirstGap(
      ExposureBook book, CapitalCalculator calculator, IntToDoubleFunction pds) {
    IrbFunctionCache memo = IrbFunctionCache.forMany();
    for (int at = 0; at < book.size(); at++) {
      try {
        calculator.charge(book.exposure(at), pds.applyAsDouble(at), memo);
      } catch (NotCovered first) {
        throw new InputException(book.place(at) + ": " + first.getMessage(), first);
      }
    }
  }
}
