package io.moraine.weights.support;

import io.moraine.InputException;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Normalised weights W = diag(scale)·V, with the sums that analytic moments need. Each is computed when first used, and
 * then kept for every later statistic. Safe for concurrent use; the arrays must not be changed.
 */
public final class NormalizedMatrix {
    /** Cached results that cost a pass over all links. The views that {@link #on} makes share them. */
    private static final class Cache {
        double @Nullable [] columnSums;
        double @Nullable [] margins;
        int @Nullable [] components;

        @Nullable
        NeighbourGraph graph;

        double mutual = Double.NaN;
    }

    /** The factor of each row, and the sums that it gives. */
    private record Scaling(double[] scale, double[] rowSums, double s0) {}

    private final RawMatrix raw;
    private final Lazy<RawMatrix.Rows> rows;
    private final boolean byRow;
    private final Lazy<Scaling> scaling;
    private final Function<Workers, NeighbourGraph> graph;
    private final Cache cache;
    private final Workers workers;

    /**
     * Normalises raw weights so that each row sums to 1 if {@code byRow}, and otherwise so that all weights together
     * do. Nothing is computed yet, because these weights may only be multiplied entry by entry with sparse ones.
     */
    public NormalizedMatrix(RawMatrix raw, boolean byRow, Function<Workers, NeighbourGraph> graph, Workers workers) {
        this(raw, new Lazy<>(() -> raw.rows(workers)), byRow, graph, workers);
    }

    private NormalizedMatrix(
            RawMatrix raw,
            Lazy<RawMatrix.Rows> rows,
            boolean byRow,
            Function<Workers, NeighbourGraph> graph,
            Workers workers) {
        this.raw = raw;
        this.rows = rows;
        this.byRow = byRow;
        this.graph = graph;
        this.workers = workers;
        scaling = new Lazy<>(this::normalise);
        cache = new Cache();
    }

    private NormalizedMatrix(NormalizedMatrix same, Workers workers) {
        raw = same.raw;
        rows = same.rows;
        byRow = same.byRow;
        scaling = same.scaling;
        graph = same.graph;
        cache = same.cache;
        this.workers = workers;
    }

    private Scaling normalise() {
        double[] sums = rawRows().sums();
        double all = Vectors.sum(sums);
        if (!Double.isFinite(Vectors.sum(rawRows().squares()))) {
            throw new InputException(
                    "The weights are too large to compute with. State the values that they are made from in a larger unit.");
        }
        double[] scale =
                byRow ? Vectors.of(size(), i -> isIsolate(i) ? 0 : 1 / sums[i]) : Vectors.of(size(), i -> 1 / all);
        return new Scaling(scale, Vectors.times(scale, sums), byRow ? size() - isolates() : 1);
    }

    /** Returns the same raw weights with another normalisation or neighbour graph. */
    public NormalizedMatrix with(boolean rowWise, Function<Workers, NeighbourGraph> otherGraph, Workers others) {
        return new NormalizedMatrix(raw, rows, rowWise, otherGraph, others);
    }

    /** Returns a view of this matrix that computes with other workers. */
    public NormalizedMatrix on(Workers others) {
        return new NormalizedMatrix(this, others);
    }

    public boolean isByRow() {
        return byRow;
    }

    public int size() {
        return raw.size();
    }

    public RawMatrix raw() {
        return raw;
    }

    public RawMatrix.Rows rawRows() {
        return rows.get();
    }

    public Workers workers() {
        return workers;
    }

    public NeighbourGraph graph() {
        synchronized (cache) {
            if (cache.graph == null) {
                cache.graph = graph.apply(workers);
            }
            return cache.graph;
        }
    }

    /** Whether a feature has no neighbours, which includes one whose weights have all underflowed to 0. */
    public boolean isIsolate(int i) {
        return rawRows().squares()[i] < Double.MIN_NORMAL;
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
        return scaling.get().scale();
    }

    public double[] rowSums() {
        return scaling.get().rowSums();
    }

    public double[] columnSums() {
        synchronized (cache) {
            if (cache.columnSums == null) {
                cache.columnSums = isSymmetric() ? rowSums() : transposedTimes(Vectors.of(size(), i -> 1))[0];
            }
            return cache.columnSums;
        }
    }

    public int[] components() {
        synchronized (cache) {
            if (cache.components == null) {
                cache.components = raw.components();
            }
            return cache.components;
        }
    }

    public boolean isSymmetric() {
        return !byRow && raw.isSymmetric();
    }

    /** Whether every feature is linked to every other with the same weight, to within rounding. */
    public boolean isUniform() {
        return raw.links() == size() * (size() - 1L) && squares() * raw.links() <= s0() * s0() * (1 + 1e-11);
    }

    /** Σ wᵢⱼ. */
    public double s0() {
        return scaling.get().s0();
    }

    /** Σ wᵢⱼ². */
    public double squares() {
        return Vectors.dot(scale(), rawRows().squares(), scale());
    }

    /** ½ Σ (wᵢⱼ + wⱼᵢ)². */
    public double s1() {
        synchronized (cache) {
            if (Double.isNaN(cache.mutual)) {
                cache.mutual = isSymmetric() ? squares() : raw.traceOfSquare(scale(), workers);
            }
            return squares() + cache.mutual;
        }
    }

    /** Σ (row sum + column sum)². */
    public double s2() {
        double[] margins = margins();
        return Vectors.dot(margins, margins);
    }

    /** Row sum plus column sum of each feature. */
    public double[] margins() {
        synchronized (cache) {
            if (cache.margins == null) {
                cache.margins = rowSums().clone();
                Vectors.addScaled(cache.margins, 1, columnSums());
            }
            return cache.margins;
        }
    }

    /** Multiplies each vector by the raw weights V, not the normalised W. */
    public double[][] rawTimes(double[]... vectors) {
        return raw.multiply(vectors, workers);
    }

    public double[][] times(double[]... vectors) {
        return Arrays.stream(rawTimes(vectors))
                .map(product -> Vectors.times(scale(), product))
                .toArray(double[][]::new);
    }

    public double[][] transposedTimes(double[]... vectors) {
        return raw.transpose()
                .multiply(
                        Arrays.stream(vectors)
                                .map(vector -> Vectors.times(scale(), vector))
                                .toArray(double[][]::new),
                        workers);
    }
}
