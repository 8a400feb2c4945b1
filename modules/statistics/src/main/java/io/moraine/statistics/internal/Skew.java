package io.moraine.statistics.internal;

import io.moraine.spi.Vectors;

/** Judges whether data are too skewed for a p-value from the normal distribution. */
public final class Skew {
    /** The chance that normal data are taken for skewed ones. */
    private static final double FALSE_ALARM = 1e-3;

    /** The factor by which a true tail probability may exceed the stated one. */
    private static final double TOLERATED = 1.5;

    private Skew() {}

    /**
     * The size of the skewness, or that of a gamma distribution with equally heavy tails if it is greater. It is 0 for
     * values that could well be normal.
     */
    static double of(double[] values) {
        if (Vectors.isConstant(values)) {
            return 0;
        }
        Normality shape = Normality.of(values);
        return shape.p() > FALSE_ALARM
                ? 0
                : Math.max(Math.abs(shape.skewness()), Math.sqrt(Math.max(0, shape.kurtosis() - 3) / 1.5));
    }

    /**
     * Whether a statistic of this skewness falls in a normal tail of this probability far too often. By Cramér's
     * series, the tail at z is too small by a factor of about exp(skewness·z³ / 6).
     */
    public static boolean distorts(double skewness, double tail) {
        return skewness * Math.pow(PValues.critical(tail), 3) / 6 > Math.log(TOLERATED);
    }
}
