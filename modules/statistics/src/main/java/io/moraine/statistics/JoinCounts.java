package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.statistics.internal.JoinTable;
import io.moraine.support.text.Formatting;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NormalizedMatrix;
import java.util.Arrays;
import java.util.Objects;

/**
 * Join counts (Cliff and Ord 1981), which show whether neighbours belong to the same class more often than expected.
 *
 * <p>A join is a pair of neighbours. It counts with the mean of its weights in the two directions: the normalised
 * weights if rows sum to 1, and the raw weights otherwise. The tests shuffle the classes over the features, so each
 * class keeps its size.
 *
 * <pre>{@code
 * double[] east = {0, 1, 2, 3, 4, 5};
 * SpatialWeights weights = SpatialWeights.band(Places.of(east, new double[6]), 1);
 * int[] landUse = {0, 0, 0, 1, 1, 2};
 * JoinCounts joins = JoinCounts.of(landUse, weights);
 * double between = joins.joins(0, 1).observed();
 * double p = joins.test().p();
 * }</pre>
 */
public final class JoinCounts {
    /** The greatest number of classes. Every class number must be less than this. */
    public static final int MOST_CLASSES = 1000;

    private final int[] classes;
    private final int[] sizes;
    private final NormalizedMatrix w;
    private final Inference inference;
    private final int permutations;
    private final JoinTable table;

    private JoinCounts(int[] classes, NormalizedMatrix w, Inference inference) {
        this.classes = classes;
        this.w = w;
        this.inference = inference;
        sizes = new int[Arrays.stream(classes).max().orElseThrow() + 1];
        Arrays.stream(classes).forEach(c -> sizes[c]++);
        permutations = inference.plan().classes(w.raw(), sizes.length);
        table = new JoinTable(
                classes, sizes, w, inference.settings(permutations), inference.alternative() == Alternative.ABSOLUTE);
    }

    /**
     * Counts and tests the joins with the {@linkplain Inference#defaults() default inference}.
     *
     * @param classes the class of each feature, numbered from 0
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @return the counts with their tests
     * @throws InputException if there is not one class for each of four or more features, if all are the same, if one
     *     is negative or at least {@link #MOST_CLASSES}, or if no feature has a neighbour
     */
    public static JoinCounts of(int[] classes, SpatialWeights weights) {
        return of(classes, weights, Inference.defaults());
    }

    /**
     * Counts and tests the joins within and between classes.
     *
     * @param classes the class of each feature, numbered from 0
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @param inference how to test
     * @return the counts with their tests
     * @throws InputException if there is not one class for each of four or more features, if all are the same, if one
     *     is negative or at least {@link #MOST_CLASSES}, or if no feature has a neighbour
     */
    public static JoinCounts of(int[] classes, SpatialWeights weights, Inference inference) {
        Objects.requireNonNull(classes, "classes");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        ArgumentChecks.values(Arrays.stream(classes).asDoubleStream().toArray(), weights.size());
        if (Arrays.stream(classes).anyMatch(c -> c < 0 || c >= MOST_CLASSES)) {
            throw new InputException(
                    "Classes must be numbered from 0, and stay below " + Formatting.count(MOST_CLASSES) + ".");
        }
        return new JoinCounts(classes.clone(), ArgumentChecks.linked(weights, inference), inference);
    }

    /**
     * {@return the number of classes, which is the highest class number plus 1} A lower number that no feature has
     * counts as an empty class.
     */
    public int classes() {
        return sizes.length;
    }

    /**
     * Tests the number of joins between two classes, or within one. A positive z means more such joins than expected.
     * Only the test within class 0 keeps its {@linkplain GlobalTest#draws() draws}.
     *
     * @param a one class
     * @param b the other class, or the same; the order does not matter
     * @return the test, whose observed value is the count
     * @throws IndexOutOfBoundsException if there is no such class
     */
    public GlobalTest joins(int a, int b) {
        int cell = JoinTable.cell(Objects.checkIndex(a, sizes.length), Objects.checkIndex(b, sizes.length));
        return GlobalTest.counted(
                table.distribution(a, b),
                table.tails.above(cell),
                table.tails.below(cell),
                permutations,
                inference.alternative());
    }

    /** {@return the test of all joins whose two ends are in the same class} It is the one test of the whole map. */
    public GlobalTest likeJoins() {
        return GlobalTest.of(table.likeJoinsDistribution(), inference.alternative());
    }

    /** {@return the global test, the same as {@link #likeJoins()}} */
    public GlobalTest test() {
        return likeJoins();
    }

    /** {@return the count of all joins within a class, with its moments and p-values} */
    public JoinSummary summary() {
        GlobalTest test = likeJoins();
        return new JoinSummary(
                classes(),
                test.observed(),
                test.expected(),
                test.variance(),
                test.z(),
                test.pAnalytic(),
                test.pPermutation());
    }

    /** {@return the local counts of the features of every class} They are computed on each call. */
    public LocalJoins local() {
        return new LocalJoins(classes, sizes, c -> true, w, inference);
    }

    /**
     * Computes the local counts of the features of one class. To test co-location, make a class of the features in
     * which all the events occur.
     *
     * @param only the class to count
     * @return the counts, in which the features of other classes have 0 and no p-value
     * @throws IndexOutOfBoundsException if there is no such class
     */
    public LocalJoins local(int only) {
        Objects.checkIndex(only, sizes.length);
        return new LocalJoins(classes, sizes, c -> c == only, w, inference);
    }

    /**
     * {@return the test of the local count of every feature} It is {@code local().test()}, and is computed on each
     * call.
     */
    public LocalTest localTest() {
        return local().test();
    }

    /**
     * Tests the local counts of the features of one class.
     *
     * @param only the class to test
     * @return {@code local(only).test()}, in which the features of other classes have no p-value
     * @throws IndexOutOfBoundsException if there is no such class
     */
    public LocalTest localTest(int only) {
        return local(only).test();
    }

    @Override
    public String toString() {
        return "JoinCounts[features=" + classes.length + ", classes=" + classes() + ", likeJoins="
                + Formatting.number(likeJoins().observed()) + ", p="
                + Formatting.number(likeJoins().p()) + "]";
    }
}
