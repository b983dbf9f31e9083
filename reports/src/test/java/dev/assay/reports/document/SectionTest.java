package dev.assay.reports.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SectionTest {
  @Test
  void nothingFollowsAFoldWithoutAHeadingOfItsOwn() {
    Section chapter = Section.of("c", "Chapter").text("first");
    chapter.detail("Fold").text("folded");
    chapter.text("second");
    chapter.sub("Part").text("last");
    assertThat(chapter.all(Paragraph.class).map(Paragraph::text))
        .containsExactly("first", "second", "folded", "last");
  }

  @Test
  void aSectionOfEmptyPartsIsEmpty() {
    Section chapter = Section.of("c", "Chapter");
    chapter.sub("Part").add(ReportTable.of("No rows", "a")).text(" ");
    assertThat(chapter.isEmpty()).isTrue();
  }
}
