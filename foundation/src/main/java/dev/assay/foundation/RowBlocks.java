package dev.assay.foundation;

import java.util.List;

/**
 * Works through rows in parallel, in blocks whose size does not depend on the number of threads.
 * Adding the blocks' results in order therefore gives the same bits on any machine.
 */
@Internal
public final class RowBlocks {
  /**
   * Rows to a call of an inner loop. A loop that is entered often takes up its faster code sooner
   * than one long loop does.
   */
  public static final int STRETCH = 1 << 10;

  private static final int SIZE = 1 << 15;

  private RowBlocks() {}

  /** Work that yields something for the rows {@code from} up to but excluding {@code to}. */
  @FunctionalInterface
  public interface Job<T> {
    T run(int from, int to);
  }

  /** Work on the rows {@code from} up to but excluding {@code to}. */
  @FunctionalInterface
  public interface Action {
    void run(int from, int to);
  }

  /** The result of each block, in row order. */
  public static <T> List<T> map(int rows, Job<T> job) {
    return Parallel.map(count(rows), block -> job.run(block * SIZE, end(block, rows)));
  }

  /** Runs the action on every block. */
  public static void each(int rows, Action action) {
    Parallel.each(count(rows), block -> action.run(block * SIZE, end(block, rows)));
  }

  private static int count(int rows) {
    return (int) ((rows + (long) SIZE - 1) / SIZE);
  }

  private static int end(int block, int rows) {
    return (int) Math.min(rows, (block + 1L) * SIZE);
  }
}
