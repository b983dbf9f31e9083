package dev.assay.datasets.errors;

/** How large an input may be. Each limit is far above real use, and is there to fail quickly. */
public final class InputLimits {
  public static final int COLUMNS = 20_000;
  public static final int FIELD_BYTES = 1 << 20;
  public static final int ROW_BYTES = 1 << 24;
  public static final int ROWS = 2_000_000_000;

  /** Brackets and calls within one another. */
  public static final int EXPRESSION_NESTING = 50;

  /** Operations that each wait for another, through derived columns too. A sum is one. */
  public static final int EXPRESSION_DEPTH = 150;

  public static final int YAML_BYTES = 3 << 20;

  /** More than YAML, since a saved model can be large. */
  public static final int JSON_BYTES = 32 << 20;

  public static final int JSON_NESTING = 200;
  public static final int SETTINGS_NESTING = 50;
  public static final int SETTINGS_ALIASES = 1000;
  public static final int SETTINGS_VALUES = 1_000_000;

  /** How many times its packed size a file may unpack to, once past {@link #UNPACKED_FREELY}. */
  public static final int DECOMPRESSION_RATIO = 500;

  public static final int UNPACKED_FREELY = 1 << 26;

  /** Values of one entry of {@code data.segments}. */
  public static final int SEGMENTS = 500;

  public static final int PERIODS = 20_000;

  private InputLimits() {}
}
