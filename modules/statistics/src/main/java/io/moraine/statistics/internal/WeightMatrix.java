package io.moraine.statistics.internal;

import io.moraine.spi.Vectors;
import io.moraine.spi.Workers;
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
    private final boolean total;
    private final double s0;
    private double @Nullable [] columnSums;
    private double s1 = Double.NaN;

    public WeightMatrix(Weights raw, Normalization normalization, Workers workers) {
        this.raw = raw;
        this.workers = workers;
        rows = raw.rows(workers);
        total = normalization == Normalization.TOTAL;
        double[] sums = rows.sums();
        double all = Vectors.sum(sums);
        scale = Vectors.of(size(), i -> total ? 1 / all : isIsolate(i) ? 0 : 1 / sums[i]);
        rowSums = Vectors.times(scale, sums);
        s0 = total ? 1 : size() - isolates();
    }

    public Normalization normalization() {
        return total ? Normalization.TOTAL : Normalization.ROW;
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
        return total && raw.isSymmetric();
    }

    /** Σ wᵢⱼ. */
    public double s0() {
        return s0;
    }

    /** ½ Σ (wᵢⱼ + wⱼᵢ)². */
    public double s1() {
        if (Double.isNaN(s1)) {
            double squares = squares();
            s1 = squares + (isSymmetric() ? squares : raw.traceOfSquare(scale, workers));
        }
        return s1;
    }

    private double squares() {
        return Vectors.dot(Vectors.times(scale, rows.squares()), scale);
    }

    PairSums pairSums() {
        double[] columns = columnSums();
        double[] margins = centredMargins();
        return PairSums.of(
                size(),
                s0,
                squares(),
                s1() - squares(),
                Vectors.dot(margins, margins),
                isSymmetric() ? 0 : Vectors.scatter(Vectors.of(size(), i -> rowSums[i] - columns[i])));
    }

    /** Whether every feature is linked to every other with the same weight, so that position means nothing. */
    public boolean isUniform() {
        return raw.links() == size() * (size() - 1L) && pairSums().isUniform();
    }

    /** The margins less their mean; exactly zero where only rounding would be left. */
    double[] centredMargins() {
        double noise = 1e-11 * s0 / size();
        double[] centred = Vectors.centred(margins());
        return Vectors.largestMagnitude(centred) <= noise ? new double[size()] : centred;
    }

    /** About Σw³ / (Σw²)^1.5 over unordered pairs: how much of the skewness of its terms a weighted sum keeps. */
    double concentration() {
        double cubes = Vectors.sum(
                Vectors.of(size(), i -> Math.pow(scale[i], 2) * rows.squares()[i] * scale[i] * rows.largest()[i]));
        return Math.sqrt(2) * cubes / Math.pow(squares(), 1.5);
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
