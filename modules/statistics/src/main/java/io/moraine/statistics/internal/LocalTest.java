package io.moraine.statistics.internal;

import io.moraine.weights.internal.SparseWeights;
import io.moraine.weights.internal.Weights;

/**
 * The z-score and p-value of each feature under conditional randomisation: it keeps its value, and its neighbours are
 * drawn without replacement from the rest. Both are NaN for an isolate. Where the statistic cannot vary, z is NaN and p
 * is 1.
 */
public record LocalTest(double[] z, double[] p) {
    /** Whether local permutations take the fast path, whose cost hardly grows with their number. */
    public static boolean isFast(Weights weights) {
        return weights instanceof SparseWeights sparse && sparse.hasEqualRows();
    }

    static LocalTest of(NeighbourSum sum, WeightMatrix w, Inference inference) {
        int n = w.size();
        Tails tails = null;
        if (inference.local() > 0) {
            tails = isFast(w.raw())
                    ? TablePermutation.count(sum, w, inference)
                    : VectorPermutation.count(sum, w, inference);
        }
        var test = new LocalTest(new double[n], new double[n]);
        for (int i = 0; i < n; i++) {
            double direction = sum.direction()[i];
            double z = direction == 0
                    ? Double.NaN
                    : direction * PValues.score(sum.observed()[i], sum.expected()[i], sum.variance()[i]);
            test.z[i] = z;
            if (w.isIsolate(i)) {
                test.z[i] = Double.NaN;
                test.p[i] = Double.NaN;
            } else if (Double.isNaN(z)) {
                test.p[i] = 1;
            } else {
                test.p[i] = tails == null
                        ? PValues.normal(z, inference.alternative())
                        : tails.p(i, direction < 0, inference);
            }
        }
        return test;
    }
}
