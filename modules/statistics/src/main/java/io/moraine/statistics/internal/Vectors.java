package io.moraine.statistics.internal;

import io.moraine.statistics.Deviation;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Arithmetic on vectors of doubles. */
public final class Vectors {
    /** A standardised value or lag this close to zero is zero, so that rounding never picks a quadrant. */
    public static final double ZERO = 1e-12;

    private Vectors() {}

    public static double[] of(int n, IntToDoubleFunction element) {
        double[] vector = new double[n];
        Arrays.setAll(vector, element);
        return vector;
    }

    public static double[] scaled(double[] a, double factor) {
        return of(a.length, i -> a[i] * factor);
    }

    public static double[] times(double[] a, double[] b) {
        return of(a.length, i -> a[i] * b[i]);
    }

    public static double sum(double[] a) {
        double sum = 0;
        for (double value : a) {
            sum += value;
        }
        return sum;
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double largestMagnitude(double[] a) {
        double largest = 0;
        for (double value : a) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    public static boolean isConstant(double[] a) {
        for (double value : a) {
            if (value != a[0]) {
                return false;
            }
        }
        return true;
    }

    /** Deviations from the mean. The second pass removes what rounding left of a mean far larger than the spread. */
    public static double[] centred(double[] x) {
        double mean = sum(x) / x.length;
        double[] rough = of(x.length, i -> x[i] - mean);
        double rest = sum(rough) / x.length;
        Arrays.setAll(rough, i -> rough[i] - rest);
        return rough;
    }

    /** Standard scores of values that are not all equal. */
    public static double[] standardize(double[] x, Deviation deviation) {
        double[] z = centred(x);
        // Scaling first keeps the squares of very large or very small values in range.
        double largest = largestMagnitude(z);
        Arrays.setAll(z, i -> z[i] / largest);
        double spread = Math.sqrt(dot(z, z) / divisor(x.length, deviation));
        Arrays.setAll(z, i -> z[i] / spread);
        return z;
    }

    /** The sum of the squared standard scores of n values. */
    public static int divisor(int n, Deviation deviation) {
        return deviation == Deviation.SAMPLE ? n - 1 : n;
    }

    public static double kurtosis(double[] centred) {
        double[] squares = times(centred, centred);
        return centred.length * dot(squares, squares) / Math.pow(sum(squares), 2);
    }

    /** The uncentred R² of a regression through the origin. */
    public static double r2(double[] x, double[] y) {
        return Math.min(1, Math.pow(dot(x, y), 2) / (dot(x, x) * dot(y, y)));
    }
}
