package io.moraine.statistics.internal;

import io.moraine.statistics.Alternative;
import io.moraine.weights.internal.SparseWeights;
import io.moraine.weights.internal.Weights;

/**
 * The test of each feature's {@link NeighbourSum}. z and p are NaN for an isolate. Where the statistic cannot vary, z
 * is NaN and p is 1.
 *
 * @param z positive for more association than expected
 * @param upperTail whether the p-value is evidence of a large sum: high neighbours, or for Geary distant ones
 * @param skewness an estimate of the mean size of the sums' skewness; 0 if there were permutations, which allow for it
 */
public record LocalTest(double[] z, double[] p, boolean[] upperTail, double skewness) {
    /** How permutations are drawn. */
    public enum Method {
        /** {@link TablePermutation}, whose cost hardly grows with their number. */
        TABLE,
        /** {@link VectorPermutation}. */
        VECTOR,
        /** {@link HeaviestPermutation}. */
        HEAVIEST;

        public static Method of(Weights weights, int permutations) {
            if (weights instanceof SparseWeights sparse && sparse.hasEqualRows()) {
                return TABLE;
            }
            return Inference.isCheap(permutations, weights.productCost()) ? VECTOR : HEAVIEST;
        }
    }

    /**
     * {@code direction} is 1 where a larger sum means more association, −1 where less, and 0 where it means nothing.
     */
    static LocalTest of(NeighbourSum sum, double[] direction, Inference inference) {
        return of(sum, direction, inference, Method.of(sum.w.raw(), inference.permutations()));
    }

    static LocalTest of(NeighbourSum sum, double[] direction, Inference inference, Method method) {
        int n = direction.length;
        Tails tails = inference.permutations() == 0 ? null : count(sum, inference, method);
        Alternative alternative = inference.alternative();
        var test = new LocalTest(new double[n], new double[n], new boolean[n], tails == null ? sum.skewness() : 0);
        for (int i = 0; i < n; i++) {
            boolean isolate = sum.w.isIsolate(i);
            double z = isolate || direction[i] == 0 ? Double.NaN : direction[i] * sum.score(i);
            int more = tails == null ? 0 : direction[i] > 0 ? tails.above(i) : tails.below(i);
            int less = tails == null ? 0 : direction[i] > 0 ? tails.below(i) : tails.above(i);
            test.z[i] = z;
            test.upperTail[i] = direction[i] * PValues.side(more, less, z, alternative) > 0;
            if (Double.isNaN(z)) {
                test.p[i] = isolate ? Double.NaN : 1;
            } else if (tails == null) {
                test.p[i] = PValues.normal(z, alternative);
            } else {
                test.p[i] = PValues.counted(more, less, inference.permutations(), alternative);
            }
        }
        return test;
    }

    private static Tails count(NeighbourSum sum, Inference inference, Method method) {
        double[] errors = sum.roundingErrors();
        // The table adds values without their weights, which are the same throughout a row.
        double[] largest = sum.w.rawRows().largest();
        var tails = new Tails(sum, errors, i -> method == Method.TABLE ? largest[i] : 1, inference.alternative());
        switch (method) {
            case TABLE -> TablePermutation.count(sum, tails, inference);
            case VECTOR -> VectorPermutation.count(sum, tails, inference);
            case HEAVIEST -> HeaviestPermutation.count(sum, tails, inference);
        }
        if (method != Method.HEAVIEST) {
            new Recount(sum, inference, method == Method.TABLE).mend(tails, errors);
        }
        return tails;
    }
}
