package io.moraine.weights.support;

import io.moraine.support.Workers;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** A square matrix V of non-negative weights with a zero diagonal, which need not exist in memory. */
public interface RawMatrix {
    /** For each row, the sum of its weights, the sum of their squares, and the largest. */
    record Rows(double[] sums, double[] squares, double[] largest) {
        public Rows(int n) {
            this(new double[n], new double[n], new double[n]);
        }
    }

    int size();

    /** The number of ordered pairs that are linked. */
    long links();

    int neighbourCount(int i);

    /** The {@code k}th neighbour of {@code i}, in ascending order. */
    int neighbour(int i, int k);

    double weight(int i, int j);

    /** The weight of the {@code k}th {@link #neighbour}. */
    default double weightAt(int i, int k) {
        return weight(i, neighbour(i, k));
    }

    boolean isSymmetric();

    /** Whether each feature weighs all its neighbours alike. */
    boolean hasEqualRows();

    /** Whether the links are in memory, rather than computed whenever they are needed. */
    boolean isStored();

    /**
     * Returns the connected component of each feature, ignoring the direction of links. Components are numbered from 0
     * in order of first occurrence.
     */
    int[] components();

    /** The cost of one product, in units of a multiply-add on a randomly placed operand. */
    double productCost();

    /** About how many nanoseconds it takes to produce every weight once. */
    default double passSteps() {
        return productCost();
    }

    /** Whether products come from an expansion for distant pairs, rather than from every weight. */
    default boolean isInterpolated() {
        return false;
    }

    /** The row to visit at each position, in the order in which {@link #heaviest} is quickest. */
    default IntUnaryOperator rowOrder() {
        return IntUnaryOperator.identity();
    }

    /**
     * Announces, before {@link #rows} is called, that these values will be multiplied, perhaps shifted and scaled.
     * Costly weights can then compute the row sums and the product in one pass.
     */
    default void foresee(double[] values) {}

    Rows rows(Workers workers);

    /** V times each vector. Several at once share the cost of producing the weights. */
    double[][] multiply(double[][] vectors, Workers workers);

    /** The matrix of the squared weights, times a vector. */
    double[] multiplySquares(double[] vector, Workers workers);

    /** Finds up to {@code k} of the largest weights in a row. Safe for concurrent use. */
    IntFunction<double[]> heaviest(int k);

    RawMatrix transpose();

    /** Σ sᵢ vᵢⱼ sⱼ vⱼᵢ: the trace of the square of V with its rows scaled by s. */
    double traceOfSquare(double[] scale, Workers workers);

    /** The weights among the given distinct rows, renumbered from 0. */
    RawMatrix subset(int[] rows);
}
