package dev.assay.harness.results;

import dev.assay.foundation.Internal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Limits on a metric, as a suite or policy wrote them.
 *
 * @param where the coordinates as written, which may be {@code each} or {@code held-out}
 * @param change if present, the limits apply to the change from the baseline
 * @param origin "suite", or the name of the policy that holds the rule
 */
@Internal
public record Rule(
    String metric, Address where, List<Limit> limits, @Nullable Change change, String origin) {
  /** The origin of a rule that the suite wrote itself. */
  public static final String SUITE = "suite";

  public Rule {
    limits = List.copyOf(limits);
  }

  /** How a change from the baseline is expressed. */
  public enum Change {
    ABSOLUTE,
    RELATIVE;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A value strictly below, or strictly above, the bound earns the status. */
  public record Limit(Status status, boolean below, double bound) {
    /** Its key in a suite, such as {@code red-below}. */
    public String key() {
      return key(status, below);
    }

    public static String key(Status status, boolean below) {
      return status.key() + (below ? "-below" : "-above");
    }

    public boolean isBreachedBy(double value) {
      return below ? value < bound : value > bound;
    }
  }
}
