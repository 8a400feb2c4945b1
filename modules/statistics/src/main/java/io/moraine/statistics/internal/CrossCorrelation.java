package io.moraine.statistics.internal;

import io.moraine.statistics.CrossSummary;
import io.moraine.statistics.Deviation;

/**
 * The spatial cross-correlation index xᵀWy / S0 and its local parts in both directions (Chen 2015).
 *
 * <p>The global test shuffles y and leaves x in place, so it allows x, but not y, to be autocorrelated.
 */
public record CrossCorrelation(CrossSummary summary, LocalAssociation xy, LocalAssociation yx, GlobalTest shuffled) {
    public static CrossCorrelation of(
            double[] xValues, double[] yValues, WeightMatrix w, Deviation deviation, Inference inference) {
        int n = xValues.length;
        int divisor = Vectors.divisor(n, deviation);
        Offsets xOffsets = Offsets.of(xValues);
        Offsets yOffsets = Offsets.of(yValues);
        double[] x = xOffsets.scores(deviation);
        double[] y = yOffsets.scores(deviation);
        double[][] lags = w.rawTimes(xOffsets.values(), yOffsets.values());
        LocalAssociation xy = LocalAssociation.of(x, yOffsets, lags[1], deviation, w, inference);
        LocalAssociation yx = LocalAssociation.of(y, xOffsets, lags[0], deviation, w, inference);
        double sci = xy.global();
        double pearson = Vectors.dot(x, y) / divisor;
        double[] loadings = w.isSymmetric()
                ? Vectors.scaled(yx.lag(), 1.0 / divisor)
                : Vectors.scaled(w.transposedTimes(x)[0], 1 / w.s0());
        double[] draws = GlobalPermutation.linear(y, loadings, inference, w.workers());
        var moments = new GlobalTest.Moments(0, Vectors.scatter(loadings) * divisor / (n - 1), 0);
        GlobalTest shuffled = GlobalTest.of(sci, moments, draws, Offsets.rounding(n), inference.alternative());
        return new CrossCorrelation(
                new CrossSummary(
                        sci,
                        yx.global(),
                        pearson,
                        pearson - sci,
                        shuffled.z(),
                        shuffled.pNormal(),
                        shuffled.pPermutation(),
                        fit(xy),
                        fit(yx)),
                xy,
                yx,
                shuffled);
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
