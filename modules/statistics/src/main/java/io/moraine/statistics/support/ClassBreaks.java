package io.moraine.statistics.support;

import io.moraine.support.Vectors;
import java.util.stream.IntStream;

/**
 * The limits of classes for a choropleth, as R's classInt gives them. The values must be finite and ascending, and not
 * all equal.
 */
public final class ClassBreaks {
    private ClassBreaks() {}

    /** R's default quantiles. Ties can make them repeat. */
    public static double[] quantile(double[] sorted, int classes) {
        return Vectors.of(classes + 1, k -> {
            double place = (sorted.length - 1.0) * k / classes;
            return sorted[(int) place] + (place - (int) place) * (sorted[(int) Math.ceil(place)] - sorted[(int) place]);
        });
    }

    public static double[] equal(double[] sorted, int classes) {
        double last = sorted[sorted.length - 1];
        return Vectors.of(classes + 1, k -> k == classes ? last : sorted[0] + (last - sorted[0]) / classes * k);
    }

    /** The mean, and round multiples of the sample deviation from it, for about so many classes. */
    public static double[] deviations(double[] sorted, int classes) {
        double mean = Vectors.sum(sorted) / sorted.length;
        double deviation = Math.sqrt(Vectors.scatter(sorted) / (sorted.length - 1));
        double low = (sorted[0] - mean) / deviation;
        double high = (sorted[sorted.length - 1] - mean) / deviation;
        double cell = (high - low) / classes;
        double power = Math.pow(10, Math.floor(Math.log10(cell)));
        // Where R's pretty() passes from one round step to the next.
        double step = power * (cell > 7 * power ? 10 : cell > 2.8 * power ? 5 : cell > 1.4 * power ? 2 : 1);
        double first = Math.floor(low / step + 1e-7);
        return Vectors.of(
                (int) (Math.ceil(high / step - 1e-7) - first) + 1, k -> mean + (first + k) * step * deviation);
    }

    /**
     * Fisher's exact form of Jenks's natural breaks: the classes with the least scatter, parted midway between values.
     */
    public static double[] natural(double[] sorted, int classes) {
        var partition = new Partition(sorted);
        int n = partition.starts.length - 1;
        int count = Math.min(classes, n);
        int[][] lastStart = new int[count][n + 1];
        double[] cost = Vectors.of(n + 1, end -> end == 0 ? 0 : partition.scatter(0, end));
        for (int c = 1; c < count; c++) {
            double[] next = new double[n + 1];
            new Round(partition, cost, next, lastStart[c]).solve(c + 1, n, c, n - 1);
            cost = next;
        }
        double[] breaks = new double[count + 1];
        breaks[0] = sorted[0];
        breaks[count] = sorted[sorted.length - 1];
        for (int c = count - 1, end = n; c > 0; c--) {
            end = lastStart[c][end];
            breaks[c] = (sorted[partition.starts[end] - 1] + sorted[partition.starts[end]]) / 2;
        }
        return breaks;
    }

    /** Running sums over the distinct values. */
    private static final class Partition {
        final int[] starts;
        private final double[] sums;
        private final double[] squares;

        Partition(double[] sorted) {
            starts = IntStream.rangeClosed(0, sorted.length)
                    .filter(i -> i == 0 || i == sorted.length || sorted[i] != sorted[i - 1])
                    .toArray();
            sums = new double[starts.length];
            squares = new double[starts.length];
            for (int k = 1; k < starts.length; k++) {
                double value = sorted[starts[k - 1]] - sorted[sorted.length / 2];
                sums[k] = sums[k - 1] + (starts[k] - starts[k - 1]) * value;
                squares[k] = squares[k - 1] + (starts[k] - starts[k - 1]) * value * value;
            }
        }

        double scatter(int from, int to) {
            return squares[to]
                    - squares[from]
                    - (sums[to] - sums[from]) * (sums[to] - sums[from]) / (starts[to] - starts[from]);
        }
    }

    /**
     * One step of the dynamic programme, which adds a class. The best start of the last class never decreases as its
     * end increases, so divide and conquer takes n log n steps.
     */
    private record Round(Partition partition, double[] before, double[] after, int[] best) {
        void solve(int firstEnd, int lastEnd, int firstStart, int lastStart) {
            if (firstEnd > lastEnd) {
                return;
            }
            int end = (firstEnd + lastEnd) >>> 1;
            after[end] = Double.POSITIVE_INFINITY;
            for (int start = firstStart; start <= Math.min(lastStart, end - 1); start++) {
                double cost = before[start] + partition.scatter(start, end);
                if (cost < after[end]) {
                    after[end] = cost;
                    best[end] = start;
                }
            }
            solve(firstEnd, end - 1, firstStart, best[end]);
            solve(end + 1, lastEnd, best[end], lastStart);
        }
    }
}
