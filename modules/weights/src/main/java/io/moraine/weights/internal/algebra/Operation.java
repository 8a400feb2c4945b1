package io.moraine.weights.internal.algebra;

/** How the weights that two matrices give a pair are combined. */
enum Operation {
    TIMES,
    PLUS,
    LARGER;

    double of(double a, double b) {
        return switch (this) {
            case TIMES -> a * b;
            case PLUS -> a + b;
            case LARGER -> Math.max(a, b);
        };
    }

    /**
     * Combines two arrays element by element into {@code a}. Each case has a loop of its own, so that it vectorises.
     */
    void apply(double[] a, double[] b) {
        switch (this) {
            case TIMES -> {
                for (int k = 0; k < a.length; k++) {
                    a[k] *= b[k];
                }
            }
            case PLUS -> {
                for (int k = 0; k < a.length; k++) {
                    a[k] += b[k];
                }
            }
            case LARGER -> {
                for (int k = 0; k < a.length; k++) {
                    a[k] = Math.max(a[k], b[k]);
                }
            }
        }
    }
}
