package io.moraine.weights.internal.algebra;

/** How a weight falls with distance. Distances below {@code floor} count as {@code floor}. */
public sealed interface Decay {
    double floor();

    /** Returns the weight at a distance, without applying the floor. */
    double at(double distance);

    /** About how many nanoseconds {@link #apply} takes for one distance. */
    double steps();

    default double weight(double distance) {
        return at(Math.max(distance, floor()));
    }

    /** Replaces each distance by its weight. */
    default void apply(double[] distances) {
        for (int k = 0; k < distances.length; k++) {
            distances[k] = weight(distances[k]);
        }
    }

    /** d to the power of minus {@code exponent}. */
    record Power(double exponent, double floor) implements Decay {
        @Override
        public double at(double distance) {
            return Math.pow(distance, -exponent);
        }

        @Override
        public double steps() {
            return exponent == 1 || exponent == 2 ? 0 : 16;
        }

        /** The two common exponents get loops that vectorise, which {@code Math.pow} prevents. */
        @Override
        public void apply(double[] d) {
            if (exponent != 1 && exponent != 2) {
                Decay.super.apply(d);
                return;
            }
            if (floor > 0) {
                for (int k = 0; k < d.length; k++) {
                    d[k] = Math.max(d[k], floor);
                }
            }
            if (exponent == 2) {
                for (int k = 0; k < d.length; k++) {
                    d[k] *= d[k];
                }
            }
            for (int k = 0; k < d.length; k++) {
                d[k] = 1 / d[k];
            }
        }
    }

    /** exp(−d / {@code scale}). */
    record Exponential(double scale, double floor) implements Decay {
        @Override
        public double at(double distance) {
            return Math.exp(-distance / scale);
        }

        @Override
        public double steps() {
            return 14;
        }
    }
}
