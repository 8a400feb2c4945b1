package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.support.Distances;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Sums over the ordered pairs (i, j) of each ring, from one pass over the pairs. x and y are standard scores, and are
 * the same vector for autocorrelation.
 */
public final class RingSums implements RingSweep.Visitor {
    public enum Sum {
        /** The number of pairs. */
        PAIRS,
        /** The sum of xᵢ. */
        X,
        /** The sum of xᵢ². */
        X_SQUARED,
        /** The sum of xᵢxⱼ. */
        XX,
        /** The sum of xᵢyⱼ. */
        XY,
        /** The sum over features of the squared number of partners in the ring. */
        DEGREE_SQUARED,
        /** The sum over features of the lag, which is the sum of x over a feature's partners. */
        LAG,
        /** The sum over features of the squared lag. */
        LAG_SQUARED
    }

    private final double[] x;
    private final double[][] totals;

    private RingSums(double[] x, int rings) {
        this.x = x;
        totals = new double[Sum.values().length][rings];
    }

    /** {@code vectors} is x alone, or x and y. */
    public static RingSums of(RingSweep rings, Distances distances, double[][] vectors, Workers workers) {
        var all = new RingSums(vectors[0], rings.count());
        for (RingSums block : rings.sweep(distances, vectors, () -> new RingSums(vectors[0], rings.count()), workers)) {
            for (Sum sum : Sum.values()) {
                Arrays.setAll(all.get(sum), k -> all.get(sum)[k] + block.get(sum)[k]);
            }
        }
        return all;
    }

    public double[] get(Sum sum) {
        return totals[sum.ordinal()];
    }

    @Override
    public void visit(int i, int[] counts, double[][] sums) {
        for (int k = 0; k < totals[0].length; k++) {
            double degree = counts[k];
            double lag = sums[0][k];
            get(Sum.PAIRS)[k] += degree;
            get(Sum.X)[k] += x[i] * degree;
            get(Sum.X_SQUARED)[k] += x[i] * x[i] * degree;
            get(Sum.XX)[k] += x[i] * lag;
            get(Sum.XY)[k] += x[i] * sums[sums.length - 1][k];
            get(Sum.DEGREE_SQUARED)[k] += degree * degree;
            get(Sum.LAG)[k] += lag;
            get(Sum.LAG_SQUARED)[k] += lag * lag;
        }
    }

    /**
     * Returns the pair sums of each ring's binary weights. Asymmetric distances need another pass over the pairs, which
     * is affordable because they come only from explicit lists.
     */
    public IntFunction<PairSums> pairSums(RingSweep rings, Distances distances) {
        int n = x.length;
        double[] pairs = get(Sum.PAIRS);
        boolean symmetric = distances.isSymmetric();
        double[] mutual = symmetric ? pairs : new double[rings.count() + 1];
        double[] s2 = symmetric ? Vectors.scaled(get(Sum.DEGREE_SQUARED), 4) : new double[mutual.length];
        double[] net = new double[mutual.length];
        for (int i = 0; i < n && !symmetric; i++) {
            double[] outward = new double[s2.length];
            double[] inward = new double[s2.length];
            for (int j = 0; j < n; j++) {
                if (j != i) {
                    int out = rings.ringOf(distances.between(i, j));
                    int in = rings.ringOf(distances.between(j, i));
                    outward[out]++;
                    inward[in]++;
                    mutual[out] += out == in ? 1 : 0;
                }
            }
            Arrays.setAll(s2, k -> s2[k] + Math.pow(outward[k] + inward[k], 2));
            Arrays.setAll(net, k -> net[k] + Math.pow(outward[k] - inward[k], 2));
        }
        return k -> PairSums.of(
                n, pairs[k], pairs[k], mutual[k], WeightSums.difference(s2[k], 4 * pairs[k] * pairs[k] / n), net[k]);
    }
}
