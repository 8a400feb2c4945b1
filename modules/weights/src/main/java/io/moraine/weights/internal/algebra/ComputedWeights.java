package io.moraine.weights.internal.algebra;

import io.moraine.support.IntList;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.internal.ListedDistances;
import io.moraine.weights.internal.PointDistances;
import io.moraine.weights.internal.far.FarField;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.NeighbourSearch;
import io.moraine.weights.support.RawMatrix;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Weights between all pairs, or all within some blocks, computed whenever they are needed, in memory proportional to n.
 *
 * <p>Each block of rows sweeps over all columns and accumulates element by element. Unlike a dot product, that
 * vectorises without reordering any sum.
 */
public final class ComputedWeights implements RawMatrix {
    private static final int BLOCK = 512;

    @FunctionalInterface
    private interface Column {
        void accept(int j, double[] weights);
    }

    private final Blocks pairs;
    private final PairRule rule;
    private final boolean symmetric;

    /** The fast multipole products, or null if products are summed directly. */
    private final @Nullable DecayProducts far;

    /** {@code rule} must give 0 for features that are in different blocks of {@code pairs}. */
    ComputedWeights(Blocks pairs, PairRule rule) {
        this.pairs = pairs;
        this.rule = rule;
        symmetric = rule.isSymmetric();
        far = rule instanceof PairRules.Decayed decayed
                        && decayed.distances() instanceof PointDistances points
                        && size() > FarField.MOST_DIRECT
                ? new DecayProducts(points, decayed.decay())
                : null;
    }

    /** Returns the weights that a rule gives between all pairs of n features. */
    public static RawMatrix of(int n, PairRule rule) {
        return new ComputedWeights(Blocks.whole(n), rule);
    }

    /**
     * Returns weights that decay with distance. They are stored if the distances are listed pair by pair, since those
     * already fit in memory.
     */
    public static RawMatrix of(Distances distances, Decay decay) {
        return distances instanceof ListedDistances listed
                ? listed.entries().map(decay::weight)
                : of(distances.size(), new PairRules.Decayed(distances, decay));
    }

    Blocks pairs() {
        return pairs;
    }

    PairRule rule() {
        return rule;
    }

    private void sweep(int from, int to, Workers workers, Column column) {
        Distances.Run run = rule.run(from, to);
        double[] weights = new double[to - from];
        for (int j = 0; j < size(); j++) {
            if (j % 4096 == 0) {
                workers.checkCancelled();
            }
            fill(run, from, j, weights);
            column.accept(j, weights);
        }
    }

    private static void fill(Distances.Run run, int from, int j, double[] weights) {
        run.fill(j, weights);
        if (j >= from && j < from + weights.length) {
            weights[j - from] = 0;
        }
    }

    @Override
    public void foresee(double[] values) {
        if (far != null) {
            far.foresee(values);
        }
    }

    @Override
    public Rows rows(Workers workers) {
        if (far != null) {
            return far.rows(workers);
        }
        var rows = new Rows(size());
        workers.forEach("Distance weights", size(), BLOCK, (from, to) -> {
            var block = new Rows(to - from);
            sweep(
                    from,
                    to,
                    workers,
                    (j, weights) -> summarise(weights, block.sums(), block.squares(), block.largest()));
            System.arraycopy(block.sums(), 0, rows.sums(), from, to - from);
            System.arraycopy(block.squares(), 0, rows.squares(), from, to - from);
            System.arraycopy(block.largest(), 0, rows.largest(), from, to - from);
        });
        return rows;
    }

    private static void summarise(double[] weights, double[] sums, double[] squares, double[] largest) {
        for (int k = 0; k < weights.length; k++) {
            sums[k] += weights[k];
            squares[k] += weights[k] * weights[k];
        }
        for (int k = 0; k < weights.length; k++) {
            largest[k] = Math.max(largest[k], weights[k]);
        }
    }

    @Override
    public double[][] multiply(double[][] vectors, Workers workers) {
        if (far != null) {
            return far.multiply(vectors, workers);
        }
        double[][] products = new double[vectors.length][size()];
        workers.forEach("Spatial lags", size(), BLOCK, (from, to) -> {
            double[][] block = new double[vectors.length][to - from];
            Distances.Run run = rule.run(from, to);
            double[][] columns = new double[Vectors.FUSED][to - from];
            double[] factors = new double[Vectors.FUSED];
            for (int first = 0; first < size(); first += columns.length) {
                if (first % 4096 == 0) {
                    workers.checkCancelled();
                }
                int count = Math.min(columns.length, size() - first);
                for (int c = 0; c < count; c++) {
                    fill(run, from, first + c, columns[c]);
                }
                for (int v = 0; v < vectors.length; v++) {
                    System.arraycopy(vectors[v], first, factors, 0, count);
                    Vectors.addCombination(block[v], factors, columns, count);
                }
            }
            for (int v = 0; v < vectors.length; v++) {
                System.arraycopy(block[v], 0, products[v], from, to - from);
            }
        });
        return products;
    }

