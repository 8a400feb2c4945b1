package io.moraine.statistics.internal;

import io.moraine.internal.Workers;
import io.moraine.weights.Normalization;
import io.moraine.weights.internal.Weights;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Normalised weights W = diag(scale)·V, with the sums that analytic moments need, each computed when first used. */
public final class WeightMatrix {
    private final Weights raw;
    private final Workers workers;
    private final Weights.Rows rows;
    private final double[] scale;
    private final double[] rowSums;
    private final boolean uniform;
    private final double s0;
    private double @Nullable [] columnSums;
    private double s1 = Double.NaN;

    public WeightMatrix(Weights raw, Normalization normalization, Workers workers) {
        this.raw = raw;
        this.workers = workers;
        rows = raw.rows(workers);
        uniform = normalization == Normalization.TOTAL;
        double[] sums = rows.sums();
        double total = Vectors.sum(sums);
        scale = Vectors.of(size(), i -> uniform ? 1 / total : isIsolate(i) ? 0 : 1 / sums[i]);
        rowSums = Vectors.times(scale, sums);
        s0 = uniform ? 1 : size() - isolates();
    }

    public Normalization normalization() {
        return uniform ? Normalization.TOTAL : Normalization.ROW;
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

    public double weight(int i, int j) {
        return scale[i] * raw.weight(i, j);
    }

    /** The factor that turns each row of V into that of W. */
    public double[] scale() {
        return scale;
    }

    public double[] rowSums() {
        return rowSums;
    }

    public double[] columnSums() {
        if (columnSums == null) {
            columnSums = isSymmetric() ? rowSums : transposedTimes(Vectors.of(size(), i -> 1))[0];
        }
        return columnSums;
    }

    public boolean isSymmetric() {
        return uniform && raw.isSymmetric();
    }

    /** Σ wᵢⱼ. */
    public double s0() {
        return s0;
    }

    /** ½ Σ (wᵢⱼ + wⱼᵢ)². */
    public double s1() {
        if (Double.isNaN(s1)) {
            double squares = Vectors.dot(Vectors.times(scale, rows.squares()), scale);
            s1 = squares + (isSymmetric() ? squares : raw.traceOfSquare(scale, workers));
        }
        return s1;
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
