package io.moraine.statistics.internal;

import io.moraine.statistics.support.Normality;
import io.moraine.support.Vectors;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.RawMatrix;
import java.util.stream.IntStream;

/** Measures how far data are from the symmetry and light tails that a normal approximation needs. */
public final class SkewnessCheck {
    /** The level of the normality test: the probability that normal data are taken for skewed ones. */
    private static final double FALSE_ALARM = 1e-3;

    private SkewnessCheck() {}

    /**
     * Returns the absolute skewness or, if greater, the skewness of a gamma distribution with the same kurtosis, so
     * that heavy symmetric tails count too. It is 0 for values that pass the normality test.
     */
    public static double of(double[] values) {
        if (Vectors.isConstant(values)) {
            return 0;
        }
        Normality shape = Normality.of(values);
        return shape.p() > FALSE_ALARM
                ? 0
                : Math.max(Math.abs(shape.skewness()), Math.sqrt(Math.max(0, shape.kurtosis() - 3) / 1.5));
    }

    /**
     * Estimates the factor by which summing over a feature's neighbours shrinks the skewness of the terms, averaged
     * over the features. It is 1 / √k for k equal weights.
     */
    public static double keptByRows(NormalizedMatrix w) {
        RawMatrix.Rows rows = w.rawRows();
        return IntStream.range(0, w.size())
                .filter(i -> !w.isIsolate(i))
                .mapToDouble(i -> rows.largest()[i] / Math.sqrt(rows.squares()[i]))
                .average()
                .orElse(0);
    }
}
