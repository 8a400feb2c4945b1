package io.moraine.weights.internal.graph;

import org.locationtech.jts.math.DD;

/**
 * Tests whether a point is inside the circle through three others. Unlike JTS's test, it detects when rounding makes
 * the answer uncertain.
 */
final class InCircle {
    /** Bounds on the relative error of the determinant, in doubles and in double-doubles. */
    private static final double ROUGH = 1e-14;

    private static final double FINE = 1e-28;

    private InCircle() {}

    /** The triangle must turn anticlockwise. A point that may be on the circle is not inside. */
    static boolean isSurelyInside(double[] x, double[] y, int[] triangle, int p) {
        double determinant = 0;
        double size = 0;
        for (int k = 0; k < 3; k++) {
            int a = triangle[k];
            int b = triangle[(k + 1) % 3];
            int c = triangle[(k + 2) % 3];
            double lift = (x[a] - x[p]) * (x[a] - x[p]) + (y[a] - y[p]) * (y[a] - y[p]);
            double plus = (x[b] - x[p]) * (y[c] - y[p]);
            double minus = (y[b] - y[p]) * (x[c] - x[p]);
            determinant += lift * (plus - minus);
            size += lift * (Math.abs(plus) + Math.abs(minus));
        }
        return Math.abs(determinant) > ROUGH * size ? determinant > 0 : precise(x, y, triangle, p) > FINE * size;
    }

    private static double precise(double[] x, double[] y, int[] triangle, int p) {
        DD[] dx = new DD[3];
        DD[] dy = new DD[3];
        for (int k = 0; k < 3; k++) {
            dx[k] = DD.valueOf(x[triangle[k]]).selfSubtract(x[p]);
            dy[k] = DD.valueOf(y[triangle[k]]).selfSubtract(y[p]);
        }
        DD sum = DD.valueOf(0);
        for (int k = 0; k < 3; k++) {
            int b = (k + 1) % 3;
            int c = (k + 2) % 3;
            sum.selfAdd(dx[k].sqr().selfAdd(dy[k].sqr()).selfMultiply(DD.determinant(dx[b], dy[b], dx[c], dy[c])));
        }
        return sum.doubleValue();
    }
}
