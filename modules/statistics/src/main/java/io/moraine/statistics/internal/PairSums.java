package io.moraine.statistics.internal;

import io.moraine.support.Vectors;

/**
 * What the permutation moments of Σ aᵢⱼbᵢⱼ over i ≠ j need to know of either matrix (Mantel 1967).
 *
 * <p>A matrix is split into orthogonal parts: its mean, an effect of each feature, and a symmetric and an antisymmetric
 * rest. The variance is then a sum of products that are never negative, where the textbook formulas subtract terms that
 * an outlier makes huge.
 *
 * @param margins the scatter of row sum plus column sum
 * @param symmetric the sum of squares of the symmetric rest, and {@code antisymmetric} that of the other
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
     * bᵢ times the sum of the others. That is added up from both ends, because subtracting an outlier would lose it.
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

    /** The part of the variance that comes from which features have large sums. */
    public double marginVariance(PairSums other) {
        return margins * other.margins / (4 * (n - 2) * (n - 2) * (n - 1));
    }

    /** In one of the two matrices, each row must have the same sum as its column. */
    public double variance(PairSums other) {
        return marginVariance(other)
                + 2 * symmetric * other.symmetric / (n * (n - 3))
                + 2 * antisymmetric * other.antisymmetric / ((n - 1) * (n - 2));
    }
}
