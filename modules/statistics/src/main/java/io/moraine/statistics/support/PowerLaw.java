package io.moraine.statistics.support;

import io.moraine.support.Vectors;
import java.util.stream.IntStream;

/** The least-squares line through log y against log x. Its parts are NaN if fewer than two points are positive. */
public record PowerLaw(double coefficient, double exponent, double r2) {
    /** The R² at which the line counts as straight. */
    public static final double STRAIGHT = 0.995;

    public static PowerLaw fit(double[] x, double[] y) {
        return fit(x, y, 0, x.length);
    }

    /** Fits the points {@code from} (inclusive) to {@code to} (exclusive). */
    public static PowerLaw fit(double[] x, double[] y, int from, int to) {
        int[] usable =
                IntStream.range(from, to).filter(i -> x[i] > 0 && y[i] > 0).toArray();
        int n = usable.length;
        double[] logX = Vectors.of(n, k -> Math.log(x[usable[k]]));
        double[] logY = Vectors.of(n, k -> Math.log(y[usable[k]]));
        double[] dx = Vectors.centred(logX);
        double[] dy = Vectors.centred(logY);
        double slope = Vectors.dot(dx, dy) / Vectors.dot(dx, dx);
        return new PowerLaw(Math.exp((Vectors.sum(logY) - slope * Vectors.sum(logX)) / n), slope, Vectors.r2(dx, dy));
    }

    public double at(double x) {
        return coefficient * Math.pow(x, exponent);
    }
}
