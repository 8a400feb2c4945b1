package io.moraine.statistics.internal;

import io.moraine.statistics.support.PowerLaw;
import io.moraine.weights.support.Distances;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A run of radii, {@code from} (inclusive) to {@code to} (exclusive), over which to fit power laws. */
public record ScalingRange(int from, int to) {

    private static final int SHORTEST = 5;

    /** The radii between two distances. */
    public static ScalingRange between(double[] radii, double low, double high) {
        int from = (int) Arrays.stream(radii)
                .filter(r -> r < low * (1 - Distances.ROUNDING))
                .count();
        return new ScalingRange(from, (int) Arrays.stream(radii)
                .filter(r -> r <= high * (1 + Distances.ROUNDING))
                .count());
    }

    /**
     * The longest run of five or more radii on which log pairs against log radius has R² of 0.995; else every radius
     * with pairs.
     */
    public static ScalingRange suggest(double[] radii, double[] pairs) {
        int first = (int) IntStream.range(0, radii.length)
                .filter(k -> pairs[k] == 0 || radii[k] == 0)
                .count();
        // Long tables are searched coarsely, because the work grows with the cube of their length.
        int stride = Math.max(1, radii.length / 100);
        for (int length = radii.length - first; length >= SHORTEST; length -= stride) {
            for (int from = first; from + length <= radii.length; from += stride) {
                if (PowerLaw.fit(radii, pairs, from, from + length).r2() >= PowerLaw.STRAIGHT) {
                    return new ScalingRange(from, from + length);
                }
            }
        }
        return new ScalingRange(Math.min(first, radii.length - 1), radii.length);
    }

    public PowerLaw fit(double[] radii, double[] values) {
        return PowerLaw.fit(radii, values, from, to);
    }
}
