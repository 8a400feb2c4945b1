package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.NormalizedMatrix;
import java.util.Arrays;

/**
 * The unitized space-time weights (W_T + I) ⊗ W_S of Fitriani and others, applied factor by factor. Panels are indexed
 * by period, then unit.
 *
 * @param times the time value of each period
 * @param lag the greatest difference in time that links two periods
 */
public record SpaceTimeMatrix(
        NormalizedMatrix space, double[] times, double lag, boolean isTemporal, boolean isSpatial) {
    /** W / S0, for a single period. */
    public static SpaceTimeMatrix of(NormalizedMatrix space) {
        return new SpaceTimeMatrix(space, new double[1], 0, false, true);
    }

    private boolean linked(int s, int t) {
        return s == t || (isTemporal() && Math.abs(times[s] - times[t]) <= lag * (1 + Distances.ROUNDING));
    }

    /** Whether period t is linked to the one before it. */
    public boolean follows(int t) {
        return linked(t - 1, t);
    }

    /** Multiplies the panel by the temporal factor W_T + I, scaled to sum to 1. That factor is symmetric. */
    public double[][] acrossTime(double[][] panel) {
        double[][] product = new double[times.length][space.size()];
        int links = 0;
        for (int s = 0; s < times.length; s++) {
            for (int t = 0; t < times.length; t++) {
                if (linked(s, t)) {
                    links++;
                    Vectors.addScaled(product[s], 1, panel[t]);
                }
            }
        }
        return scaled(product, 1.0 / links);
    }

    /** V times the panel. */
    public double[][] times(double[][] panel, Workers workers) {
        if (!isSpatial()) {
            return scaled(acrossTime(panel), 1.0 / space.size());
        }
        double[][] lags = space.raw().multiply(acrossTime(panel), workers);
        Arrays.setAll(lags, t -> Vectors.times(space.scale(), lags[t]));
        return scaled(lags, 1 / space.s0());
    }

    /** Vᵀ times the panel. */
    public double[][] transposedTimes(double[][] panel) {
        return isSpatial()
                ? scaled(space.transposedTimes(acrossTime(panel)), 1 / space.s0())
                : times(panel, space.workers());
    }

    private static double[][] scaled(double[][] panel, double factor) {
        return Arrays.stream(panel)
                .map(period -> Vectors.scaled(period, factor))
                .toArray(double[][]::new);
    }
}
