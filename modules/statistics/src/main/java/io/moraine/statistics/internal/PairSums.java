package io.moraine.statistics.internal;

import io.moraine.support.Vectors;

/**
 * The sums of one matrix that the permutation mean and variance of Σ aᵢⱼbᵢⱼ over i ≠ j depend on (Mantel 1967).
 *
 * <p>The matrix is split into orthogonal parts: its mean, an effect of each feature, and a symmetric and an
 * antisymmetric remainder. The variance is then a sum of products that are never negative. The textbook formulas
 * instead subtract terms that an outlier makes huge, and lose all precision.
 *
 * @param total the sum of the entries off the diagonal
 * @param margins the scatter, over the features, of row sum plus column sum
 * @param symmetric the sum of squares of the symmetric remainder
 * @param antisymmetric the sum of squares of the antisymmetric remainder
 */
public record PairSums(double n, double total, double margins, double symmetric, double antisymmetric) {
    /**
     * From the sums of a matrix.
     *
     * @param squares Σ aᵢⱼ²
     * @param mutual Σ aᵢⱼaⱼᵢ
     * @param net Σ (row sum − column sum)²
     */
    public static PairSums of(double n, double total, double squares, double mutual, double margins, double net) {
        return new PairSums(
                n,
                total,
                margins,
                WeightSums.difference((squares + mutual) / 2, total * total / (n * (n - 1)) + margins / (2 * (n - 2))),
                WeightSums.difference(squares / 2, mutual / 2 + net / (2 * n)));
    }

    /** The matrix of products bᵢbⱼ. */
    public static PairSums ofProducts(double[] b) {
        double[] rows = rowSumsOfProducts(b);
        double squares = Vectors.sum(rowSumsOfProducts(Vectors.times(b, b)));
        return of(b.length, Vectors.sum(rows), squares, squares, 4 * Vectors.scatter(rows), 0);
    }

    /**
     * Returns each bᵢ times the sum of the others. That sum is built from prefix and suffix sums, because subtracting
     * an outlier from the total would cancel the other values.
     */
    public static double[] rowSumsOfProducts(double[] b) {
        double[] rows = new double[b.length];
        for (int i = 1; i < b.length; i++) {
            rows[i] = rows[i - 1] + b[i - 1];
        }
        double after = 0;
        for (int i = b.length - 1; i >= 0; i--) {
            rows[i] = b[i] * (rows[i] + after);
            after += b[i];
        }
        return rows;
    }

    /** The same matrix with gᵢ + gⱼ added, where {@code rows} are then its row sums. The total is left as it was. */
    public PairSums withRows(double[] rows) {
        return new PairSums(n, total, 4 * Vectors.scatter(rows), symmetric, antisymmetric);
    }

    public double expected(PairSums other) {
        return total * other.total / (n * (n - 1));
    }

    /** The part of the permutation variance that is due to the features' unequal row and column sums. */
    public double marginVariance(PairSums other) {
        return margins * other.margins / (4 * (n - 2) * (n - 2) * (n - 1));
    }

    /**
     * The permutation variance. It holds only if, in one of the two matrices, each row has the same sum as its column.
     */
    public double variance(PairSums other) {
        return marginVariance(other)
                + 2 * symmetric * other.symmetric / (n * (n - 3))
                + 2 * antisymmetric * other.antisymmetric / ((n - 1) * (n - 2));
    }
}
