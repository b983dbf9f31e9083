package dev.assay.harness.pd.calibration;

import static dev.assay.catalogue.CalibrationMetrics.CALIBRATION_INTERCEPT;
import static dev.assay.catalogue.CalibrationMetrics.CALIBRATION_INTERCEPT_SE;
import static dev.assay.catalogue.CalibrationMetrics.CALIBRATION_SLOPE;
import static dev.assay.catalogue.CalibrationMetrics.CALIBRATION_SLOPE_SE;

import dev.assay.catalogue.Unit;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.population.Segmentation;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.Parallel;
import dev.assay.foundation.RowBlocks;
import dev.assay.foundation.parts.Merges;
import dev.assay.harness.pd.calibration.CalibrationLine.Estimate;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.RunPart;
import dev.assay.models.prediction.Ratings;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The calibration slope and intercept on each observation's own PD, for every sample and segment.
 * One pass over the rows serves them all, unless a slope needs finer bins.
 */
final class CalibrationSlopeMeasures {
  private static final int WHOLE = -1;
  private static final int FINER = 6;

  /** The pooled rows of one model on one sample: the whole, or some levels of a segmentation. */
  private record Request(int model, int sample, int segmentation, BitSet levels)
      implements Serializable {}

  private record Fit(Estimate intercept, Estimate slope, double certain, double contradicted) {
    static Fit of(LogOddsBins bins) {
      CalibrationLine line = bins.line();
      return new Fit(line.intercept(), line.slope(), bins.certain(), bins.contradicted());
    }
  }

  private final PdRun run;
  private final List<Address> wanted = new ArrayList<>();
  private final Map<Address, Fit> fits = new HashMap<>();

  private CalibrationSlopeMeasures(PdRun run) {
    this.run = run;
    for (RatedModel model : run.models()) {
      run.samples().stream()
          .flatMap(sample -> model.slices(sample).stream())
          .filter(slice -> model.ratings().hasPds() && !slice.grades().total().isEmpty())
          .map(Slice::address)
          .forEach(wanted::add);
    }
  }

  static void measure(PdRun run, Recorder out) {
    CalibrationSlopeMeasures lines = new CalibrationSlopeMeasures(run);
    List<Address> open = lines.wanted;
    for (int bits = LogOddsBins.COARSEST;
        bits <= LogOddsBins.FINEST && !open.isEmpty();
        bits += FINER) {
      open = lines.fit(open, bits);
    }
    lines.wanted.forEach(at -> record(at, Objects.requireNonNull(lines.fits.get(at)), out));
  }

  /** Fits the lines at these addresses, and returns those that need finer bins. */
  private List<Address> fit(List<Address> open, int bits) {
    List<Address> order = new ArrayList<>();
    List<Request> requests = requests(Set.copyOf(open), order);
    List<LogOddsBins> bins =
        run.parts()
            .sum(
                part ->
                    Parallel.map(requests, request -> tally(part, request, bits)).stream()
                        .flatMap(List::stream)
                        .toList(),
                Merges.each(LogOddsBins::merge));
    List<Fit> found = Parallel.map(bins, Fit::of);
    List<Address> coarse = new ArrayList<>();
    for (int i = 0; i < order.size(); i++) {
      fits.put(order.get(i), found.get(i));
      if (found.get(i).slope().equals(CalibrationLine.TOO_COARSE)) {
        coarse.add(order.get(i));
      }
    }
    return coarse;
  }

  /** What to tally for the open addresses, which are added to the list in the tallies' order. */
  private List<Request> requests(Set<Address> open, List<Address> order) {
    List<Request> requests = new ArrayList<>();
    for (int model = 0; model < run.models().size(); model++) {
      for (int sample = 0; sample < run.samples().size(); sample++) {
        Address whole = run.models().get(model).address().sample(run.samples().get(sample).name());
        for (int by = WHOLE; by < run.portfolio().segmentations().size(); by++) {
          List<Address> addresses = addresses(whole, by);
          BitSet levels = new BitSet();
          for (int level = 0; level < addresses.size(); level++) {
            if (open.contains(addresses.get(level))) {
              levels.set(level);
              order.add(addresses.get(level));
            }
          }
          if (!levels.isEmpty()) {
            requests.add(new Request(model, sample, by, levels));
          }
        }
      }
    }
    return requests;
  }

  private List<Address> addresses(Address whole, int segmentation) {
    if (segmentation == WHOLE) {
      return List.of(whole);
    }
    Segmentation segments = run.portfolio().segmentations().get(segmentation);
    return IntStream.range(0, segments.values().levels().size())
        .mapToObj(level -> whole.segment(segments.label(level)))
        .toList();
  }

  /** One thread takes all the rows of a request in order, so the sums never differ by a bit. */
  private static List<LogOddsBins> tally(
      RunPart<Portfolio, RatedModel> part, Request request, int bits) {
    LogOddsBins[] bins = new LogOddsBins[request.levels.length()];
    Arrays.setAll(bins, level -> new LogOddsBins(bits));
    boolean[] chosen = new boolean[bins.length];
    request.levels.stream().forEach(level -> chosen[level] = true);
    TextColumn segments =
        request.segmentation == WHOLE
            ? null
            : part.portfolio().segmentations().get(request.segmentation).values();
    Ratings ratings = part.models().get(request.model).ratings();
    int[] rows = part.pooling(part.samples().get(request.sample)).rows();
    for (int from = 0; from < rows.length; from += RowBlocks.STRETCH) {
      add(ratings, part.portfolio().outcomes(), segments, rows, from, chosen, bins);
    }
    return request.levels.stream().mapToObj(level -> bins[level]).toList();
  }

  /** Tallies one stretch of the rows. */
  private static void add(
      Ratings ratings,
      Outcomes outcomes,
      @Nullable TextColumn segments,
      int[] rows,
      int from,
      boolean[] chosen,
      LogOddsBins[] bins) {
    int[] grades = ratings.grades();
    for (int i = from, to = Math.min(rows.length, from + RowBlocks.STRETCH); i < to; i++) {
      int row = rows[i];
      int level = segments == null ? 0 : segments.code(row);
      if (grades[row] != Ratings.UNSCORED && level < chosen.length && chosen[level]) {
        bins[level].add(ratings.pd(row), outcomes.count(row), outcomes.defaults(row));
      }
    }
  }

  private static void record(Address address, Fit fit, Recorder out) {
    fit.intercept.record(CALIBRATION_INTERCEPT, CALIBRATION_INTERCEPT_SE, address, out);
    fit.slope.record(CALIBRATION_SLOPE, CALIBRATION_SLOPE_SE, address, out);
    if (fit.certain == 0) {
      return;
    }
    String text =
        "Observations with a PD of 0 or 1 have no log-odds, so the calibration slope and intercept"
            + " leave them out: "
            + Unit.COUNT.format(fit.certain)
            + " here."
            + (fit.contradicted == 0
                ? ""
                : " For "
                    + Unit.COUNT.format(fit.contradicted)
                    + " of them, the outcome was one that the PD calls impossible.");
    out.caveat(CALIBRATION_INTERCEPT, address, text);
    out.caveat(CALIBRATION_SLOPE, address, text);
    if (address.has(Coordinate.SEGMENT)) {
      return;
    }
    if (fit.contradicted > 0) {
      out.warning("pd-without-log-odds", address, text);
    } else {
      out.note("pd-without-log-odds", address, text);
    }
  }
}
