package dev.assay.reports.chapters.calibration;

import dev.assay.datasets.population.Sample;

/** Titles of tables and charts that show one sample. */
public final class SampleTitles {
  private SampleTitles() {}

  /** The title with the sample's name, unless that is the only one. */
  public static String on(String title, String sample) {
    return sample.equals(Sample.ALL) ? title : title + ": " + sample;
  }
}
