package io.moraine.statistics;

import io.moraine.support.text.Formatting;
import java.util.Optional;

/** What a finding needs to know of the test behind it. Not for implementing: later releases may add methods. */
public interface Evidence {
    /** NaN if the statistic is undefined or cannot vary. */
    double p();

    /**
     * {@return the p-value from a normal approximation, or NaN if there is none} The tests of this package give it
     * whether or not permutations were run.
     */
    default double pAnalytic() {
        return approximation().isPresent() ? p() : Double.NaN;
    }

    /** {@return the p-value from random draws alone, or NaN if any part of the test was run without them} */
    default double pPermutation() {
        return approximation().isPresent() ? Double.NaN : p();
    }

    /** 1 if the p-value is evidence of more association than expected, −1 if of less, 0 if of neither alone. */
    int side();

    /** The smallest p-value that the test could have given. */
    double smallest();

    /** The part of the test that rests on the normal distribution, if there is one. */
    Optional<Approximation> approximation();

    /** A z-score that was taken to be normal. */
    final class Approximation {
        private final double z;
        private final double skewness;
        private final int comparisons;

        /** {@code comparisons} is the number of z-scores of which this is the largest. */
        Approximation(double z, double skewness, int comparisons) {
            this.z = z;
            this.skewness = skewness;
            this.comparisons = comparisons;
        }

        public double z() {
            return z;
        }

        /** An estimate of the size of its skewness. */
        public double skewness() {
            return skewness;
        }

        /** Whether skew makes a tail of this probability far too small. */
        public boolean isDistorted(double tail) {
            return PValues.isDistorted(skewness, tail / comparisons);
        }

        /** The most that the two-sided p-value can be under any distribution, by Chebyshev's inequality. */
        public double bound() {
            return comparisons / (z * z);
        }

        @Override
        public String toString() {
            return "Approximation[z=" + Formatting.number(z) + ", skewness=" + Formatting.number(skewness)
                    + ", comparisons=" + comparisons + "]";
        }
    }
}
