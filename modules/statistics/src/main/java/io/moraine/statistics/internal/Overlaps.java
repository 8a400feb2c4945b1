package io.moraine.statistics.internal;

import io.moraine.support.IntList;
import io.moraine.support.Vectors;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.RawMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sum of the squared entries of WᵀW, which the variance of Lee's L needs. An entry measures how much two features
 * occur in the same neighbourhoods. The matrix can be dense, so it is never stored.
 */
final class Overlaps {
    /** The most steps spent on the exact sum. */
    private static final double BUDGET = 2e9;

    private static final int PROBES = 32;

    private Overlaps() {}

    static double squares(NormalizedMatrix w) {
        if (w.raw().isStored()
                && IntStream.range(0, w.size())
                                .mapToDouble(i -> Math.pow(w.raw().neighbourCount(i), 2))
                                .sum()
                        <= BUDGET) {
            return byLinks(w);
        }
        return 10.0 * w.size() * w.raw().productCost() <= BUDGET ? byColumns(w) : estimate(w);
    }

    private static double byLinks(NormalizedMatrix w) {
        // Columns of features that lie close together need the same rows and entries, which are then in the cache.
        int[] order = w.graph().features();
        return sum(w.workers().map("Sums of weights", w.size(), w.size() / 4 + 1, (from, to) -> {
            var column = new Column(w);
            double squares = 0;
            for (int at = from; at < to; at++) {
                squares += column.squares(order[at]);
            }
            return squares;
        }));
    }

    /** Works out one column at a time. */
    private static final class Column {
        private final RawMatrix rows;
        private final RawMatrix columns;
        private final double[] scale;
        private final double[] entries;
        private final IntList touched = new IntList();

        Column(NormalizedMatrix w) {
            rows = w.raw();
            columns = rows.transpose();
            scale = w.scale();
            entries = new double[w.size()];
        }

        double squares(int j) {
            double squares = 0;
            touched.clear();
            for (int c = 0; c < columns.neighbourCount(j); c++) {
                int i = columns.neighbour(j, c);
                double factor = scale[i] * columns.weightAt(j, c) * scale[i];
                for (int k = 0; k < rows.neighbourCount(i); k++) {
                    int other = rows.neighbour(i, k);
                    entries[other] += factor * rows.weightAt(i, k);
                    touched.add(other);
                }
            }
            for (int k = 0; k < touched.size(); k++) {
                squares += entries[touched.get(k)] * entries[touched.get(k)];
                entries[touched.get(k)] = 0;
            }
            return squares;
        }
    }

    private static double byColumns(NormalizedMatrix w) {
        NormalizedMatrix nested = w.on(w.workers().nested());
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
     * Estimates the sum exactly on a basis of the dominant directions of WᵀW, and with random sign vectors on the rest
     * (Meyer and others 2021).
     */
    static double estimate(NormalizedMatrix w) {
        double[][] signs = IntStream.range(0, 2 * PROBES)
                .mapToObj(m -> {
                    var random = new RandomStream(0, m);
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

    private static double[][] times(NormalizedMatrix w, double[][] vectors) {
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
