package io.moraine.statistics.internal;

import java.util.Optional;

/** What a finding needs to know of the test behind it. */
public interface Evidence {
    /** NaN if the statistic is undefined or cannot vary. */
    double p();

    /** 1 if the p-value is evidence of more association than expected, −1 if of less, 0 if of neither alone. */
    int side();

    /** The smallest p-value that the test could have given. */
    double smallest();

    /** The part of the test that rests on the normal distribution, if there is one. */
    Optional<Approximation> approximation();

    /**
     * A z-score that was taken to be normal.
     *
     * @param skewness an estimate of the size of its skewness
     * @param comparisons the number of z-scores of which it is the largest
     */
    record Approximation(double z, double skewness, int comparisons) {
        /** The most that the two-sided p-value can be under any distribution, by Chebyshev's inequality. */
        public double bound() {
            return comparisons / (z * z);
        }
    }
}
