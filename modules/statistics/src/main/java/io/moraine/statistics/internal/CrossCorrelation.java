package io.moraine.statistics.internal;

import io.moraine.statistics.CrossSummary;
import io.moraine.statistics.Deviation;

/**
 * The spatial cross-correlation index xᵀWy / S0 and its local parts in both directions (Chen 2015).
 *
 * <p>The global test shuffles y and leaves x in place, so it allows x, but not y, to be autocorrelated.
 */
public record CrossCorrelation(CrossSummary summary, LocalAssociation xy, LocalAssociation yx, double[] draws) {
    public static CrossCorrelation of(
            double[] xValues, double[] yValues, WeightMatrix w, Deviation deviation, Inference inference) {
        int n = xValues.length;
        int divisor = Vectors.divisor(n, deviation);
        double[] x = Vectors.standardize(xValues, deviation);
        double[] y = Vectors.standardize(yValues, deviation);
        double[][] lags = w.rawTimes(x, y);
        LocalAssociation xy = LocalAssociation.of(x, y, lags[1], divisor, w, inference);
        LocalAssociation yx = LocalAssociation.of(y, x, lags[0], divisor, w, inference);
        double sci = xy.global();
        double pearson = Vectors.dot(x, y) / divisor;
        double[] reach = w.isSymmetric() ? Vectors.times(w.scale(), lags[0]) : w.transposedTimes(x)[0];
        double[] loadings = Vectors.scaled(Vectors.centred(reach), 1 / w.s0());
        double score = PValues.score(sci, 0, Vectors.dot(loadings, loadings) * divisor / (n - 1));
        double[] draws = GlobalPermutation.linear(y, loadings, inference, w.workers());
        return new CrossCorrelation(
                new CrossSummary(
                        sci,
                        yx.global(),
                        pearson,
                        pearson - sci,
                        score,
                        PValues.normal(score, inference.alternative()),
                        PValues.permutation(sci, draws, 0, inference.alternative()),
                        fit(xy),
                        fit(yx)),
                xy,
                yx,
                draws);
    }

    private static CrossSummary.Fit fit(LocalAssociation direction) {
        double[] x = direction.own();
        int freedom = x.length - 1;
        double[] residuals = Vectors.of(x.length, i -> direction.lag()[i] - direction.global() * x[i]);
        double error = Math.sqrt(Vectors.dot(residuals, residuals) / freedom / Vectors.dot(x, x));
        double t = direction.global() / error;
        return new CrossSummary.Fit(Vectors.r2(x, direction.lag()), t * t, t, error, PValues.student(t, freedom));
    }
}
