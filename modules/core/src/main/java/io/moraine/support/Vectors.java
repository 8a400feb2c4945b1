package io.moraine.support;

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
        double[] scaled = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            scaled[i] = a[i] * factor;
        }
        return scaled;
    }

    public static double[] times(double[] a, double[] b) {
        double[] products = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            products[i] = a[i] * b[i];
        }
        return products;
    }

    public static void subtract(double[] a, double amount) {
        for (int i = 0; i < a.length; i++) {
            a[i] -= amount;
        }
    }

    /** Adds a multiple of {@code b} to {@code a}. */
    public static void addScaled(double[] a, double factor, double[] b) {
        for (int i = 0; i < a.length; i++) {
            a[i] += factor * b[i];
        }
    }

    /**
     * Adds multiples of the first {@code count} vectors to {@code a}, with exactly the result of calling
     * {@link #addScaled} for each. It takes {@link #FUSED} at a time, since loading and storing {@code a} costs more
     * than the arithmetic.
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

    /** Replaces each count by the sum of those up to it. */
    public static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }

    public static double sum(double[] a) {
        double sum = 0;
        for (double value : a) {
            sum += value;
        }
        return sum;
    }

    public static double sum(int n, IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }

    /** Returns the sum of the products a[i] × b[i] × c[i]. */
    public static double dot(double[] a, double[] b, double[] c) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i] * c[i];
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
        double[] centred = x.clone();
        centre(centred);
        return centred;
    }

    private static void centre(double[] x) {
        subtract(x, sum(x) / x.length);
        subtract(x, sum(x) / x.length);
    }

    /** The values times the power of two that brings the largest near 1, so that no sum or square overflows. */
    public static double[] inRange(double[] x) {
        return scaled(x, Math.scalb(1.0, -Math.getExponent(largestMagnitude(x))));
    }

    /** The median size of the values larger than {@code noise}, judged on a sample; 0 if there are none. */
    public static double typicalMagnitude(double[] a, double noise) {
        double[] sizes = new double[a.length];
        int count = 0;
        for (double value : a) {
            if (Math.abs(value) > noise) {
                sizes[count++] = Math.abs(value);
            }
        }
        return count == 0 ? 0 : median(sizes, count);
    }

    /** The lower median of up to about a thousand evenly spaced values. */
    public static double median(double[] a) {
        return median(a, a.length);
    }

    private static double median(double[] a, int count) {
        int stride = (count / 1000) | 1;
        double[] sample = of((count + stride - 1) / stride, k -> a[k * stride]);
        Arrays.sort(sample);
        return sample[(sample.length - 1) / 2];
    }

    /**
     * Standard scores of values that are not all equal. Their squares sum to {@code divisor}: n, or n − 1 for a sample.
     */
    public static double[] standardize(double[] x, int divisor) {
        double[] z = inRange(x);
        centre(z);
        double spread = Math.sqrt(dot(z, z) / divisor);
        for (int i = 0; i < z.length; i++) {
            z[i] /= spread;
        }
        return z;
    }

    public static double kurtosis(double[] centred) {
        double fourths = 0;
        for (double value : centred) {
            fourths += value * value * (value * value);
        }
        return centred.length * fourths / Math.pow(dot(centred, centred), 2);
    }

    /** The number of sorted values that are less than the limit. */
    public static int countBelow(double[] sorted, double limit) {
        if (sorted.length == 0) {
            return 0;
        }
        // The steps depend on the length alone, so the choice of half needs no branch.
        int low = 0;
        for (int length = sorted.length; length > 1; length -= length >> 1) {
            int middle = low + (length >> 1);
            low = sorted[middle] < limit ? middle : low;
        }
        return sorted[low] < limit ? low + 1 : low;
    }

    /**
     * Returns the sum of squared deviations from the mean, as {@link #centred} gives them, without allocating an array.
     */
    public static double scatter(double[] a) {
        double mean = sum(a) / a.length;
        double rest = 0;
        for (double value : a) {
            rest += value - mean;
        }
        rest /= a.length;
        double scatter = 0;
        for (double value : a) {
            scatter += (value - mean - rest) * (value - mean - rest);
        }
        return scatter;
    }

    /** The uncentred R² of a regression through the origin. */
    public static double r2(double[] x, double[] y) {
        return Math.min(1, Math.pow(dot(x, y), 2) / (dot(x, x) * dot(y, y)));
    }
}
