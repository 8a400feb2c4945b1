package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import io.moraine.weights.support.NormalizedMatrix;

/**
 * A variable measured from its median, in a unit that is a power of two.
 *
 * <p>Tests work on these rather than on standard scores. One value of 1e10 drags the mean so far from the others that
 * their scores differ only in the last digits, while their offsets lose nothing.
 *
 * @param origin the median, in the same unit
 * @param scatter the sum of squared deviations from the mean
 * @param typical the size of an ordinary offset that is not zero
 * @param farthest the feature with the largest offset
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

    /** The difference below which two ordinary offsets are equal, as 0.1 + 0.2 and 0.3 are. */
    public double resolution() {
        return TIE * typical + EPSILON * Math.abs(origin);
    }

    /** The error with which a double holds an ordinary value: the resolution of sums that add no error of their own. */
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

    /** V times the standard scores, from V times the offsets. */
    public double[] scoreLags(double[] rawLag, NormalizedMatrix w, int divisor) {
        double spread = Math.sqrt(variance(divisor));
        double[] sums = w.rawRows().sums();
        return Vectors.of(values.length, i -> (rawLag[i] - mean * sums[i]) / spread);
    }
}
