package io.moraine.weights.internal;

import io.moraine.support.Workers;
import io.moraine.weights.internal.far.FarField;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.NeighbourSearch;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** Distances between points: straight lines in a plane, or great circles in kilometres. */
public final class PointDistances implements Distances {

    /** x and y in the plane; x, y and z of unit vectors on the sphere. */
    private final double[][] axes;

    private @Nullable KdTree tree;

    private PointDistances(double[]... axes) {
        this.axes = axes;
    }

    public static PointDistances planar(double[] x, double[] y) {
        return new PointDistances(x, y);
    }

    public static PointDistances greatCircle(double[] longitude, double[] latitude) {
        double[][] axes = new double[3][longitude.length];
        for (int i = 0; i < longitude.length; i++) {
            // 180 and -180 must give the same vector, as must a pole, or two coincident points would escape notice.
            double lambda = Math.toRadians(longitude[i] >= 180 ? longitude[i] - 360 : longitude[i]);
            double phi = Math.toRadians(latitude[i]);
            double radius = Math.abs(latitude[i]) == 90 ? 0 : Math.cos(phi);
            axes[0][i] = radius * Math.cos(lambda);
            axes[1][i] = radius * Math.sin(lambda);
            axes[2][i] = Math.sin(phi);
        }
        return new PointDistances(axes);
    }

    /** Returns the coordinates by axis. They are not copied, and must not be changed. */
    public double[][] axes() {
        return axes;
    }

    private boolean isSpherical() {
        return axes.length == 3;
    }

    /** The straight-line length that corresponds to a distance. */
    double chord(double distance) {
        if (!isSpherical()) {
            return distance;
        }
        return distance >= Math.PI * EARTH_RADIUS ? 3 : 2 * Math.sin(distance / (2 * EARTH_RADIUS));
    }

    private double fromSquaredChord(double squared) {
        return isSpherical() ? Distances.arc(squared) : Math.sqrt(squared);
    }

    @Override
    public int size() {
        return axes[0].length;
    }

    @Override
    public double between(int from, int to) {
        double sum = 0;
        for (double[] axis : axes) {
            double d = axis[from] - axis[to];
            sum += d * d;
        }
        return fromSquaredChord(sum);
    }

    @Override
    public Run run(int from, int to) {
        // The JIT vectorises a loop only when all its arrays share one index, hence the copies.
        double[] x = Arrays.copyOfRange(axes[0], from, to);
        double[] y = Arrays.copyOfRange(axes[1], from, to);
        if (!isSpherical()) {
            return (target, out) -> lengths(x, y, axes[0][target], axes[1][target], out);
        }
        double[] z = Arrays.copyOfRange(axes[2], from, to);
        double[] scratch = new double[x.length];
        return (target, out) -> {
            squaredChords(x, y, z, axes[0][target], axes[1][target], axes[2][target], out);
            arcs(out, scratch);
        };
    }

    private static void lengths(double[] x, double[] y, double x0, double y0, double[] out) {
        for (int k = 0; k < x.length; k++) {
            double dx = x[k] - x0;
            double dy = y[k] - y0;
            out[k] = Math.sqrt(dx * dx + dy * dy);
        }
    }

    private static void squaredChords(
            double[] x, double[] y, double[] z, double x0, double y0, double z0, double[] out) {
        for (int k = 0; k < x.length; k++) {
            double dx = x[k] - x0;
            double dy = y[k] - y0;
            double dz = z[k] - z0;
            out[k] = dx * dx + dy * dy + dz * dz;
        }
    }

    /**
     * Converts squared chords to arc lengths. {@code Math.asin} is a slow native call, so the angle is halved four
     * times with square roots, after which eleven terms of the arctangent series reach full precision.
     */
    private static void arcs(double[] t, double[] series) {
        int n = series.length;
        for (int k = 0; k < n; k++) {
            t[k] = Math.sqrt(t[k]) / (2 + Math.sqrt(Math.abs(4 - t[k])));
        }
        for (int halving = 0; halving < 2; halving++) {
            for (int k = 0; k < n; k++) {
                t[k] = t[k] / (1 + Math.sqrt(1 + t[k] * t[k]));
            }
        }
        Arrays.fill(series, 1.0 / 21);
        for (int power = 19; power > 0; power -= 2) {
            double coefficient = 1.0 / power;
            for (int k = 0; k < n; k++) {
                series[k] = coefficient - series[k] * t[k] * t[k];
            }
        }
        for (int k = 0; k < n; k++) {
            t[k] *= 16 * EARTH_RADIUS * series[k];
        }
    }

    @Override
    public boolean isSymmetric() {
        return true;
    }

    @Override
    public double span() {
        double diagonal = 0;
        for (double[] axis : axes) {
            DoubleSummaryStatistics range = Arrays.stream(axis).summaryStatistics();
            diagonal += Math.pow(range.getMax() - range.getMin(), 2);
        }
        return fromSquaredChord(diagonal);
    }

    @Override
    public Distances transpose() {
        return this;
    }

    @Override
    public Distances subset(int[] rows) {
        return new PointDistances(Arrays.stream(axes)
                .map(axis -> Arrays.stream(rows).mapToDouble(row -> axis[row]).toArray())
                .toArray(double[][]::new));
    }

    @Override
    public synchronized NeighbourSearch search(Workers workers) {
        if (tree == null) {
            tree = new KdTree(this, axes, workers);
        }
        return tree;
    }

    @Override
    public double mean(Workers workers) {
        return size() > FarField.MOST_DIRECT ? FarField.meanDistance(axes, workers) : Distances.super.mean(workers);
    }
}
