package dev.assay.datasets.read;

import dev.assay.foundation.Decimals;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/**
 * What a spreadsheet's cells hold. A percentage is stored as a fraction and needs nothing; a date
 * and an identifier with leading zeros are numbers that only their format tells apart.
 */
final class WorkbookCells {
  private static final double LAST_DAY = 2_958_465;

  private final LocalDate dayZero;
  private final Map<String, Boolean> dateFormats = new HashMap<>();

  WorkbookCells(boolean from1904) {
    this.dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  /** The cell's number, or NaN if it is to be read as {@link #text}. */
  double number(@Nullable Cell cell) {
    if (cell == null
        || !(cell.getValue() instanceof BigDecimal number)
        || isDate(cell)
        || padding(cell) > 1) {
      return Double.NaN;
    }
    double value = number.doubleValue();
    return Math.abs(value) < 1e15 ? value : Double.NaN;
  }

  String text(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getValue().toString();
    }
    double value = number.doubleValue();
    if (isDate(cell) && value >= 0 && value <= LAST_DAY) {
      // A time a hair before midnight is a rounding error.
      return dayZero.plusDays((long) (value + 1e-8)).toString();
    }
    String digits = Math.abs(value) < 1e15 ? Decimals.exact(value) : number.toString();
    return digits.matches("\\d++")
        ? "0".repeat(Math.max(0, padding(cell) - digits.length())) + digits
        : digits;
  }

  static boolean isFormula(@Nullable Cell cell) {
    return cell != null && cell.getType() == CellType.FORMULA;
  }

  /** Programs that write formulas without calculating them store nothing, or 0, for each. */
  static boolean showsCalculation(@Nullable Cell cell) {
    return cell != null
        && isFormula(cell)
        && cell.getValue() != null
        && !(cell.getValue() instanceof BigDecimal number && number.signum() == 0);
  }

  /** The width of a format such as 000000. */
  private static int padding(Cell cell) {
    String format = cell.getDataFormatString();
    return format != null && format.startsWith("00") && format.chars().allMatch(c -> c == '0')
        ? format.length()
        : 0;
  }

  private boolean isDate(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    // The built-in date formats of ECMA-376, 18.8.30.
    if ((id >= 14 && id <= 17)
        || id == 22
        || (id >= 27 && id <= 31)
        || id == 36
        || (id >= 50 && id <= 58)) {
      return true;
    }
    String format = cell.getDataFormatString();
    return format != null && dateFormats.computeIfAbsent(format, WorkbookCells::showsDate);
  }

  private static boolean showsDate(String format) {
    String codes =
        format.replaceAll("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].", "").toLowerCase(Locale.ROOT);
    return !codes.matches(".*[#?].*")
        && (codes.contains("y") || codes.contains("d") || codes.contains("mmm"));
  }
}
