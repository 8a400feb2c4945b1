package io.moraine.statistics;

import io.moraine.support.Vectors;
import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** P-values from z-scores and from counts of permutations, and their adjustment for multiple tests. */
final class PValues {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private PValues() {}

    static double normal(double z, Alternative alternative) {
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
    static double student(double t, int freedom) {
        return Double.isNaN(t) ? Double.NaN : 2 * TDistribution.of(freedom).survivalProbability(Math.abs(t));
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

    /**
     * Whether a statistic of this skewness falls in a normal tail of this probability half again as often as stated, or
     * more. By Cramér's series, the tail at z is too small by a factor of about exp(skewness·z³ / 6).
     */
    static boolean isDistorted(double skewness, double tail) {
        return skewness * Math.pow(NORMAL.inverseSurvivalProbability(tail), 3) / 6 > Math.log(1.5);
    }

    /** Benjamini and Hochberg's adjusted p-values. NaN is no test, and stays NaN. */
    static double[] falseDiscoveryRates(double[] p, int draws) {
        return draws > 0 && draws < p.length ? ofCounts(p, draws) : falseDiscoveryRates(p);
    }

    /** P-values from draws are multiples of one step, so they can be tallied rather than sorted. */
    private static double[] ofCounts(double[] p, int draws) {
        int[] tally = new int[draws + 2];
        for (double value : p) {
            tally[(int) (value * (draws + 1) + 0.5)]++;
        }
        // NaN went to step 0, which no p-value has.
        int tests = p.length - tally[0];
        double[] rates = Vectors.of(tally.length, step -> Double.NaN);
        double least = Double.POSITIVE_INFINITY;
        for (int step = draws + 1, rank = tests; step > 0; rank -= tally[step--]) {
            least = tally[step] == 0 ? least : Math.min(least, step / (draws + 1.0) * tests / rank);
            rates[step] = least;
        }
        return Vectors.of(p.length, i -> rates[(int) (p[i] * (draws + 1) + 0.5)]);
    }

    static double[] falseDiscoveryRates(double[] p) {
        double[] sorted = p.clone();
        Arrays.sort(sorted);
        int tests = tests(p);
        // P-values may repeat, and searching only the distinct ones stays in the cache.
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
    static int tests(double[] p) {
        int tests = 0;
        for (double value : p) {
            tests += Double.isNaN(value) ? 0 : 1;
        }
        return tests;
    }
}
