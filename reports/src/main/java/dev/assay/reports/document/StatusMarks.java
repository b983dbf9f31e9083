package dev.assay.reports.document;

import dev.assay.harness.results.Status;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How statuses look in every format. Each has a shape of its own, so colour is never needed. */
public final class StatusMarks {
  /** The statuses from worst to best. */
  public static final List<Status> ORDER =
      List.of(Status.RED, Status.UNKNOWN, Status.AMBER, Status.WAIVED, Status.GREEN);

  public static final Comparator<Status> WORST_FIRST = Comparator.comparingInt(ORDER::indexOf);

  private StatusMarks() {}

  public static String symbol(Status status) {
    return switch (status) {
      case GREEN -> "✓";
      case AMBER -> "▲";
      case RED -> "✖";
      case UNKNOWN -> "?";
      case WAIVED -> "◇";
    };
  }

  /** The text after the status's symbol, if there is a status. */
  public static String before(@Nullable Status status, String text) {
    return status == null ? text : symbol(status) + " " + text;
  }

  /** A colour dark enough for text. */
  public static String ink(Status status) {
    return switch (status) {
      case GREEN -> "#1d6b3c";
      case AMBER -> "#8f5a00";
      case RED -> "#ab2020";
      case UNKNOWN -> "#4d4a66";
      case WAIVED -> "#5b3c99";
    };
  }

  /** A colour pale enough to lie under text. */
  public static String tint(Status status) {
    return switch (status) {
      case GREEN -> "#e6f2ea";
      case AMBER -> "#fcebc4";
      case RED -> "#f7d4d1";
      case UNKNOWN -> "#e4e3ec";
      case WAIVED -> "#ebe3f8";
    };
  }
}
