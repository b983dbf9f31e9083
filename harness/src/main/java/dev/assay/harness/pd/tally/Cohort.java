package dev.assay.harness.pd.tally;

/**
 * The obligors of one period.
 *
 * @param period the index of the period in the portfolio
 * @param pooled false if the cohort is kept out of pooled figures, because its horizon overlaps
 *     that of a pooled cohort which may hold the same obligors
 */
public record Cohort(int period, String label, GradeTable grades, boolean pooled) {}
