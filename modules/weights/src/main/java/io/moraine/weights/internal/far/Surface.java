package io.moraine.weights.internal.far;

import io.moraine.support.Vectors;
import io.moraine.weights.support.Distances;
import java.util.Arrays;

/** The plane or the sphere, with the two coordinates (a chart) in which boxes are split and kernels interpolated. */
enum Surface {
    PLANE {
        @Override
        double[][] chart(double[][] axes) {
            return new double[][] {axes[0].clone(), axes[1].clone()};
        }

        @Override
        void grid(double[] us, double[] vs, double[][] axes) {
            for (int a = 0; a < us.length; a++) {
                Arrays.fill(axes[0], a * vs.length, (a + 1) * vs.length, us[a]);
                System.arraycopy(vs, 0, axes[1], a * vs.length, vs.length);
            }
        }

        @Override
        double halfLength(Box box, int axis) {
            return box.half[axis];
        }

        @Override
        double depth(Box box, int axis, double length) {
            return length / box.half[axis];
        }

        @Override
        double bound(Box a, Box b, int sign) {
            return Math.hypot(
                    apart(a, b, 0, a.centre[0] - b.centre[0], sign), apart(a, b, 1, a.centre[1] - b.centre[1], sign));
        }

        @Override
        double gapToAntipodes(Box a, Box b) {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        double distance(double squaredChord) {
            return Math.sqrt(squaredChord);
        }

        @Override
        double magnitude(Box box) {
            return Math.max(Math.abs(box.centre[0]), Math.abs(box.centre[1]));
        }
    },

    /**
     * The sphere, in longitude and latitude. A kernel is smooth in those even at a pole, so polar boxes need no special
     * case.
     */
    SPHERE {
        @Override
        double[][] chart(double[][] axes) {
            double[] x = axes[0];
            double[] y = axes[1];
            return new double[][] {
                Vectors.of(x.length, i -> Math.atan2(y[i], x[i])),
                Vectors.of(x.length, i -> Math.atan2(axes[2][i], Math.sqrt(x[i] * x[i] + y[i] * y[i])))
            };
        }

        @Override
        void grid(double[] us, double[] vs, double[][] axes) {
            double[] radii = Vectors.of(vs.length, b -> Math.cos(vs[b]));
            double[] heights = Vectors.of(vs.length, b -> Math.sin(vs[b]));
            for (int a = 0; a < us.length; a++) {
                double cos = Math.cos(us[a]);
                double sin = Math.sin(us[a]);
                for (int b = 0; b < vs.length; b++) {
                    axes[0][a * vs.length + b] = radii[b] * cos;
                    axes[1][a * vs.length + b] = radii[b] * sin;
                    axes[2][a * vs.length + b] = heights[b];
                }
            }
        }

        @Override
        double halfLength(Box box, int axis) {
            return box.half[axis] * radius(box, axis);
        }

        @Override
        double depth(Box box, int axis, double length) {
            // Math.log1p is a slow native call, and only small angles need it.
            double angle = length / radius(box, axis);
            return (angle < 1e-6 ? angle : Math.log(1 + angle)) / box.half[axis];
        }

        private double radius(Box box, int axis) {
            return Distances.EARTH_RADIUS * (axis == 0 ? parallel(box, 1) : 1);
        }

        /** Returns the radius of the box's longest parallel, or of its shortest if {@code sign} is −1. */
        private double parallel(Box box, int sign) {
            return Math.abs(Math.cos(Math.max(0, Math.abs(box.centre[1]) - sign * box.half[1])));
        }

        @Override
        double bound(Box a, Box b, int sign) {
            return arc(a, b, a.centre[0] - b.centre[0], a.centre[1] - b.centre[1], sign);
        }

        @Override
        double gapToAntipodes(Box a, Box b) {
            return arc(a, b, a.centre[0] - b.centre[0] + Math.PI, a.centre[1] + b.centre[1], -1);
        }

        /** The haversine formula, with each term at its extreme. */
        private double arc(Box a, Box b, double longitude, double latitude, int sign) {
            double along =
                    Math.sin(Math.min(Math.PI, apart(a, b, 0, Math.IEEEremainder(longitude, 2 * Math.PI), sign)) / 2);
            double across = Math.sin(Math.min(Math.PI, apart(a, b, 1, latitude, sign)) / 2);
            return distance(4 * (across * across + parallel(a, sign) * parallel(b, sign) * along * along));
        }

        @Override
        double distance(double squaredChord) {
            return Distances.arc(squaredChord);
        }

        @Override
        double magnitude(Box box) {
            return 2 * Distances.EARTH_RADIUS;
        }
    };

    static final double HALF_WAY_ROUND = Math.PI * Distances.EARTH_RADIUS;

    /**
     * Returns the chart coordinates of points that are given as x and y in the plane, or as x, y and z of unit vectors.
     */
    abstract double[][] chart(double[][] axes);

    /** The inverse of {@link #chart}, for every combination of a first and a second chart coordinate. */
    abstract void grid(double[] us, double[] vs, double[][] axes);

    abstract double halfLength(Box box, int axis);

    /**
     * Returns a lower bound on how far from the real axis, in half-widths of the box, a singularity at this distance
     * lies. That sets how fast interpolation converges.
     */
    abstract double depth(Box box, int axis, double length);

    /**
     * Returns a lower bound on the distance between points of two boxes if {@code sign} is −1, and an upper bound if it
     * is 1.
     */
    abstract double bound(Box a, Box b, int sign);

    /**
     * Returns the gap between one box and the antipodes of another. It matters because great-circle distance has a kink
     * at the antipode, as it has at 0.
     */
    abstract double gapToAntipodes(Box a, Box b);

    abstract double distance(double squaredChord);

    /** Returns the size of the box's coordinates as a length, which sets the rounding error of positions in it. */
    abstract double magnitude(Box box);

    private static double apart(Box a, Box b, int axis, double offset, int sign) {
        return Math.max(0, Math.abs(offset) + sign * (a.half[axis] + b.half[axis]));
    }
}
