package io.moraine.analysis.summary;

/**
 * The counts of a table of indices, which is a global index over several variables, periods or weights. The table
 * "indices" has each value. The counts of significant rows are not corrected for the number of tests.
 *
 * @param variables the number of variables, each counted once however many periods it has
 * @param periods the number of distinct periods in the table; 0 if no variable has any
 * @param kindsOfWeights the number of weights that were tried
 * @param tests the number of rows in the table
 * @param positive the number of rows whose conclusion is {@link Conclusion#CLUSTERED}
 * @param negative the number of rows whose conclusion is {@link Conclusion#DISPERSED}
 */
public record IndicesSummary(int variables, int periods, int kindsOfWeights, int tests, int positive, int negative) {}
