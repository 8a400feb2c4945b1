package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.statistics.internal.SpaceTimeMatrix;
import io.moraine.support.Vectors;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The space-time weights (W_T + I) ⊗ W_S of Fitriani and others, scaled to sum to 1. W_T links periods that are close
 * in time. The Kronecker product is never built. Immutable.
 */
public final class SpaceTime {
    private final SpatialWeights space;
    private final double[] times;
    private final double lag;
    private final Dependence dependence;

    private SpaceTime(SpatialWeights space, double[] times, double lag, Dependence dependence) {
        this.space = space;
        this.times = times;
        this.lag = lag;
        this.dependence = dependence;
    }

    /** Links neighbours in periods at most 1 apart. {@code times} has the time of each period, ascending. */
    public static SpaceTime of(SpatialWeights space, double... times) {
        Objects.requireNonNull(space, "space");
        Objects.requireNonNull(times, "times");
        if (times.length == 0 || IntStream.range(1, times.length).anyMatch(t -> !(times[t - 1] < times[t]))) {
            throw new InputException("There must be one or more periods, with ascending times.");
        }
        return new SpaceTime(space, times.clone(), 1, Dependence.BOTH);
    }

    /** Links periods at most this far apart in time. */
    public SpaceTime lag(double greatest) {
        if (!(greatest >= 0)) {
            throw new InputException("The lag must not be negative.");
        }
        return new SpaceTime(space, times, greatest, dependence);
    }

    public SpaceTime dependence(Dependence dependence) {
        Objects.requireNonNull(dependence, "dependence");
        return new SpaceTime(space, times, lag, dependence);
    }

    public int periods() {
        return times.length;
    }

    /** Whether a period is linked to the one before it. */
    public boolean follows(int period) {
        return matrix(WeightsInternals.matrix(space)).follows(period);
    }

    SpatialWeights space() {
        return space;
    }

    /** For each period, the earliest that is within the lag of it. */
    int[] earliest() {
        return Arrays.stream(times)
                .mapToInt(time -> Vectors.countBelow(times, time - lag * (1 + Distances.ROUNDING)))
                .toArray();
    }

    SpaceTimeMatrix matrix(Inference inference) {
        return matrix(
                dependence.isSpatial()
                        ? ArgumentChecks.linked(space, inference)
                        : WeightsInternals.matrix(space).on(inference.workers()));
    }

    private SpaceTimeMatrix matrix(NormalizedMatrix w) {
        return new SpaceTimeMatrix(w, times, lag, dependence.isTemporal(), dependence.isSpatial());
    }

    @Override
    public String toString() {
        return "SpaceTime[space=" + space + ", times=" + Arrays.toString(times) + ", lag=" + lag + ", dependence="
                + dependence + "]";
    }
}
