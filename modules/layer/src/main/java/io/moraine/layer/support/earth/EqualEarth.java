package io.moraine.layer.support.earth;

/** The Equal Earth projection of Šavrič, Patterson and Jenny (2018). */
public final class EqualEarth {
    private static final double[] A = {1.340264, -0.081106, 0.000893, 0.003796};

    private EqualEarth() {}

    /** Projects longitude and latitude in radians to x and y, for a sphere of radius 1. */
    public static double[] project(double lambda, double phi) {
        double theta = Math.asin(Math.sqrt(3) / 2 * Math.sin(phi));
        double t2 = theta * theta;
        double t6 = t2 * t2 * t2;
        return new double[] {
            2 / Math.sqrt(3) * lambda * Math.cos(theta) / (A[0] + 3 * A[1] * t2 + t6 * (7 * A[2] + 9 * A[3] * t2)),
            theta * (A[0] + A[1] * t2 + t6 * (A[2] + A[3] * t2))
        };
    }
}
