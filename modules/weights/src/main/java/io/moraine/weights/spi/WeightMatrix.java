package io.moraine.weights.spi;

import io.moraine.spi.Vectors;
import io.moraine.spi.Workers;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Normalised weights W = diag(scale)·V, with the sums that analytic moments need. Each is computed when first used, and
 * then kept for every later statistic. Safe for concurrent use; the arrays must not be changed.
 */
public final class WeightMatrix {
    /** What costs a pass over all links, and is shared by the views that {@link #on} makes. */
    private static final class Kept {
        double @Nullable [] columnSums;
        int @Nullable [] components;
        double mutual = Double.NaN;
    }

    private final Weights raw;
    private final Weights.Rows rows;
    private final boolean byRow;
    private final double[] scale;
    private final double[] rowSums;
    private final double s0;
    private final Function<Workers, NeighbourGraph> graph;
    private final Kept kept;
    private final Workers workers;

    /** {@code rows} are those of {@code raw}. Unless {@code byRow}, all weights together sum to 1. */
    public WeightMatrix(
            Weights raw, Weights.Rows rows, boolean byRow, Function<Workers, NeighbourGraph> graph, Workers workers) {
        this.raw = raw;
        this.rows = rows;
        this.byRow = byRow;
        this.graph = graph;
        this.workers = workers;
        double[] sums = rows.sums();
        double all = Vectors.sum(sums);
        scale = byRow ? Vectors.of(size(), i -> isIsolate(i) ? 0 : 1 / sums[i]) : Vectors.of(size(), i -> 1 / all);
        rowSums = Vectors.times(scale, sums);
        s0 = byRow ? size() - isolates() : 1;
        kept = new Kept();
    }

    private WeightMatrix(WeightMatrix same, Workers workers) {
        raw = same.raw;
        rows = same.rows;
        byRow = same.byRow;
        scale = same.scale;
        rowSums = same.rowSums;
        s0 = same.s0;
        graph = same.graph;
        kept = same.kept;
        this.workers = workers;
    }

    /** The same matrix, worked on by other threads. */
    public WeightMatrix on(Workers others) {
        return new WeightMatrix(this, others);
    }

    public boolean isByRow() {
        return byRow;
    }

    public int size() {
        return raw.size();
    }

    public Weights raw() {
        return raw;
    }

    public Weights.Rows rawRows() {
        return rows;
    }

    public Workers workers() {
        return workers;
    }

    public NeighbourGraph graph() {
        return graph.apply(workers);
    }

    /** A feature whose weights have all underflowed has no neighbours either. */
    public boolean isIsolate(int i) {
        return rows.squares()[i] < Double.MIN_NORMAL;
    }

    public int isolates() {
        int isolates = 0;
        for (int i = 0; i < size(); i++) {
            isolates += isIsolate(i) ? 1 : 0;
        }
        return isolates;
    }

    /** The factor that turns each row of V into that of W. */
    public double[] scale() {
        return scale;
    }

    public double[] rowSums() {
        return rowSums;
    }

    public double[] columnSums() {
        synchronized (kept) {
            if (kept.columnSums == null) {
                kept.columnSums = isSymmetric() ? rowSums : transposedTimes(Vectors.of(size(), i -> 1))[0];
            }
            return kept.columnSums;
        }
    }

    public int[] components() {
        synchronized (kept) {
            if (kept.components == null) {
                kept.components = raw.components();
            }
            return kept.components;
        }
    }

    public boolean isSymmetric() {
        return !byRow && raw.isSymmetric();
    }

    /** Whether every feature is linked to every other with the same weight, to within rounding. */
    public boolean isUniform() {
        return raw.links() == size() * (size() - 1L) && squares() * raw.links() <= s0 * s0 * (1 + 1e-11);
    }

    /** Σ wᵢⱼ. */
    public double s0() {
        return s0;
    }

    /** Σ wᵢⱼ². */
    public double squares() {
        return Vectors.dot(Vectors.times(scale, rows.squares()), scale);
    }

    /** ½ Σ (wᵢⱼ + wⱼᵢ)². */
    public double s1() {
        synchronized (kept) {
            if (Double.isNaN(kept.mutual)) {
                kept.mutual = isSymmetric() ? squares() : raw.traceOfSquare(scale, workers);
            }
            return squares() + kept.mutual;
        }
    }

    /** Σ (row sum + column sum)². */
    public double s2() {
        double[] margins = margins();
        return Vectors.dot(margins, margins);
    }

    /** Row sum plus column sum of each feature. */
    public double[] margins() {
        double[] columns = columnSums();
        return Vectors.of(size(), i -> rowSums[i] + columns[i]);
    }

    /** V, not W, times each vector. */
    public double[][] rawTimes(double[]... vectors) {
        return raw.multiply(vectors, workers);
    }

    public double[][] times(double[]... vectors) {
        return Arrays.stream(rawTimes(vectors))
                .map(product -> Vectors.times(scale, product))
                .toArray(double[][]::new);
    }

    public double[][] transposedTimes(double[]... vectors) {
        return raw.transpose()
                .multiply(
                        Arrays.stream(vectors)
                                .map(vector -> Vectors.times(scale, vector))
                                .toArray(double[][]::new),
                        workers);
    }
}
