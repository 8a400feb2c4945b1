package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import io.moraine.weights.support.NormalizedMatrix;

/**
 * A variable minus its median, scaled by a power of two so that squares stay in range and nothing is rounded.
 *
 * <p>Tests work on these values rather than on standard scores. One value of 1e10 drags the mean so far from the others
 * that their scores differ only in the last digits, whereas their differences from the median lose nothing.
 *
 * @param values the scaled values minus their median
 * @param origin the median of the scaled values
 * @param mean the mean of {@code values}
 * @param scatter the sum of squared deviations from the mean
 * @param typical the median absolute size of the centred values that are not zero
 * @param farthest the feature that is farthest from the median
 */
public record CentredValues(double[] values, double origin, double mean, double scatter, double typical, int farthest) {
    /** The relative error of one rounding. */
    public static final double EPSILON = 0x1p-52;

    /** Sums that differ by less than this share of an ordinary term are a tie. */
    private static final double TIE = 1e-11;

    public static CentredValues of(double[] variable) {
        double[] values = Vectors.inRange(variable);
        double origin = Vectors.median(values);
        Vectors.subtract(values, origin);
        int farthest = 0;
        for (int i = 1; i < values.length; i++) {
            farthest = Math.abs(values[i]) > Math.abs(values[farthest]) ? i : farthest;
        }
        return new CentredValues(
                values,
                origin,
                Vectors.sum(values) / values.length,
                Vectors.scatter(values),
                Vectors.typicalMagnitude(values, 8 * EPSILON * Math.abs(origin)),
                farthest);
    }

    /** The tolerance within which two values of typical size count as equal, as 0.1 + 0.2 and 0.3 should. */
    public double resolution() {
        return TIE * typical + EPSILON * Math.abs(origin);
    }

    /**
     * The error of storing a typical value as a double. It is the tie tolerance for compensated sums, which add no
     * rounding error of their own.
     */
    public double precision() {
        return 8 * EPSILON * (typical + Math.abs(origin));
    }

    /** A generous bound on the relative rounding error of a sum of so many terms. */
    public static double rounding(int terms) {
        return 8 * EPSILON * Math.sqrt(terms + 1.0);
    }

    /** {@code divisor} is n for the population's variance, and n − 1 for a sample's. */
    public double variance(int divisor) {
        return scatter / divisor;
    }

    public double[] scores(int divisor) {
        return Vectors.standardize(values, divisor);
    }

    /** Converts V times the centred values to V times the standard scores, which saves a second matrix product. */
    public double[] scoreLags(double[] rawLag, NormalizedMatrix w, int divisor) {
        double spread = Math.sqrt(variance(divisor));
        double[] sums = w.rawRows().sums();
        return Vectors.of(values.length, i -> (rawLag[i] - mean * sums[i]) / spread);
    }
}
