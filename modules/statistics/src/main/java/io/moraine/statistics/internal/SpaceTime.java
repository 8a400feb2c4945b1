package io.moraine.statistics.internal;

import io.moraine.internal.Workers;
import io.moraine.statistics.Dependence;
import io.moraine.weights.internal.Distances;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The unitized space-time weights (W_T + I) ⊗ W_S of Fitriani and others, applied factor by factor. Panels are indexed
 * by period, then unit.
 *
 * @param times the time value of each period
 * @param lag the greatest difference in time that links two periods
 */
public record SpaceTime(WeightMatrix space, double[] times, double lag, Dependence dependence) {
    private boolean linked(int s, int t) {
        return s == t || (isTemporal() && Math.abs(times[s] - times[t]) <= lag * (1 + Distances.ROUNDING));
    }

    public boolean isTemporal() {
        return dependence == Dependence.BOTH || dependence == Dependence.TIME;
    }

    private boolean isSpatial() {
        return dependence == Dependence.BOTH || dependence == Dependence.SPACE;
    }

    /** The first period that is not linked to the one before it, if there is one. */
    public OptionalInt firstGap() {
        return IntStream.range(1, times.length).filter(t -> !linked(t - 1, t)).findFirst();
    }

    double[][] times(double[][] panel, Workers workers) {
        double[][] lags = isSpatial() ? space.raw().multiply(panel, workers) : panel;
        double[][] product = new double[times.length][space.size()];
        int links = 0;
        for (int s = 0; s < times.length; s++) {
            for (int t = 0; t < times.length; t++) {
                if (linked(s, t)) {
                    links++;
                    for (int i = 0; i < space.size(); i++) {
                        product[s][i] += lags[t][i];
                    }
                }
            }
        }
        double total = links * (isSpatial() ? space.s0() : space.size());
        for (double[] period : product) {
            Arrays.setAll(period, i -> period[i] * (isSpatial() ? space.scale()[i] : 1) / total);
        }
        return product;
    }
}
