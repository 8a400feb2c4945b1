package io.moraine.weights.internal;

import io.moraine.support.IntList;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.support.RawMatrix;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Weights stored as compressed rows, each in ascending order. Binary weights store no values. */
public final class SparseWeights implements RawMatrix {
    static final int GRAIN = 16_384;
    final int[] start;
    final int[] neighbours;
    private final double @Nullable [] values;
    private final boolean symmetric;
    private final Lazy<SparseWeights> transposed = new Lazy<>(this::turn);

    SparseWeights(int[] start, int[] neighbours, double @Nullable [] values, boolean knownSymmetric) {
        this.start = start;
        this.neighbours = neighbours;
        this.values = values;
        this.symmetric = knownSymmetric || equalsTranspose();
    }

    /** The same links with each value replaced. */
    public SparseWeights map(DoubleUnaryOperator function) {
        double[] mapped = new double[neighbours.length];
        Arrays.setAll(mapped, k -> function.applyAsDouble(value(k)));
        return new SparseWeights(start, neighbours, mapped, symmetric);
    }

    @Override
    public boolean isStored() {
        return true;
    }

    @Override
    public boolean hasEqualRows() {
        for (int i = 0; values != null && i < size(); i++) {
            for (int k = start[i] + 1; k < start[i + 1]; k++) {
                if (values[k] != values[k - 1]) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public int size() {
        return start.length - 1;
    }

    @Override
    public long links() {
        return neighbours.length;
    }

    @Override
    public int neighbourCount(int i) {
        return start[i + 1] - start[i];
    }

    @Override
    public int neighbour(int i, int k) {
        return neighbours[start[i] + k];
    }

    @Override
    public double weight(int i, int j) {
        return valueOr(i, j, 0);
    }

    @Override
    public double weightAt(int i, int k) {
        return value(start[i] + k);
    }

    double valueOr(int i, int j, double absent) {
        int k = Arrays.binarySearch(neighbours, start[i], start[i + 1], j);
        return k < 0 ? absent : value(k);
    }

    private double value(int k) {
        return values == null ? 1 : values[k];
    }

    @Override
    public boolean isSymmetric() {
        return symmetric;
    }

    private boolean equalsTranspose() {
        for (int i = 0; i < size(); i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                if (valueOr(neighbours[k], i, -1) != value(k)) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public int[] components() {
        var forth = new ConnectedComponents.Links(start, neighbours);
        return symmetric
                ? ConnectedComponents.labels(size(), forth)
                : ConnectedComponents.labels(
                        size(), forth, new ConnectedComponents.Links(transpose().start, transpose().neighbours));
    }

    @Override
    public double productCost() {
        return (double) size() + links();
    }

    @Override
    public Rows rows(Workers workers) {
        var rows = new Rows(size());
        for (int i = 0; i < size(); i++) {
            if (values != null) {
                sum(values, i, rows);
            } else {
                int count = neighbourCount(i);
                rows.sums()[i] = count;
                rows.squares()[i] = count;
                rows.largest()[i] = Math.min(1, count);
            }
        }
        return rows;
    }

    private void sum(double[] weights, int i, Rows rows) {
        double sum = 0;
        double squares = 0;
        double largest = 0;
        for (int k = start[i]; k < start[i + 1]; k++) {
            sum += weights[k];
            squares += weights[k] * weights[k];
            largest = Math.max(largest, weights[k]);
        }
        rows.sums()[i] = sum;
        rows.squares()[i] = squares;
        rows.largest()[i] = largest;
    }

    @Override
    public double[][] multiply(double[][] vectors, Workers workers) {
        double[][] products = new double[vectors.length][size()];
        workers.forEach("Spatial lags", size(), GRAIN, (from, to) -> {
            for (int v = 0; v < vectors.length; v++) {
                multiply(vectors[v], products[v], from, to);
            }
        });
        return products;
    }

    private void multiply(double[] vector, double[] product, int from, int to) {
        for (int i = from; i < to; i++) {
            double sum = 0;
            for (int k = start[i]; k < start[i + 1]; k++) {
                sum += value(k) * vector[neighbours[k]];
            }
            product[i] = sum;
        }
    }

    @Override
    public double[] multiplySquares(double[] vector, Workers workers) {
        return (values == null ? this : map(value -> value * value)).multiply(new double[][] {vector}, workers)[0];
    }

    @Override
    public IntFunction<double[]> heaviest(int k) {
        return i -> {
            double[] row = Vectors.of(neighbourCount(i), c -> value(start[i] + c));
            Arrays.sort(row);
            return Arrays.copyOfRange(row, Math.max(0, row.length - k), row.length);
        };
    }

    @Override
    public SparseWeights transpose() {
        return symmetric ? this : transposed.get();
    }

    private SparseWeights turn() {
        int[] offsets = new int[start.length];
        for (int j : neighbours) {
            offsets[j + 1]++;
        }
        int[] next = SparseWeightsBuilder.accumulate(offsets);
        int[] rows = new int[neighbours.length];
        double[] moved = values == null ? null : new double[values.length];
        for (int i = 0; i < size(); i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                int at = next[neighbours[k]]++;
                rows[at] = i;
                if (moved != null) {
                    moved[at] = value(k);
                }
            }
        }
        return new SparseWeights(offsets, rows, moved, false);
    }

    @Override
    public double traceOfSquare(double[] scale, Workers workers) {
        return workers.quiet().map("", size(), GRAIN, (from, to) -> traceOfSquare(scale, from, to)).stream()
                .reduce(0.0, Double::sum);
    }

    private double traceOfSquare(double[] scale, int from, int to) {
        SparseWeights reverse = transpose();
        double trace = 0;
        for (int i = from; i < to; i++) {
            for (int k = start[i], back = reverse.start[i]; k < start[i + 1]; k++) {
                int j = neighbours[k];
                while (back < reverse.start[i + 1] && reverse.neighbours[back] < j) {
                    back++;
                }
                if (back < reverse.start[i + 1] && reverse.neighbours[back] == j) {
                    trace += scale[i] * value(k) * scale[j] * reverse.value(back);
                }
            }
        }
        return trace;
    }

    @Override
    public SparseWeights subset(int[] rows) {
        int[] renumbered = new int[size()];
        Arrays.fill(renumbered, -1);
        for (int r = 0; r < rows.length; r++) {
            renumbered[rows[r]] = r;
        }
        int[] offsets = new int[rows.length + 1];
        var kept = new IntList();
        for (int r = 0; r < rows.length; r++) {
            for (int k = start[rows[r]]; k < start[rows[r] + 1]; k++) {
                if (renumbered[neighbours[k]] >= 0) {
                    kept.add(k);
                }
            }
            offsets[r + 1] = kept.size();
        }
        int[] entries = kept.toArray();
        int[] columns =
                Arrays.stream(entries).map(k -> renumbered[neighbours[k]]).toArray();
        double[] weights = values == null
                ? null
                : Arrays.stream(entries).mapToDouble(this::value).toArray();
        if (IntStream.range(1, rows.length).allMatch(r -> rows[r - 1] < rows[r])) {
            return new SparseWeights(offsets, columns, weights, symmetric);
        }
        return SparseWeightsBuilder.directed(rows.length, owners(offsets), columns, weights);
    }

    /** The row of each entry. */
    private static int[] owners(int[] start) {
        int[] owners = new int[start[start.length - 1]];
        for (int i = 0; i + 1 < start.length; i++) {
            Arrays.fill(owners, start[i], start[i + 1], i);
        }
        return owners;
    }
}
