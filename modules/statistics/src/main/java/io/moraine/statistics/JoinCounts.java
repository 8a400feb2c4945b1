package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.statistics.internal.JoinTable;
import io.moraine.support.text.Formatting;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NormalizedMatrix;
import java.util.Arrays;
import java.util.Objects;

/**
 * Join counts (Cliff and Ord 1981): do neighbours belong to the same class more often than by chance? A join is a pair
 * of neighbours, and counts with its raw weight, or with its normalised one if rows sum to 1.
 *
 * <pre>{@code
 * JoinCounts joins = JoinCounts.of(landUse, SpatialWeights.queen(parcels));
 * double p = joins.likeJoins().p();
 * }</pre>
 *
 * <p>Classes are numbered from 0, and there must be from 2 to 1,000. Tests shuffle them, so each keeps its size.
 */
public final class JoinCounts {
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

    public static JoinCounts of(int[] classes, SpatialWeights weights) {
        return of(classes, weights, Inference.defaults());
    }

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

    public int classes() {
        return sizes.length;
    }

    /** The joins between two classes, or within one. Only the test within class 0 keeps its draws. */
    public GlobalTest joins(int a, int b) {
        int cell = JoinTable.cell(Objects.checkIndex(a, sizes.length), Objects.checkIndex(b, sizes.length));
        return GlobalTest.counted(
                table.distribution(a, b),
                table.tails.above(cell),
                table.tails.below(cell),
                permutations,
                inference.alternative());
    }

    /** All joins within a class: the one test of the whole map. */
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

    /** The local counts of the features of every class. */
    public LocalJoins local() {
        return new LocalJoins(classes, sizes, c -> true, w, inference);
    }

    /** Those of one class alone. For co-location, that is the class of the features in which all events occur. */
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
