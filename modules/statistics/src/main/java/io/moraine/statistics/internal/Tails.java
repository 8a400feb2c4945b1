package io.moraine.statistics.internal;

import io.moraine.statistics.Alternative;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntToDoubleFunction;

/**
 * For each feature, where the two tails of its sum begin and how many draws fell in each. Safe to add to from any
 * thread.
 */
final class Tails {
    private static final double ROUNDING = 1e-11;
    final double[] upper;
    final double[] lower;
    private final AtomicIntegerArray above;
    private final AtomicIntegerArray below;

    /** The limits are divided by {@code unit}, so that sums can be compared without their weights. */
    Tails(NeighbourSum sum, WeightMatrix w, IntToDoubleFunction unit, Alternative alternative) {
        int n = w.size();
        upper = new double[n];
        lower = new double[n];
        above = new AtomicIntegerArray(n);
        below = new AtomicIntegerArray(n);
        NeighbourSum.Mixed mixed = sum.mixed();
        double largestA = Vectors.largestMagnitude(sum.a());
        double largestB = mixed == null ? 0 : Vectors.largestMagnitude(mixed.b());
        for (int i = 0; i < n; i++) {
            double tolerance = ROUNDING
                    * w.rawRows().sums()[i]
                    * (largestA + (mixed == null ? 0 : Math.abs(mixed.c()[i]) * largestB));
            double centre = sum.centred() ? sum.expected()[i] : 0;
            upper[i] = PValues.upperLimit(sum.observed()[i], centre, tolerance, alternative) / unit.applyAsDouble(i);
            lower[i] = PValues.lowerLimit(sum.observed()[i], centre, tolerance, alternative) / unit.applyAsDouble(i);
        }
    }

    int isAbove(int i, double draw) {
        return draw >= upper[i] ? 1 : 0;
    }

    int isBelow(int i, double draw) {
        return draw <= lower[i] ? 1 : 0;
    }

    void add(int i, int moreAbove, int moreBelow) {
        if (moreAbove != 0) {
            above.addAndGet(i, moreAbove);
        }
        if (moreBelow != 0) {
            below.addAndGet(i, moreBelow);
        }
    }

    double p(int i, boolean reversed, Inference inference) {
        return PValues.counted(
                (reversed ? below : above).get(i),
                (reversed ? above : below).get(i),
                inference.local(),
                inference.alternative());
    }
}
