package dev.assay.models.scorers.column;

import dev.assay.models.prediction.AgencyScale;
import dev.assay.models.scorers.column.GradeOrder.Grade;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Grades in tiers of one mean PD or score, as at a PD floor. Names order a tier only if they are
 * agency ratings or numbers, and only if that order holds for all the grades whose means differ.
 */
final class GradeTies {
  /** Means that differ by less than this share of their size differ only by rounding. */
  private static final double ROUNDING = 1e-10;

  private static final Pattern NUMBERED =
      Pattern.compile("(|\\D*[^\\d-]|\\D+-)(-?\\d+(?:\\.\\d+)?)(\\D*)");

  private final List<List<Grade>> tiers = new ArrayList<>();

  GradeTies(List<Grade> grades) {
    // Scores of both signs can cancel, which leaves an error of the size of the scores.
    double largestScore =
        grades.stream()
            .mapToDouble(Grade::mean)
            .filter(Double::isFinite)
            .map(Math::abs)
            .max()
            .orElse(0);
    double previous = Double.NaN;
    for (Grade grade : grades.stream().sorted(Comparator.comparingDouble(Grade::risk)).toList()) {
      double slack = ROUNDING * Math.max(Math.abs(previous), largestScore / 1000);
      if (!(grade.risk() == previous || grade.risk() - previous <= slack)) {
        tiers.add(new ArrayList<>());
      }
      tiers.get(tiers.size() - 1).add(grade);
      previous = grade.risk();
    }
    tiers.forEach(tier -> tier.sort(Comparator.comparingInt(grades::indexOf)));
  }

  /** Safest first. Within a tier, the grades stand as they were given. */
  List<List<Grade>> tiers() {
    return tiers;
  }

  /** The tier's grades, safest first, if their names tell the order. */
  Optional<List<Grade>> ordered(List<Grade> tier) {
    if (tier.size() == 1) {
      return Optional.of(tier);
    }
    Map<String, Double> notches = notches();
    // Single letters are agency ratings only by chance, so other grades must bear their order out.
    boolean plain = notches.keySet().stream().allMatch(name -> name.strip().length() == 1);
    boolean agency = !plain || (tiers.size() > 1 && notches.size() == names().size());
    if (agency && separates(notches, tier) && rises(notches, 1)) {
      return Optional.of(sorted(tier, notches, 1));
    }
    Map<String, Double> numbers = numbersLike(tier.get(0).name());
    if (separates(numbers, tier) && rises(numbers, 1) != rises(numbers, -1)) {
      return Optional.of(sorted(tier, numbers, rises(numbers, 1) ? 1 : -1));
    }
    return Optional.empty();
  }

  private List<String> names() {
    return tiers.stream().flatMap(List::stream).map(Grade::name).toList();
  }

  private Map<String, Double> notches() {
    Map<String, Double> notches = new HashMap<>();
    for (String name : names()) {
      AgencyScale.notch(name)
          .filter(notch -> notch != AgencyScale.UNRATED)
          .ifPresent(notch -> notches.put(name, (double) notch));
    }
    return notches;
  }

  /** The numbers of the grades that are named like this one but for a number, as R2 is like R10. */
  private Map<String, Double> numbersLike(String example) {
    Map<String, Double> numbers = new HashMap<>();
    Matcher wanted = NUMBERED.matcher(example);
    for (String name : wanted.matches() ? names() : List.<String>of()) {
      Matcher found = NUMBERED.matcher(name);
      if (found.matches()
          && found.group(1).equals(wanted.group(1))
          && found.group(3).equals(wanted.group(3))) {
        numbers.put(name, Double.parseDouble(found.group(2)));
      }
    }
    return numbers;
  }

  private static boolean separates(Map<String, Double> places, List<Grade> tier) {
    return placesOf(tier, places).stream().distinct().count() == tier.size();
  }

  /** Whether no place falls from one tier to the next; with a sign of -1, whether none rises. */
  private boolean rises(Map<String, Double> places, int sign) {
    double reached = Double.NEGATIVE_INFINITY;
    for (List<Grade> tier : tiers) {
      var range = placesOf(tier, places).stream().mapToDouble(p -> sign * p).summaryStatistics();
      if (range.getMin() < reached) {
        return false;
      }
      reached = Math.max(reached, range.getMax());
    }
    return true;
  }

  private static List<Double> placesOf(List<Grade> tier, Map<String, Double> places) {
    return tier.stream().map(Grade::name).filter(places::containsKey).map(places::get).toList();
  }

  private static List<Grade> sorted(List<Grade> tier, Map<String, Double> places, int sign) {
    return tier.stream()
        .sorted(Comparator.comparingDouble(grade -> sign * places.getOrDefault(grade.name(), 0.0)))
        .toList();
  }
}
