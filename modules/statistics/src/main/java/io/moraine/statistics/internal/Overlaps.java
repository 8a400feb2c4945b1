package io.moraine.statistics.internal;

import io.moraine.spi.Vectors;
import io.moraine.weights.spi.WeightMatrix;
import io.moraine.weights.spi.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sum of the squares of WᵀW, whose entries say how often two features share a neighbourhood. The matrix is never
 * held.
 */
final class Overlaps {
    /** The most steps spent on the exact sum. */
    private static final double BUDGET = 2e9;

    private static final int PROBES = 32;

    private Overlaps() {}

    static double squares(WeightMatrix w) {
        if (w.raw().isStored()
                && IntStream.range(0, w.size())
                                .mapToDouble(i -> Math.pow(w.raw().neighbourCount(i), 2))
                                .sum()
                        <= BUDGET) {
            return byLinks(w);
        }
        return 10.0 * w.size() * w.raw().productCost() <= BUDGET ? byColumns(w) : estimate(w);
    }

    private static double byLinks(WeightMatrix w) {
        Weights rows = w.raw();
        Weights columns = rows.transpose();
        double[] scale = w.scale();
        return sum(w.workers().map("Sums of weights", w.size(), w.size() / 8 + 1, (from, to) -> {
            var entries = new Column();
            double squares = 0;
            for (int j = from; j < to; j++) {
                entries.reserve(mostEntries(rows, columns, j));
                for (int c = 0; c < columns.neighbourCount(j); c++) {
                    int i = columns.neighbour(j, c);
                    double factor = scale[i] * columns.weightAt(j, c) * scale[i];
                    for (int k = 0; k < rows.neighbourCount(i); k++) {
                        entries.add(rows.neighbour(i, k), factor * rows.weightAt(i, k));
                    }
                }
                squares = entries.drainSquaresInto(squares);
            }
            return squares;
        }));
    }

    /** A bound on those of column j. Reading the ends of all its rows first also fetches them together. */
    private static int mostEntries(Weights rows, Weights columns, int j) {
        long terms = 0;
        int least = Integer.MAX_VALUE;
        int greatest = 0;
        for (int c = 0; c < columns.neighbourCount(j); c++) {
            int i = columns.neighbour(j, c);
            terms += rows.neighbourCount(i);
            least = Math.min(least, rows.neighbour(i, 0));
            greatest = Math.max(greatest, rows.neighbour(i, rows.neighbourCount(i) - 1));
        }
        return (int) Math.min(terms, Math.abs(greatest - least + 1));
    }

    /**
     * The few entries of one column, in a hash table. An array with a place for every feature would not fit in the
     * cache.
     */
    private static final class Column {
        /** Each a feature plus 1. */
        private int[] keys = new int[1024];

        private double[] sums = new double[keys.length];
        private int[] used = new int[keys.length];
        private int count;

        /** Only while it is empty. */
        void reserve(int entries) {
            if (2 * entries > keys.length) {
                keys = new int[4 * Integer.highestOneBit(entries)];
                sums = new double[keys.length];
                used = new int[keys.length];
            }
        }

        void add(int feature, double term) {
            int slot = (feature * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(keys.length - 1);
            // One test for both an empty slot and the feature's own, since which it is cannot be predicted.
            while (Math.min(keys[slot], keys[slot] ^ (feature + 1)) != 0) {
                slot = (slot + 1) & (keys.length - 1);
            }
            used[count] = slot;
            count += (keys[slot] - 1) >>> 31;
            keys[slot] = feature + 1;
            sums[slot] += term;
        }

        double drainSquaresInto(double total) {
            double squares = total;
            for (int k = 0; k < count; k++) {
                squares += sums[used[k]] * sums[used[k]];
                sums[used[k]] = 0;
                keys[used[k]] = 0;
            }
            count = 0;
            return squares;
        }
    }

    private static double byColumns(WeightMatrix w) {
        WeightMatrix nested = w.on(w.workers().nested());
        return sum(w.workers()
                .map(
                        "Sums of weights",
                        w.size(),
                        PROBES,
                        (from, to) -> squares(times(
                                nested,
                                IntStream.range(from, to)
                                        .mapToObj(j -> Vectors.of(w.size(), i -> i == j ? 1 : 0))
                                        .toArray(double[][]::new)))));
    }

    /**
     * Exact along the directions that the matrix stretches most, and by random signs for the rest (Meyer and others
     * 2021).
     */
    static double estimate(WeightMatrix w) {
        double[][] signs = IntStream.range(0, 2 * PROBES)
                .mapToObj(m -> {
                    var random = new Draws(0, m);
                    return Vectors.of(w.size(), i -> random.next() < 0 ? -1 : 1);
                })
                .toArray(double[][]::new);
        // The constant direction is by far the strongest, and the variance needs what is left without it.
        List<double[]> basis = new ArrayList<>(List.<double[]>of(Vectors.of(w.size(), i -> 1 / Math.sqrt(w.size()))));
        for (double[] stretched : times(w, Arrays.copyOf(signs, PROBES))) {
            double[] own = without(basis, without(basis, stretched));
            double length = Math.sqrt(Vectors.dot(own, own));
            if (length > 1e-10 * Math.sqrt(Vectors.dot(stretched, stretched))) {
                basis.add(Vectors.scaled(own, 1 / length));
            }
        }
        double[][] rest = Arrays.stream(signs, PROBES, 2 * PROBES)
                .map(probe -> without(basis, probe))
                .toArray(double[][]::new);
        return squares(times(w, basis.toArray(double[][]::new))) + squares(times(w, rest)) / PROBES;
    }

    private static double[] without(List<double[]> basis, double[] vector) {
        double[] rest = vector.clone();
        basis.forEach(direction -> Vectors.addScaled(rest, -Vectors.dot(direction, rest), direction));
        return rest;
    }

    private static double[][] times(WeightMatrix w, double[][] vectors) {
        return w.transposedTimes(w.times(vectors));
    }

    private static double squares(double[][] vectors) {
        return Arrays.stream(vectors)
                .mapToDouble(vector -> Vectors.dot(vector, vector))
                .sum();
    }

    private static double sum(List<Double> parts) {
        return parts.stream().mapToDouble(Double::doubleValue).sum();
    }
}
