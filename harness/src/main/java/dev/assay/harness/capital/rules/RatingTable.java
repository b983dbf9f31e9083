package dev.assay.harness.capital.rules;

import dev.assay.datasets.settings.Setting;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A fraction for each of some agency ratings: their PDs, or their rates of provision.
 *
 * @param entries best rating first
 */
public record RatingTable(List<Entry> entries) implements Serializable {
  public RatingTable {
    entries = List.copyOf(entries);
  }

  /** One rating's fraction. */
  public record Entry(AgencyRating rating, double value) implements Serializable {}

  /** Reads a mapping from ratings to fractions, in any order. */
  public static RatingTable read(Setting table) {
    List<Entry> entries = new ArrayList<>();
    table
        .entries()
        .forEach(
            (key, value) -> {
              AgencyRating rating = AgencyRating.parse(key).orElse(null);
              if (rating == null) {
                throw value.error(
                    "\"" + key + "\" is not a rating. Write it like BBB+ or Baa1, or as unrated.");
              }
              if (entries.stream().anyMatch(entry -> entry.rating.equals(rating))) {
                throw value.error(
                    "\"" + key + "\" gives " + rating.label() + " a second time. Keep one.");
              }
              entries.add(new Entry(rating, value.number(0, 1)));
            });
    if (entries.isEmpty()) {
      throw table.error("this is empty. Give a fraction for each rating, as in {AAA: 0.0001}.");
    }
    entries.sort(Comparator.comparingInt(entry -> entry.rating.notch()));
    return new RatingTable(entries);
  }

  /** The table on one line. */
  public String spelt() {
    return entries.stream()
        .map(entry -> entry.rating.label() + " " + Regime.plain(entry.value))
        .collect(Collectors.joining(", "));
  }

  public boolean lists(AgencyRating rating) {
    return entries.stream().anyMatch(entry -> entry.rating.equals(rating));
  }

  /** The value of the nearest listed rating that is no worse, each entry opening a band. */
  public double valueOf(AgencyRating rating) {
    int at = entries.size() - 1;
    while (at > 0 && entries.get(at).rating.notch() > rating.notch()) {
      at--;
    }
    return entries.get(at).value;
  }

  /** The best rating whose PD is no lower than this one, or else the worst (Kubíček 2006, 7.1). */
  AgencyRating ratingOf(double pd) {
    for (Entry entry : entries) {
      if (pd <= entry.value * (1 + CapitalCalculator.ROUNDING)) {
        return entry.rating;
      }
    }
    return entries.get(entries.size() - 1).rating;
  }
}
