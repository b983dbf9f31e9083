package dev.assay.models.scale;

import static dev.assay.catalogue.ModellingMetrics.SCALE_PD;
import static dev.assay.catalogue.ModellingMetrics.SCALE_UPPER_PD;
import static dev.assay.catalogue.ModellingMetrics.SCALE_UPPER_RISK;

import dev.assay.catalogue.Metric;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.CutPointIndex;
import dev.assay.foundation.RowBlocks;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.diagnostics.ModelJson;
import dev.assay.models.keys.ScaleKeys;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Grades, safest first, with the bounds between them and their PDs where it has those. */
public final class RatingScale implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The grade of a value that is missing. */
  public static final int NONE = -1;

  /** The most grades that a scale may have. */
  public static final int MOST_GRADES = 1000;

  private final List<String> names;
  private final double @Nullable [] bounds;
  private final double @Nullable [] pds;

  /**
   * Wraps the arrays without copying them.
   *
   * @param bounds the upper bound of each grade but the last; null if grades are given, not cut
   */
  public RatingScale(List<String> names, double @Nullable [] bounds, double @Nullable [] pds) {
    this.names = List.copyOf(names);
    this.bounds = bounds;
    this.pds = pds;
  }

  /** Reads a list of names, or of mappings with {@code name}, {@code up-to} and {@code pd}. */
  public static RatingScale read(Setting grades) {
    List<Setting> items = grades.items();
    if (items.isEmpty() || items.size() > MOST_GRADES) {
      throw grades.error("there are " + items.size() + " grades. List 1 to " + MOST_GRADES + ".");
    }
    List<String> names = new ArrayList<>();
    for (Setting item : items) {
      Setting name = item.isMapping() ? item.allow(ScaleKeys.GRADE).get("name") : item;
      if (names.contains(name.text())) {
        throw name.error("grade \"" + name.text() + "\" is listed twice. List it once.");
      }
      names.add(name.text());
    }
    return new RatingScale(names, readBounds(items), readPds(items));
  }

  private static double @Nullable [] readBounds(List<Setting> items) {
    if (items.size() > 1 && !given(items, "up-to")) {
      return null;
    }
    double[] bounds = new double[items.size() - 1];
    for (int i = 0; i < bounds.length; i++) {
      Setting bound = items.get(i).get("up-to");
      bounds[i] = bound.number();
      if (i > 0 && bounds[i] <= bounds[i - 1]) {
        throw bound.error(
            bound.text() + " is not above the bound before it. List the safest grade first.");
      }
    }
    return bounds;
  }

  private static double @Nullable [] readPds(List<Setting> items) {
    return given(items, "pd")
        ? items.stream().mapToDouble(item -> item.get("pd").number(0, 1)).toArray()
        : null;
  }

  private static boolean given(List<Setting> items, String key) {
    return items.stream().anyMatch(item -> item.isMapping() && item.get(key).isPresent());
  }

  public List<String> names() {
    return names;
  }

  public Optional<double[]> bounds() {
    return Optional.ofNullable(bounds);
  }

  public Optional<double[]> pds() {
    return Optional.ofNullable(pds);
  }

  RatingScale withPds(double[] gradePds) {
    return new RatingScale(names, bounds, gradePds);
  }

  /** The grade of each value, or {@link #NONE}. The scale must have bounds. */
  public int[] grades(double[] values) {
    CutPointIndex cuts = new CutPointIndex(bounds().orElseThrow());
    int[] grades = new int[values.length];
    RowBlocks.each(
        values.length,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            grades[row] = Double.isNaN(values[row]) ? NONE : cuts.group(values[row]);
          }
        });
    return grades;
  }

  /** The grades as {@link #read} reads them. */
  public List<ModelJson> json() {
    List<ModelJson> grades = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      grades.add(
          ModelJson.EMPTY
              .with("name", names.get(i))
              .with("up-to", at(bounds, i))
              .with("pd", at(pds, i)));
    }
    return grades;
  }

  /** Reports each grade's PD, and its upper bound, which is a PD or else a score. */
  public DeferredDiagnostics diagnostics(boolean onPds) {
    Metric boundMetric = onPds ? SCALE_UPPER_PD : SCALE_UPPER_RISK;
    return out -> {
      for (int i = 0; i < names.size(); i++) {
        if (!Double.isNaN(at(bounds, i))) {
          out.grade(names.get(i)).measure(boundMetric, at(bounds, i));
        }
        if (!Double.isNaN(at(pds, i))) {
          out.grade(names.get(i)).measure(SCALE_PD, at(pds, i));
        }
      }
    };
  }

  private static double at(double @Nullable [] values, int index) {
    return values == null || index >= values.length ? Double.NaN : values[index];
  }
}
