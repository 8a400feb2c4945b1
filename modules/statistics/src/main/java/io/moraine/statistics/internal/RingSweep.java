package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.support.Distances;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Supplier;

/** Equally spaced distances. Ring k holds the pairs farther than radius k − 1 and no farther than radius k. */
public record RingSweep(double first, double step, int count) {
    /**
     * Receives, for one feature, how many others lie in each ring and the sum of each vector over them. One more entry
     * at the end collects the feature itself and all beyond the last ring.
     */
    @FunctionalInterface
    interface Visitor {
        void visit(int i, int[] counts, double[][] sums);
    }

    private static final int BLOCK = 64;
    private static final int RUN = 1024;
    private static final int MOST_VISITORS = 100;
    /** Adding this to a double below 2⁵¹ rounds it to a whole number, and leaves that number in the low bits. */
    private static final double TO_INTEGER = 0x1.8p52;

    public double radius(int k) {
        return BigDecimal.valueOf(first + k * step).round(new MathContext(14)).doubleValue();
    }

    public double[] radii() {
        return Vectors.of(count, this::radius);
    }

    /** The ring of a distance, or {@code count} beyond the last. */
    int ringOf(double distance) {
        double[] one = {distance};
        toRings(one);
        return (int) Double.doubleToRawLongBits(one[0]);
    }

    /**
     * Replaces each distance with a double whose low bits hold its ring number. It rounds by adding
     * {@link #TO_INTEGER}, because a cast or {@code ceil} would keep the loop from vectorising.
     */
    void toRings(double[] distances) {
        double factor = (1 - Distances.ROUNDING) / step;
        double offset = 0.5 - first / step;
        double last = count;
        for (int k = 0; k < distances.length; k++) {
            distances[k] = Math.max(0, Math.min(last, distances[k] * factor + offset)) + TO_INTEGER;
        }
    }

    /** Visits all pairs once, with a new visitor for each block of features, and returns the visitors in order. */
    <V extends Visitor> List<V> sweep(Distances distances, double[][] vectors, Supplier<V> visitors, Workers workers) {
        int n = distances.size();
        Distances outward = distances.transpose();
        // Visitors can be large, so a large layer gives each several blocks.
        return workers.map("Pairs", n, BLOCK * (1 + n / (BLOCK * MOST_VISITORS)), (from, to) -> {
            V visitor = visitors.get();
            for (int start = from; start < to; start += BLOCK) {
                workers.checkCancelled();
                visit(outward, vectors, start, Math.min(to, start + BLOCK), visitor);
            }
            return visitor;
        });
    }

    private void visit(Distances outward, double[][] vectors, int from, int to, Visitor visitor) {
        int n = outward.size();
        int[][] counts = new int[to - from][count + 1];
        double[][][] sums = new double[to - from][vectors.length][count + 1];
        for (int start = 0; start < n; start += RUN) {
            double[] rings = new double[Math.min(RUN, n - start)];
            Distances.Run run = outward.run(start, start + rings.length);
            for (int i = from; i < to; i++) {
                run.fill(i, rings);
                if (i >= start && i < start + rings.length) {
                    rings[i - start] = Double.POSITIVE_INFINITY;
                }
                toRings(rings);
                countAndAdd(rings, vectors[0], start, counts[i - from], sums[i - from][0]);
                for (int v = 1; v < vectors.length; v++) {
                    add(rings, vectors[v], start, sums[i - from][v]);
                }
            }
        }
        for (int i = from; i < to; i++) {
            visitor.visit(i, counts[i - from], sums[i - from]);
        }
    }

    private static void countAndAdd(double[] rings, double[] vector, int start, int[] counts, double[] sums) {
        for (int k = 0; k < rings.length; k++) {
            int ring = (int) Double.doubleToRawLongBits(rings[k]);
            counts[ring]++;
            sums[ring] += vector[start + k];
        }
    }

    private static void add(double[] rings, double[] vector, int start, double[] sums) {
        for (int k = 0; k < rings.length; k++) {
            sums[(int) Double.doubleToRawLongBits(rings[k])] += vector[start + k];
        }
    }
}
