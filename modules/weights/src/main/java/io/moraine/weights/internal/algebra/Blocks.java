package io.moraine.weights.internal.algebra;

import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.support.RawMatrix;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Weights of 1 between all features of the same block, in memory and time proportional to n however large the blocks
 * are.
 */
public final class Blocks implements RawMatrix {
    private final int[] blockOf;
    private final int[] start;
    /** The features, sorted by block and then by index. */
    private final int[] members;

    private Blocks(int[] blockOf, int count) {
        this.blockOf = blockOf;
        start = new int[count + 1];
        for (int block : blockOf) {
            start[block + 1]++;
        }
        Vectors.accumulate(start);
        int[] next = start.clone();
        members = new int[blockOf.length];
        for (int i = 0; i < blockOf.length; i++) {
            members[next[blockOf[i]]++] = i;
        }
    }

    /** Returns one block of n features, in which all pairs are linked. */
    public static Blocks whole(int n) {
        return new Blocks(new int[n], 1);
    }

    /** Features with equal keys form a block. One whose key is null stands alone. */
    public static Blocks of(int n, IntFunction<? extends @Nullable Object> key) {
        Map<Object, Integer> numbers = new HashMap<>();
        int[] blockOf = new int[n];
        for (int i = 0; i < n; i++) {
            blockOf[i] = numbers.computeIfAbsent(
                    Objects.requireNonNullElseGet(key.apply(i), Object::new), unseen -> numbers.size());
        }
        return new Blocks(blockOf, numbers.size());
    }

    boolean isWhole() {
        return start.length <= 2;
    }

    /** Intersects two partitions: features share a block if they do in both. */
    Blocks and(Blocks other) {
        if (isWhole() || other.isWhole()) {
            return isWhole() ? other : this;
        }
        return of(size(), i -> (long) blockOf[i] * size() + other.blockOf[i]);
    }

    @Override
    public int size() {
        return blockOf.length;
    }

    @Override
    public long links() {
        return IntStream.range(1, start.length)
                .mapToLong(b -> start[b] - start[b - 1])
                .map(m -> m * (m - 1))
                .sum();
    }

    @Override
    public int neighbourCount(int i) {
        return start[blockOf[i] + 1] - start[blockOf[i]] - 1;
    }

    @Override
    public int neighbour(int i, int k) {
        int at = start[blockOf[i]] + k;
        return members[at] < i ? members[at] : members[at + 1];
    }

    @Override
    public double weight(int i, int j) {
        return i != j && blockOf[i] == blockOf[j] ? 1 : 0;
    }

    @Override
    public boolean isSymmetric() {
        return true;
    }

    @Override
    public boolean hasEqualRows() {
        return true;
    }

    @Override
    public boolean isStored() {
        return false;
    }

    @Override
    public int[] components() {
        return blockOf.clone();
    }

    @Override
    public double productCost() {
        return 3.0 * size();
    }

    @Override
    public Rows rows(Workers workers) {
        double[] counts = Vectors.of(size(), this::neighbourCount);
        return new Rows(counts, counts, Vectors.of(size(), i -> Math.min(1, counts[i])));
    }

    @Override
    public double[][] multiply(double[][] vectors, Workers workers) {
        workers.checkCancelled();
        return Arrays.stream(vectors).map(this::multiply).toArray(double[][]::new);
    }

    /**
     * Multiplies by adding the sums of the members before and after each feature. Subtracting its own value from the
     * block's sum instead could cancel every digit.
     */
    private double[] multiply(double[] vector) {
        double[] product = new double[size()];
        for (int b = 1; b < start.length; b++) {
            double before = 0;
            double after = 0;
            for (int up = start[b - 1], down = start[b] - 1; up < start[b]; up++, down--) {
                product[members[up]] += before;
                product[members[down]] += after;
                before += vector[members[up]];
                after += vector[members[down]];
            }
        }
        return product;
    }

    @Override
    public IntFunction<double[]> heaviest(int k) {
        return i -> Vectors.of(Math.min(k, neighbourCount(i)), any -> 1);
    }

    @Override
    public RawMatrix transpose() {
        return this;
    }

    @Override
    public double traceOfSquare(double[] scale, Workers workers) {
        return Vectors.dot(scale, multiply(scale));
    }

    @Override
    public Blocks subset(int[] rows) {
        return of(rows.length, r -> blockOf[rows[r]]);
    }

    @Override
    public double[] multiplySquares(double[] vector, Workers workers) {
        return multiply(new double[][] {vector}, workers)[0];
    }
}
