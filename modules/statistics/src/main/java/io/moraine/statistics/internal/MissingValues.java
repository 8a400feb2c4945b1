package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import java.util.Arrays;

/** Arithmetic on vectors in which NaN is a missing value. */
public final class MissingValues {
    private MissingValues() {}

    public static double[] present(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    }

    /** 1 where there is a value, and else 0. */
    public static double[] indicator(double[] values) {
        return Vectors.of(values.length, i -> Double.isNaN(values[i]) ? 0 : 1);
    }

    public static double[] zeroed(double[] values) {
        return Vectors.of(values.length, i -> Double.isNaN(values[i]) ? 0 : values[i]);
    }

    public static boolean occurIn(double[][] panel) {
        return Arrays.stream(panel).anyMatch(period -> Double.isNaN(Vectors.sum(period)));
    }

    /** By the population deviation of the values that there are. If those are all equal, their scores are 0. */
    public static double[] standardize(double[] values) {
        double[] present = present(values);
        double[] scores =
                Vectors.isConstant(present) ? new double[present.length] : Vectors.standardize(present, present.length);
        double[] all = values.clone();
        for (int i = 0, k = 0; i < all.length; i++) {
            all[i] = Double.isNaN(all[i]) ? Double.NaN : scores[k++];
        }
        return all;
    }
}
