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
 * Spatial weights together with the times of the periods of a panel.
 *
 * <p>They stand for the matrix V = (W_T + I) ⊗ W_S of Fitriani and others, scaled to sum to 1, where W_S is the spatial
 * weights and W_T links periods that are close in time. The Kronecker product is never built. An instance is immutable.
 *
 * <pre>{@code
 * double[] east = {0, 1, 2, 3, 4, 5};
 * SpatialWeights weights = SpatialWeights.band(Places.of(east, new double[6]), 1);
 * SpaceTime spaceTime = SpaceTime.of(weights, 2010, 2015, 2020).lag(5);
 * }</pre>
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

    /**
     * Creates weights with a lag of 1 and {@link Dependence#BOTH}.
     *
     * @param space the spatial weights, which are the same in every period
     * @param times the time of each period, strictly ascending, in any unit
     * @return the space-time weights
     * @throws InputException if there is no time, or if the times do not ascend
     */
    public static SpaceTime of(SpatialWeights space, double... times) {
        Objects.requireNonNull(space, "space");
        Objects.requireNonNull(times, "times");
        if (times.length == 0 || IntStream.range(1, times.length).anyMatch(t -> !(times[t - 1] < times[t]))) {
            throw new InputException("There must be one or more periods, with ascending times.");
        }
        return new SpaceTime(space, times.clone(), 1, Dependence.BOTH);
    }

    /**
     * Sets how far apart in time two linked periods may be. The default is 1, which links no periods if their times are
     * farther apart than that.
     *
     * @param greatest the greatest difference, in the unit of the times
     * @return a copy with that lag
     * @throws InputException if the lag is negative or NaN
     */
    public SpaceTime lag(double greatest) {
        if (!(greatest >= 0)) {
            throw new InputException("The lag must not be negative.");
        }
        return new SpaceTime(space, times, greatest, dependence);
    }

    /**
     * Sets whether the weights link neighbours, periods or both. The default is {@link Dependence#BOTH}.
     *
     * @param dependence which observations are linked
     * @return a copy with that dependence
     */
    public SpaceTime dependence(Dependence dependence) {
        Objects.requireNonNull(dependence, "dependence");
        return new SpaceTime(space, times, lag, dependence);
    }

    /** {@return the number of periods} */
    public int periods() {
        return times.length;
    }

    /**
     * Tells whether a period is linked to the one before it.
     *
     * @param period the index of a period other than the first, from 1 to {@code periods() - 1}
     * @return whether the dependence is temporal and the two times are within the lag
     * @throws IndexOutOfBoundsException if the dependence is temporal and the index is outside that range
     */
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
