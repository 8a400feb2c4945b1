package io.moraine.statistics.internal;

import io.moraine.spi.Vectors;
import io.moraine.statistics.Alternative;
import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** P-values from z-scores and from counts of permutations, and their adjustment for multiple tests. */
public final class PValues {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private PValues() {}

    /** A z-score, or NaN where the statistic cannot vary. */
    static double score(double observed, double expected, double variance) {
        return variance > 0 ? (observed - expected) / Math.sqrt(variance) : Double.NaN;
    }

    public static double normal(double z, Alternative alternative) {
        if (Double.isNaN(z)) {
            return Double.NaN;
        }
        return switch (alternative) {
            case GREATER -> NORMAL.survivalProbability(z);
            case LESS -> NORMAL.survivalProbability(-z);
            case FOLDED -> NORMAL.survivalProbability(Math.abs(z));
            case TWO_SIDED, ABSOLUTE -> 2 * NORMAL.survivalProbability(Math.abs(z));
        };
    }

    /** The two-sided p-value of Student's t. */
    public static double student(double t, int freedom) {
        return Double.isNaN(t) ? Double.NaN : 2 * TDistribution.of(freedom).survivalProbability(Math.abs(t));
    }

    /** The value from which a draw counts towards the upper tail. A tie, to within the tolerance, counts in both. */
    static double upperLimit(double observed, double centre, double tolerance, Alternative alternative) {
        boolean mirrored = alternative == Alternative.ABSOLUTE && observed < centre;
        return (mirrored ? 2 * centre - observed - Offsets.rounding(1) * Math.abs(centre) : observed) - tolerance;
    }

    static double lowerLimit(double observed, double centre, double tolerance, Alternative alternative) {
        return -upperLimit(-observed, -centre, tolerance, alternative);
    }

    /** The p-value from the number of draws in each tail. */
    static double counted(int above, int below, int draws, Alternative alternative) {
        double smaller = Math.min(above, below) + 1.0;
        double count =
                switch (alternative) {
                    case GREATER -> above + 1.0;
                    case LESS -> below + 1.0;
                    case FOLDED -> smaller;
                    case TWO_SIDED -> 2 * smaller;
                    case ABSOLUTE -> 1.0 + above + below;
                };
        return Math.min(1, count / (draws + 1.0));
    }

    /**
     * The tail whose probability a p-value is: 1 for the upper, −1 for the lower. On skewed data a value below the mean
     * can lie in the upper tail, so the counts decide where there are any.
     */
    static int side(int above, int below, double z, Alternative alternative) {
        return switch (alternative) {
            case GREATER -> 1;
            case LESS -> -1;
            case ABSOLUTE -> z > 0 ? 1 : -1;
            case TWO_SIDED, FOLDED -> above < below || (above == below && z > 0) ? 1 : -1;
        };
    }

    /** The smallest p-value that so many permutations can give; 0 for an analytic test. */
    public static double smallest(int draws, Alternative alternative) {
        return draws == 0 ? 0 : counted(0, 0, draws, alternative);
    }

    /** The z-score above which the normal distribution has this probability. */
    static double critical(double tail) {
        return NORMAL.inverseSurvivalProbability(tail);
    }

    /** Benjamini and Hochberg's adjusted p-values. NaN is no test, and stays NaN. */
    public static double[] falseDiscoveryRates(double[] p) {
        double[] sorted = p.clone();
        Arrays.sort(sorted);
        int tests = tests(p);
        // Permutation p-values repeat, and searching only the distinct ones stays in the cache.
        double[] rates = new double[tests];
        int distinct = 0;
        for (int rank = 1; rank <= tests; rank++) {
            if (rank == tests || sorted[rank] != sorted[rank - 1]) {
                rates[distinct] = sorted[rank - 1] * tests / rank;
                sorted[distinct++] = sorted[rank - 1];
            }
        }
        for (int k = distinct - 2; k >= 0; k--) {
            rates[k] = Math.min(rates[k], rates[k + 1]);
        }
        int end = distinct;
        return Vectors.of(
                p.length, i -> Double.isNaN(p[i]) ? Double.NaN : rates[Arrays.binarySearch(sorted, 0, end, p[i])]);
    }

    /** The number of p-values that are not NaN. */
    public static int tests(double[] p) {
        int tests = 0;
        for (double value : p) {
            tests += Double.isNaN(value) ? 0 : 1;
        }
        return tests;
    }
}
