package dev.assay.models.saved;

import dev.assay.datasets.InputException;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.fit.CentralTendencyCalibration;
import dev.assay.models.fitted.FittedModel;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.likelihood.OddsShift;
import dev.assay.models.likelihood.ScoreCurve;
import dev.assay.models.scale.RatingScale;
import dev.assay.models.scorers.altman.AltmanScore;
import dev.assay.models.scorers.column.GivenGrades;
import dev.assay.models.scorers.column.SuppliedColumns;
import dev.assay.models.scorers.points.Overlay;
import dev.assay.models.scorers.points.Scorecard;
import dev.assay.models.scorers.regression.Equation;
import dev.assay.models.scorers.regression.SegmentEquations;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Reads a saved model. The file names only kinds that are listed here, never a class. */
public final class SavedModel {
  private static final List<String> SYSTEMS =
      List.of("scaled", "given-grades", "overlay", "calibrated");
  private static final List<String> SCORERS =
      List.of("equation", "segments", "altman", "scorecard", "column", "priced", "calibrated");

  private SavedModel() {}

  /** Reads a file. */
  public static RatingSystem read(Path file) {
    return parse(Setting.textOf(file), String.valueOf(file.getFileName()));
  }

  /** Reads the text of a file with this name. */
  public static RatingSystem parse(String text, String name) {
    return system(open(text, name), grades -> grades);
  }

  /** The file's system, once its format is checked. */
  static Setting open(String marked, String name) {
    String text = marked.replaceFirst("^\uFEFF", "");
    if (!text.stripLeading().startsWith("{")) {
      throw notAModel(name);
    }
    Setting saved = Setting.parse(text, name, Path.of(""));
    Setting format = saved.get("format");
    if (format.isPresent() && format.integer(1, Integer.MAX_VALUE) > RatingSystem.FORMAT) {
      throw format.error(
          "format "
              + format.text()
              + " is newer than this release reads ("
              + RatingSystem.FORMAT
              + "). Upgrade Assay.");
    }
    if (!format.isPresent() || !saved.get("system").isPresent()) {
      throw notAModel(name);
    }
    return saved.get("system");
  }

  private static InputException notAModel(String name) {
    return new InputException(
        name
            + ": this is not a saved model. Give a file from the models folder of a run's output.");
  }

  /** The grades from a column that a system is built on, if any. */
  static Optional<GivenGrades> givenGrades(Setting saved) {
    return saved.get("kind").text().equals("given-grades")
        ? Optional.of(GivenGrades.read(saved))
        : saved.optional("system", SavedModel::givenGrades).flatMap(inner -> inner);
  }

  /** The system, with any grades from a column passed through the function. */
  static RatingSystem system(Setting saved, UnaryOperator<GivenGrades> settle) {
    return switch (saved.get("kind").oneOf(SYSTEMS)) {
      case "given-grades" -> settle.apply(GivenGrades.read(saved)).system();
      case "overlay" -> Overlay.read(saved).on(system(saved.get("system"), settle));
      case "calibrated" ->
          CentralTendencyCalibration.shifted(system(saved.get("system"), settle), shift(saved));
      default -> scaled(saved);
    };
  }

  private static RatingSystem scaled(Setting saved) {
    RatingScale scale = RatingScale.read(saved.get("grades"));
    if (scale.bounds().isEmpty()) {
      throw saved.get("grades").error("the grades have no bounds. Save the model again.");
    }
    RatingSystem system = RatingSystem.of(scorer(saved.get("scorer")), scale);
    return system.with(
        system.description().withDiagnostics(scale.diagnostics(givesPds(saved.get("scorer")))));
  }

  private static boolean givesPds(Setting scorer) {
    return switch (scorer.get("kind").text()) {
      case "column" -> scorer.get("pd").isPresent();
      case "scorecard" -> !scorer.get("riskier").isPresent();
      default -> true;
    };
  }

  private static FittedModel scorer(Setting saved) {
    return switch (saved.get("kind").oneOf(SCORERS)) {
      case "segments" -> SegmentEquations.read(saved).model();
      case "altman" -> AltmanScore.read(saved).model();
      case "scorecard" -> new Scorecard(saved).model();
      case "column" -> SuppliedColumns.read(saved).unscaled();
      case "priced" ->
          CentralTendencyCalibration.withPds(
              scorer(saved.get("scorer")), ScoreCurve.read(saved.get("curve")));
      case "calibrated" ->
          CentralTendencyCalibration.shifted(scorer(saved.get("scorer")), shift(saved));
      default -> Equation.read(saved).model();
    };
  }

  private static OddsShift shift(Setting saved) {
    return new OddsShift(saved.get("log-odds-shift").number(-100, 100));
  }
}
