package dev.assay.foundation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PluralsTest {
  private static final List<String> TEN = List.of("a", "b", "c", "d", "e", "f", "g", "h", "i", "j");

  @Test
  void onlyOneIsSingularAndThousandsAreGrouped() {
    assertThat(Plurals.of(0, "row")).isEqualTo("0 rows");
    assertThat(Plurals.of(1, "row")).isEqualTo("1 row");
    assertThat(Plurals.of(1_200_000, "row")).isEqualTo("1,200,000 rows");
  }

  @Test
  void theLastItemFollowsAnd() {
    assertThat(Plurals.list(List.of())).isEmpty();
    assertThat(Plurals.list(TEN.subList(0, 1))).isEqualTo("a");
    assertThat(Plurals.list(TEN.subList(0, 2))).isEqualTo("a and b");
    assertThat(Plurals.list(TEN.subList(0, 3))).isEqualTo("a, b and c");
  }

  @Test
  void itemsBeyondTheLimitAreCounted() {
    assertThat(Plurals.list(TEN.subList(0, 3), 3)).isEqualTo("a, b and c");
    assertThat(Plurals.list(TEN.subList(0, 4), 3)).isEqualTo("a, b, c and 1 more");
  }

  @Test
  void shortListsNeverLeaveOutOnlyOneItem() {
    assertThat(Plurals.shortList(TEN.subList(0, 9))).isEqualTo("a, b, c, d, e, f, g, h and i");
    assertThat(Plurals.shortList(TEN)).isEqualTo("a, b, c, d, e, f, g, h and 2 more");
  }
}
