package io.moraine.statistics;

import io.moraine.support.text.Formatting;
import java.util.Optional;

/**
 * What all global tests report: a p-value, its direction, and how far it can be trusted. Do not implement this
 * interface, since later releases may add methods.
 */
public interface Evidence {
    /**
     * {@return the p-value to report: from random draws where the test made any, and analytic otherwise} It is NaN if
     * the statistic is undefined or cannot vary.
     */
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

    /**
     * {@return 1 if the p-value is evidence of more association than expected, −1 if of less, and 0 if there is no
     * p-value or the parts of the test disagree} It says nothing about significance.
     */
    int side();

    /**
     * {@return the smallest p-value that the test could have given} If it exceeds the significance level, the test
     * could not have rejected. It is 0 if there is no such limit.
     */
    double smallest();

    /** {@return the normal approximation on which {@link #p()} rests, or empty if there is none} */
    Optional<Approximation> approximation();

    /** A z-score that a test took to be normal, with the means to judge that assumption. */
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

        /** {@return the z-score} For a correlogram it is the largest absolute z-score of the rings. */
        public double z() {
            return z;
        }

        /** {@return an estimate of the absolute skewness of the statistic under the null hypothesis} */
        public double skewness() {
            return skewness;
        }

        /**
         * Tells whether skewness makes a normal tail probability far too small. With g the skewness and z the critical
         * value, that is when exp(g·z³ / 6) exceeds 1.5.
         *
         * @param tail the probability of one tail, from 0 to 1, such as alpha / 2
         * @return whether the true probability is estimated to be more than 1.5 times the stated one
         * @throws IllegalArgumentException if the probability for one comparison is outside 0 to 1
         */
        public boolean isDistorted(double tail) {
            return PValues.isDistorted(skewness, tail / comparisons);
        }

        /**
         * {@return an upper bound on the two-sided p-value under any distribution, by Chebyshev's inequality} It is the
         * number of z-scores compared divided by z², and can exceed 1.
         */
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
