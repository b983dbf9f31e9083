package dev.assay.harness.gate;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Rule;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the measures that a rule means. */
final class RuleScope {
  private RuleScope() {}

  /** One model and sample that a rule covers, with its measures there; there may be none. */
  record Target(Address address, List<Measure> measures) {}

  static List<Target> of(Rule rule, List<Measure> ofMetric, Outline outline) {
    Address where = rule.where();
    if (!where.has(Coordinate.AGAINST) && carry(ofMetric, Coordinate.AGAINST)) {
      boolean always = ofMetric.stream().allMatch(m -> m.address().has(Coordinate.AGAINST));
      where = always ? where.against(outline.champion()) : where;
    }
    List<Target> targets = new ArrayList<>();
    for (Address withModel : models(where, ofMetric, outline)) {
      for (Address address : samples(withModel, ofMetric, outline)) {
        Address dated = dated(address, ofMetric, outline);
        targets.add(new Target(dated, coarsest(dated, ofMetric)));
      }
    }
    return targets;
  }

  private static List<Address> models(Address where, List<Measure> ofMetric, Outline outline) {
    String model = where.get(Coordinate.MODEL);
    if (model == null) {
      boolean modelless = !ofMetric.isEmpty() && !carry(ofMetric, Coordinate.MODEL);
      return List.of(modelless ? where : where.with(Coordinate.MODEL, outline.champion()));
    }
    List<String> names = outline.models().stream().map(Outline.Model::name).toList();
    if (names.contains(model)
        || !(model.equals(RuleSelectors.EACH) || model.equals(RuleSelectors.CHALLENGERS))) {
      return List.of(where);
    }
    boolean challengersOnly =
        model.equals(RuleSelectors.CHALLENGERS) || where.has(Coordinate.AGAINST);
    List<Address> each =
        names.stream()
            .filter(name -> !(challengersOnly && name.equals(outline.champion())))
            .filter(name -> !name.equals(where.get(Coordinate.AGAINST)))
            .map(name -> where.with(Coordinate.MODEL, name))
            .toList();
    return each.isEmpty() ? List.of(where) : each;
  }

  private static List<Address> samples(Address where, List<Measure> ofMetric, Outline outline) {
    String sample = where.get(Coordinate.SAMPLE);
    boolean heldOut =
        sample == null
            ? ofMetric.isEmpty() || carry(ofMetric, Coordinate.SAMPLE)
            : sample.equals(RuleSelectors.HELD_OUT);
    return heldOut ? heldOut(outline).stream().map(where::sample).toList() : List.of(where);
  }

  private static Address dated(Address where, List<Measure> ofMetric, Outline outline) {
    if (!RuleSelectors.LAST.equals(where.get(Coordinate.PERIOD))) {
      return where;
    }
    if (outline.periods().isEmpty()) {
      return where.with(Coordinate.PERIOD, null);
    }
    return coarsest(where.period(RuleSelectors.EACH), ofMetric).stream()
        .mapToInt(measure -> outline.periods().indexOf(measure.address().get(Coordinate.PERIOD)))
        .filter(index -> index >= 0)
        .boxed()
        .max(Integer::compare)
        .map(index -> where.period(outline.periods().get(index)))
        .orElse(where);
  }

  private static List<String> heldOut(Outline outline) {
    List<String> samples = outline.samples();
    return samples.size() == 1 ? samples : samples.subList(1, samples.size());
  }

  /**
   * The matching measures that have the fewest further coordinates: the portfolio's figure and not
   * each grade's, unless the metric exists only by grade.
   */
  private static List<Measure> coarsest(Address where, List<Measure> ofMetric) {
    List<Measure> matching = ofMetric.stream().filter(m -> matches(where, m.address())).toList();
    Set<Set<Coordinate>> shapes =
        matching.stream().map(RuleScope::shape).collect(Collectors.toSet());
    Set<Set<Coordinate>> least =
        shapes.stream()
            .filter(
                shape -> shapes.stream().noneMatch(s -> !s.equals(shape) && shape.containsAll(s)))
            .collect(Collectors.toSet());
    return matching.stream().filter(measure -> least.contains(shape(measure))).toList();
  }

  /** Whether the address has every coordinate that the selector names, with a fitting value. */
  static boolean matches(Address selector, Address address) {
    for (Coordinate coordinate : Coordinate.values()) {
      String wanted = selector.get(coordinate);
      if (wanted != null && !fits(coordinate, wanted, address.get(coordinate))) {
        return false;
      }
    }
    return true;
  }

  private static boolean fits(Coordinate coordinate, String wanted, @Nullable String found) {
    if (found == null) {
      return false;
    }
    boolean wholeSegmentation = coordinate == Coordinate.SEGMENT && found.startsWith(wanted + "=");
    return wanted.equals(found) || wanted.equals(RuleSelectors.EACH) || wholeSegmentation;
  }

  private static Set<Coordinate> shape(Measure measure) {
    Set<Coordinate> shape = EnumSet.noneOf(Coordinate.class);
    shape.addAll(measure.address().coordinates().keySet());
    return shape;
  }

  private static boolean carry(List<Measure> measures, Coordinate coordinate) {
    return measures.stream().anyMatch(measure -> measure.address().has(coordinate));
  }
}
