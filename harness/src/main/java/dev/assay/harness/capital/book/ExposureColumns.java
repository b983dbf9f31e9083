package dev.assay.harness.capital.book;

import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.foundation.Decimals;
import dev.assay.foundation.SpellingSuggestions;
import dev.assay.harness.capital.rules.AgencyRating;
import dev.assay.harness.capital.rules.ExposureClass;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** Reads the book's columns, refusing values that cannot be right. */
final class ExposureColumns {
  private ExposureColumns() {}

  static double[] numbers(Table table, ExposureField item, ExposureMapping.Source source) {
    String text = source.expression().text();
    double[] values =
        item.kind == ExposureField.Kind.FLAG
            ? table.flags(source.expression())
            : table.numbers(source.expression());
    if (item == ExposureField.EAD || item == ExposureField.SUBORDINATED) {
      String meaning = item == ExposureField.EAD ? "nothing is owed" : "the claim is senior";
      refuseMissing(
          table,
          source,
          item,
          at -> Double.isNaN(values[at]),
          "Fill it in or, if a blank means that %s, write coalesce(%s, 0)."
              .formatted(meaning, text));
    }
    String operand = text.matches("[\\p{L}\\d_.]+|`[^`]*`") ? text : "(" + text + ")";
    InvalidRows.refuse(
        table,
        source.expression(),
        at -> values[at] < item.kind.least || values[at] > item.kind.most,
        at ->
            Decimals.exact(values[at])
                + (values[at] < 0 ? " is negative, and cannot be the " : " is too large for the ")
                + item.key(),
        item.kind.remedy.formatted(operand));
    return values;
  }

  static TextColumn labels(Table table, ExposureField item, ExposureMapping.Source source) {
    TextColumn labels = table.labels(source.expression());
    refuseMissing(table, source, item, labels::isMissing, "Fill it in.");
    return labels;
  }

  private static void refuseMissing(
      Table table,
      ExposureMapping.Source source,
      ExposureField item,
      IntPredicate missing,
      String remedy) {
    InvalidRows.refuse(
        table, source.expression(), missing, at -> "the " + item.key() + " is missing", remedy);
  }

  /** The class of each of the column's levels; that of an unused level means nothing. */
  static List<ExposureClass> classes(
      Facilities facilities, ExposureMapping.Source source, TextColumn column) {
    return parsed(
        facilities.tableOf(source),
        source,
        column,
        ExposureClass::parse,
        ExposureClass.CORPORATE,
        text -> " is not a class that Assay covers" + hint(text),
        "The classes are "
            + String.join(", ", ExposureClass.keys())
            + ". Recode the column with if(...), or leave these rows out with keep.");
  }

  private static String hint(String text) {
    String suggestion = SpellingSuggestions.suggestion(text, ExposureClass.keys()).strip();
    return suggestion.isEmpty() ? "" : " (" + suggestion + ")";
  }

  /** The notch of the rating that counts for each exposure. */
  static byte[] ratings(Facilities facilities, List<ExposureMapping.Source> sources) {
    byte[] best = new byte[facilities.rows().length];
    Arrays.fill(best, (byte) AgencyRating.UNRATED.notch());
    byte[] second = best.clone();
    for (ExposureMapping.Source source : sources) {
      Table table = facilities.tableOf(source);
      TextColumn column = table.labels(source.expression());
      List<AgencyRating> ratings =
          parsed(
              table,
              source,
              column,
              AgencyRating::parse,
              AgencyRating.UNRATED,
              text -> " is not a long-term rating of S&P, Moody's or Fitch",
              "Write it like BBB+ or Baa1; for no rating, write NR or leave it blank.");
      for (int at = 0; at < best.length; at++) {
        if (!column.isMissing(at)) {
          int notch = ratings.get(column.code(at)).notch();
          second[at] = (byte) Math.min(second[at], Math.max(best[at], notch));
          best[at] = (byte) Math.min(best[at], notch);
        }
      }
    }
    for (int at = 0; at < best.length && sources.size() > 1; at++) {
      AgencyRating rating =
          AgencyRating.decisive(AgencyRating.at(best[at]), AgencyRating.at(second[at]));
      best[at] = (byte) rating.notch();
    }
    return best;
  }

  private static <T> List<T> parsed(
      Table table,
      ExposureMapping.Source source,
      TextColumn column,
      Function<String, Optional<T>> parser,
      T unused,
      Function<String, String> problem,
      String remedy) {
    List<Optional<T>> levels = column.levels().stream().map(parser).toList();
    InvalidRows.refuse(
        table,
        source.expression(),
        at -> !column.isMissing(at) && levels.get(column.code(at)).isEmpty(),
        at -> {
          String text = column.levels().get(column.code(at));
          return InvalidRows.quote(text) + problem.apply(text);
        },
        remedy);
    return levels.stream().map(level -> level.orElse(unused)).toList();
  }
}
