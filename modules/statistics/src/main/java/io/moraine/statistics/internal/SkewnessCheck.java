package io.moraine.statistics.internal;

import io.moraine.statistics.support.Normality;
import io.moraine.support.Vectors;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.RawMatrix;
import java.util.stream.IntStream;

/** Measures how far data are from the symmetry and light tails that a normal approximation needs. */
public final class SkewnessCheck {
    /** The chance that normal data are taken for skewed ones. */
    private static final double FALSE_ALARM = 1e-3;

    private SkewnessCheck() {}

    /**
     * The size of the skewness, or that of a gamma distribution with equally heavy tails if it is greater. It is 0 for
     * values that could well be normal.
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

    /** The mean share of their terms' skewness that the sums over a feature's neighbours keep. */
    public static double keptByRows(NormalizedMatrix w) {
        RawMatrix.Rows rows = w.rawRows();
        return IntStream.range(0, w.size())
                .filter(i -> !w.isIsolate(i))
                .mapToDouble(i -> rows.largest()[i] / Math.sqrt(rows.squares()[i]))
                .average()
                .orElse(0);
    }
}
