package dev.assay.models;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Table;
import dev.assay.datasets.population.DataFile;
import dev.assay.models.prediction.Ratings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The synthetic firms that tools/reference/modelling.R makes. */
public final class Firms {
  public static final Path FOLDER =
      Path.of(System.getProperty("assay.root", ".."), "models/src/test/resources/dev/assay/models");

  public static final Table TABLE = load("firms.csv");

  private Firms() {}

  public static Table load(String name) {
    return DataFile.of(FOLDER.resolve(name)).load(List.of()).table();
  }

  public static double[] numbers(String expression) {
    return TABLE.numbers(Expression.of(expression));
  }

  /** Everything that the ratings say of each row, to the last bit. */
  public static List<String> spell(Ratings ratings) {
    return IntStream.range(0, ratings.grades().length)
        .mapToObj(
            row ->
                ratings.grades()[row] == Ratings.UNSCORED
                    ? "unscored"
                    : ratings.gradeNames().get(ratings.grades()[row])
                        + " "
                        + ratings.risks()[row]
                        + (ratings.hasPds()
                            ? " " + ratings.pd(row) + " " + ratings.assignedPd(row)
                            : "")
                        + ratings.base().map(base -> " from " + base.grades()[row]).orElse(""))
        .toList();
  }

  public static List<String> grades(Ratings ratings) {
    return Arrays.stream(ratings.grades())
        .mapToObj(grade -> grade == Ratings.UNSCORED ? "-" : ratings.gradeNames().get(grade))
        .toList();
  }
}
