package dev.assay.catalogue;

/** Every listing that a run records, and the records of their rows. */
public final class Listings {
  public static final ListingType<Reading> READING =
      ListingType.of("reading", Reading.class, "File", "Subject", "Read as", "Basis", "Setting");
  public static final ListingType<BaselineFile> BASELINE =
      ListingType.of("baseline", BaselineFile.class, "File of the baseline", "SHA-256");
  public static final ListingType<BaseModel> BASE_MODEL =
      ListingType.of("base", BaseModel.class, "Base");
  public static final ListingType<NamedValue> SETTINGS =
      ListingType.of("settings", NamedValue.class, "Setting", "Value");
  public static final ListingType<AltmanRatio> ALTMAN_RATIOS =
      ListingType.of("altman", AltmanRatio.class, "Ratio", "Value", "Weight");
  public static final ListingType<Zone> ZONES =
      ListingType.of("zones", Zone.class, "Zone", "Score");
  public static final ListingType<Factor> FACTORS =
      ListingType.of("factors", Factor.class, "Factor", "Points", "Times");
  public static final ListingType<NotchBracket> OVERLAY_NOTCHES =
      ListingType.of("overlay-rule", NotchBracket.class, "Total points", "Notches (+ is worse)");
  public static final ListingType<NotchWeight> OVERLAY_WEIGHT =
      ListingType.of(
          "overlay-rule",
          NotchWeight.class,
          "Weight of the factors",
          "Most notches",
          "Riskier totals");
  public static final ListingType<ScreenedInput> SCREENING =
      ListingType.of("screening", ScreenedInput.class, "Input", "Expected", "Dropped for");
  public static final ListingType<SelectionStep> SELECTION =
      ListingType.of("selection", SelectionStep.class, "Step", "Action", "Input", "Reason");
  public static final ListingType<Powers> POWERS =
      ListingType.of("powers", Powers.class, "Input", "Best power", "Best pair");
  public static final ListingType<Bin> BINS = ListingType.of("bins", Bin.class, "Bin", "Values");
  public static final ListingType<ReferenceLevel> REFERENCE_LEVEL =
      ListingType.of("reference-level", ReferenceLevel.class, "Level");
  public static final ListingType<Observation> INFLUENTIAL =
      ListingType.of("influential", Observation.class, "Case", "Row", "Outcome");
  public static final ListingType<Observation> OUTLIER =
      ListingType.of("outlier", Observation.class, "Case", "Row", "Outcome");
  public static final ListingType<ScaleMethod> SCALE =
      ListingType.of("scale", ScaleMethod.class, "Method", "PD");
  public static final ListingType<NamedValue> CAPITAL_BOOK =
      ListingType.of("capital-book", NamedValue.class, "setting", "value");
  public static final ListingType<PdsByRating> CAPITAL_RATING_FROM_PD =
      ListingType.of("capital-rating-from-pd", PdsByRating.class, "PDs by rating");
  public static final ListingType<CapitalParameter> CAPITAL_PARAMETERS =
      ListingType.of(
          "capital-parameters", CapitalParameter.class, "parameter", "meaning", "value", "source");

  /**
   * An overlay's rule in any form: notches, a weight, or a matrix with a column for each bracket.
   */
  public static final FreeFormListing OVERLAY_RULE = new FreeFormListing(OVERLAY_NOTCHES.name());

  private Listings() {}

  /** How one convention of an input file was read. */
  public record Reading(String file, String subject, String readAs, String basis, String setting) {}

  /** The model that an overlay builds on. */
  public record BaseModel(String name) {}

  /** One of Altman's zones, and the scores in it. */
  public record Zone(String zone, String scores) {}

  /** A file that the baseline was made from. */
  public record BaselineFile(String name, String sha256) {}

  /** A setting and its value. */
  public record NamedValue(String name, String value) {}

  /** The PDs that stand for external ratings. */
  public record PdsByRating(String pds) {}

  /** A parameter of a capital regime. */
  public record CapitalParameter(String name, String meaning, String value, String source) {}

  /** A ratio of Altman's score, and the expression that gives it. */
  public record AltmanRatio(String ratio, String expression, String weight) {}

  /** The notches by which a bracket of points moves a grade. */
  public record NotchBracket(String points, String notches) {}

  /** How an overlay weights its factors against the base grade. */
  public record NotchWeight(String weight, String mostNotches, String riskier) {}

  /** A factor of a scorecard. */
  public record Factor(String name, String points, String multiplier) {}

  /** A step of stepwise selection. The step is the variable of its measures. */
  public record SelectionStep(String step, String action, String input, String reason) {}

  /** An input's best fractional polynomials of one and of two terms. */
  public record Powers(String input, String bestPower, String bestPair) {}

  /** An observation that is singled out. The label is the variable of its measures. */
  public record Observation(String label, String place, String outcome) {}

  /** An input, its expected sign, and why screening dropped it, if it did. */
  public record ScreenedInput(String input, String expectedSign, String droppedFor) {}

  /** How the grades were cut, and where their PDs come from. */
  public record ScaleMethod(String method, String pdMethod) {}

  /** A bin of an input. The label is the variable of its measures. */
  public record Bin(String label, String values) {}

  /** The level that the other levels of an input are compared with. */
  public record ReferenceLevel(String level) {}
}
