package io.moraine.spi;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Arithmetic on vectors of doubles. */
public final class Vectors {
    /** A standardised value or lag this close to zero is zero, so that rounding never picks a quadrant. */
    public static final double ZERO = 1e-12;

    /** How many vectors {@link #addCombination} adds in one loop. */
    public static final int FUSED = 4;

    private Vectors() {}

    public static double[] of(int n, IntToDoubleFunction element) {
        double[] vector = new double[n];
        Arrays.setAll(vector, element);
        return vector;
    }

    public static double[] concatenated(double[][] parts) {
        return parts.length == 1
                ? parts[0]
                : Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
    }

    public static double[] scaled(double[] a, double factor) {
        return of(a.length, i -> a[i] * factor);
    }

    public static double[] times(double[] a, double[] b) {
        return of(a.length, i -> a[i] * b[i]);
    }

    /** Adds a multiple of {@code b} to {@code a}. */
    public static void addScaled(double[] a, double factor, double[] b) {
        for (int i = 0; i < a.length; i++) {
            a[i] += factor * b[i];
        }
    }

    /**
     * Adds multiples of the first {@code count} vectors to {@code a}, with the bits that {@link #addScaled} would give
     * one by one. It takes {@link #FUSED} at a time, since loading and storing {@code a} costs more than the
     * arithmetic.
     */
    public static void addCombination(double[] a, double[] factors, double[][] vectors, int count) {
        int v = 0;
        for (; v + FUSED <= count; v += FUSED) {
            addFour(a, factors, vectors, v);
        }
        for (; v < count; v++) {
            addScaled(a, factors[v], vectors[v]);
        }
    }

    private static void addFour(double[] a, double[] factors, double[][] vectors, int first) {
        double[] b = vectors[first];
        double[] c = vectors[first + 1];
        double[] d = vectors[first + 2];
        double[] e = vectors[first + 3];
        double ofB = factors[first];
        double ofC = factors[first + 1];
        double ofD = factors[first + 2];
        double ofE = factors[first + 3];
        for (int i = 0; i < a.length; i++) {
            a[i] = a[i] + ofB * b[i] + ofC * c[i] + ofD * d[i] + ofE * e[i];
        }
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

    /** The values times the power of two that brings the largest near 1, so that no sum or square overflows. */
    public static double[] inRange(double[] x) {
        return scaled(x, Math.scalb(1.0, -Math.getExponent(largestMagnitude(x))));
    }

    /** The median size of the values larger than {@code noise}, judged on a sample; 0 if there are none. */
    public static double typicalMagnitude(double[] a, double noise) {
        double[] sizes =
                Arrays.stream(a).map(Math::abs).filter(size -> size > noise).toArray();
        return sizes.length == 0 ? 0 : median(sizes);
    }

    /** The lower median of up to about a thousand evenly spaced values. */
    public static double median(double[] a) {
        int stride = (a.length / 1000) | 1;
        double[] sample = of((a.length + stride - 1) / stride, k -> a[k * stride]);
        Arrays.sort(sample);
        return sample[(sample.length - 1) / 2];
    }

    /**
     * Standard scores of values that are not all equal. Their squares sum to {@code divisor}: n, or n − 1 for a sample.
     */
    public static double[] standardize(double[] x, int divisor) {
        double[] z = centred(inRange(x));
        double spread = Math.sqrt(dot(z, z) / divisor);
        Arrays.setAll(z, i -> z[i] / spread);
        return z;
    }

    public static double kurtosis(double[] centred) {
        double[] squares = times(centred, centred);
        return centred.length * dot(squares, squares) / Math.pow(sum(squares), 2);
    }

    /** The number of sorted values that are less than the limit. */
    public static int countBelow(double[] sorted, double limit) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The sum of squared deviations from the mean. */
    public static double scatter(double[] a) {
        double[] centred = centred(a);
        return dot(centred, centred);
    }

    /** The uncentred R² of a regression through the origin. */
    public static double r2(double[] x, double[] y) {
        return Math.min(1, Math.pow(dot(x, y), 2) / (dot(x, x) * dot(y, y)));
    }
}