    private static void addSquares(double[] weights, double factor, double[] sums) {
        for (int k = 0; k < weights.length; k++) {
            sums[k] += weights[k] * weights[k] * factor;
        }
    }

    @Override
    public double traceOfSquare(double[] scale, Workers workers) {
        if (!symmetric) {
            var mutual =
                    new ComputedWeights(pairs, new PairRules.Combined(rule, Operation.TIMES, rule.transpose(), true));
            return Vectors.dot(scale, mutual.multiply(new double[][] {scale}, workers)[0]);
        }
        return Vectors.dot(scale, multiplySquares(scale, workers));
    }

    @Override
    public double[] multiplySquares(double[] vector, Workers workers) {
        if (far != null) {
            return far.multiplySquares(vector, workers);
        }
        double[] product = new double[size()];
        workers.forEach("Sums of weights", size(), BLOCK, (from, to) -> {
            double[] sums = new double[to - from];
            sweep(from, to, workers, (j, weights) -> addSquares(weights, vector[j], sums));
            System.arraycopy(sums, 0, product, from, to - from);
        });
        return product;
    }

    @Override
    public int size() {
        return pairs.size();
    }

    @Override
    public long links() {
        return pairs.links();
    }

    @Override
    public int neighbourCount(int i) {
        return pairs.neighbourCount(i);
    }

    @Override
    public int neighbour(int i, int k) {
        return pairs.neighbour(i, k);
    }

    @Override
    public double weight(int i, int j) {
        return i == j ? 0 : rule.weight(i, j);
    }

    @Override
    public boolean isSymmetric() {
        return symmetric;
    }

    @Override
    public int[] components() {
        return pairs.components();
    }

    @Override
    public boolean hasEqualRows() {
        return false;
    }

    @Override
    public boolean isStored() {
        return false;
    }

    /** Computing one pair in a vectorised loop costs about a sixteenth as much as following a stored link. */
    @Override
    public double productCost() {
        double direct = size() + rule.cost() * size() * size() / 16;
        return far == null ? direct : Math.min(direct, size() * (FarField.STEPS / 8.0));
    }

    @Override
    public double passSteps() {
        return size() * (far == null ? size() * rule.steps() : FarField.STEPS);
    }

    @Override
    public boolean isInterpolated() {
        return far != null;
    }

    @Override
    public IntUnaryOperator rowOrder() {
        return rule instanceof PairRules.Decayed decayed
                ? decayed.distances().search(Workers.all().nested())::featureAt
                : IntUnaryOperator.identity();
    }

    @Override
    public IntFunction<double[]> heaviest(int k) {
        if (!(rule instanceof PairRules.Decayed decayed)) {
            PairRule columns = rule.transpose();
            return i -> largest(columns, i, Math.min(k, neighbourCount(i)));
        }
        NeighbourSearch search = decayed.distances().search(Workers.all().nested());
        return i -> {
            var nearest = new IntList();
            search.nearest(i, k, nearest);
            return Arrays.stream(nearest.toArray())
                    .mapToDouble(j -> weight(i, j))
                    .toArray();
        };
    }

    /** Returns the k largest weights of row {@code i}, in ascending order. */
    private double[] largest(PairRule columns, int i, int k) {
        double[] row = new double[size()];
        columns.run(0, size()).fill(i, row);
        row[i] = 0;
        double[] best = new double[k];
        for (int j = 0; k > 0 && j < row.length; j++) {
            if (row[j] > best[0]) {
                int at = Vectors.countBelow(best, row[j]) - 1;
                System.arraycopy(best, 1, best, 0, at);
                best[at] = row[j];
            }
        }
        return best;
    }

    @Override
    public RawMatrix transpose() {
        return symmetric ? this : new ComputedWeights(pairs, rule.transpose());
    }

    @Override
    public RawMatrix subset(int[] rows) {
        return new ComputedWeights(pairs.subset(rows), rule.subset(rows));
    }
}
