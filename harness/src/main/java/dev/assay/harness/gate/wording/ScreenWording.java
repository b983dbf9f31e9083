package dev.assay.harness.gate.wording;

import dev.assay.catalogue.Catalogue;
import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Coordinate;
import java.util.ArrayList;
import java.util.List;

/** What the gate says about failures that none of its checks reports. */
public final class ScreenWording {
  private static final int MOST_NAMED = 8;

  private ScreenWording() {}

  /** The first failure in full, with these facts about it, and then the places of the others. */
  public static String finding(List<Check> failures, List<String> facts) {
    Check first = failures.get(0);
    Metric metric = Catalogue.metric(first.metric());
    boolean low = first.rule().limits().get(0).below();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "For "
            + CheckWording.place(first.address()).substring(" for ".length())
            + ", "
            + (low ? metric.low() : metric.high())
            + ": the "
            + metric.title()
            + " is "
            + metric.unit().format(first.value().number())
            + ".");
    sentences.addAll(facts);
    List<String> others =
        failures.stream()
            .skip(1)
            .map(ScreenWording::place)
            .filter(place -> !place.isEmpty())
            .toList();
    if (!others.isEmpty()) {
      sentences.add(
          "The same holds for "
              + String.join("; ", others.subList(0, Math.min(MOST_NAMED, others.size())))
              + (others.size() > MOST_NAMED
                  ? "; and " + (others.size() - MOST_NAMED) + " more."
                  : "."));
    }
    return String.join(" ", sentences);
  }

  public static String counts(double meanPd, double defaultRate) {
    return "The mean PD is "
        + Unit.RATE.format(meanPd)
        + " and the default rate "
        + Unit.RATE.format(defaultRate)
        + ".";
  }

  private static String place(Check check) {
    return check.address().with(Coordinate.MODEL, null).with(Coordinate.SAMPLE, null).toString();
  }
}
