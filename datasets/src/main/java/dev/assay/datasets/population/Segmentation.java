package dev.assay.datasets.population;

import dev.assay.datasets.TextColumn;

/**
 * One entry of {@code data.segments}.
 *
 * @param values a value for every row, none missing, with the levels in the order to show them
 */
public record Segmentation(String name, TextColumn values) {
  /** The {@code segment} coordinate of a level, such as "industry=Mining". */
  public String label(int level) {
    return name + "=" + values.levels().get(level);
  }
}
