package io.moraine.analysis.summary;

/**
 * A global index over several variables, periods or weights. The table "indices" has each value.
 *
 * @param periods those of all the variables together; 0 if none has any
 * @param tests the rows of that table
 * @param positive the rows with significantly more association than expected, uncorrected; {@code negative} those with
 *     less
 */
public record IndicesSummary(int variables, int periods, int kindsOfWeights, int tests, int positive, int negative) {}
