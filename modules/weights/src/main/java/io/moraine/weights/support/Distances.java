package io.moraine.weights.support;

import io.moraine.support.Workers;
import java.util.List;

/** Distances between features, which need not be symmetric. Infinity means "not connected". */
public interface Distances {
    /**
     * A distance within this relative tolerance of a threshold counts as reaching it, so that rounding does not decide
     * the neighbours.
     */
    double ROUNDING = 1e-9;

    /** The mean radius of the Earth in kilometres. */
    double EARTH_RADIUS = 6371.0088;

    /**
     * The distances between a fixed range of features and any one other, in a form whose loops the JIT can vectorise.
     */
    @FunctionalInterface
    interface Run {
        /** Sets {@code out[k]} to the distance from the run's {@code k}th feature to {@code target}. */
        void fill(int target, double[] out);
    }

    /** The great-circle distance between two unit vectors, from the square of the chord between them. */
    static double arc(double squaredChord) {
        double sine = Math.min(1, Math.sqrt(squaredChord) / 2);
        double s = sine * sine;
        // Math.asin is a slow native call. Within some 600 km, six terms of its series are as exact.
        return 2
                * EARTH_RADIUS
                * (sine > 0.05
                        ? Math.asin(sine)
                        : sine
                                + sine
                                        * s
                                        * (1.0 / 6
                                                + s
                                                        * (3.0 / 40
                                                                + s
                                                                        * (5.0 / 112
                                                                                + s
                                                                                        * (35.0 / 1152
                                                                                                + s
                                                                                                        * (63.0
                                                                                                                / 2816))))));
    }

    int size();

    double between(int from, int to);

    boolean isSymmetric();

    /** The largest finite distance, or a close upper bound on it. */
    double span();

    Distances transpose();

    Distances subset(int[] rows);

    default Run run(int from, int to) {
        return (target, out) -> {
            for (int i = from; i < to; i++) {
                out[i - from] = between(i, target);
            }
        };
    }

    /** The mean of all n² distances, the zeros of the diagonal included and unconnected pairs left out. */
    default double mean(Workers workers) {
        List<double[]> parts = workers.map("Mean distance", size(), 256, (from, to) -> {
            Run run = run(from, to);
            double[] distances = new double[to - from];
            double sum = 0;
            long count = 0;
            for (int j = 0; j < size(); j++) {
                run.fill(j, distances);
                for (double d : distances) {
                    if (d < Double.POSITIVE_INFINITY) {
                        sum += d;
                        count++;
                    }
                }
            }
            return new double[] {sum, (double) count};
        });
        return parts.stream().mapToDouble(part -> part[0]).sum()
                / parts.stream().mapToDouble(part -> part[1]).sum();
    }

    NeighbourSearch search(Workers workers);
}
