package io.moraine.statistics.internal;

import io.moraine.spi.Vectors;
import io.moraine.statistics.CrossSummary;
import io.moraine.statistics.Deviation;
import io.moraine.weights.internal.NeighbourGraph;

/** The spatial cross-correlation index xᵀWy / S0 and its local parts in both directions (Chen 2015). */
public record CrossCorrelation(LocalAssociation xy, LocalAssociation yx, WeightMatrix w, int divisor) {
    public static CrossCorrelation of(
            double[] xValues, double[] yValues, WeightMatrix w, Deviation deviation, Inference inference) {
        Offsets x = Offsets.of(xValues);
        Offsets y = Offsets.of(yValues);
        double[][] lags = w.rawTimes(x.values(), y.values());
        return new CrossCorrelation(
                LocalAssociation.of(x.scores(deviation), y, lags[1], deviation, w, inference),
                LocalAssociation.of(y.scores(deviation), x, lags[0], deviation, w, inference),
                w,
                deviation.divisor(xValues.length));
    }

    public double sci() {
        return xy.global();
    }

    public double pearson() {
        return Vectors.dot(xy.own(), yx.own()) / divisor;
    }

    /** Wᵀx / S0, whose product with y is the index. */
    private double[] loadings() {
        return w.isSymmetric()
                ? Vectors.scaled(yx.lag(), 1.0 / divisor)
                : Vectors.scaled(w.transposedTimes(xy.own())[0], 1 / w.s0());
    }

    /** The test that shuffles y alone, and so assumes that y has no spatial pattern and no relation to x in place. */
    public GlobalTest shuffleTest(Inference inference) {
        if (w.isUniform()) {
            return GlobalTest.UNDEFINED;
        }
        double[] loadings = loadings();
        double[] draws = GlobalPermutation.linear(yx.own(), loadings, inference, w.workers());
        var moments = new GlobalTest.Moments(0, Vectors.scatter(loadings) * divisor / (w.size() - 1), 0);
        return GlobalTest.of(sci(), moments, draws, Offsets.rounding(w.size()), inference.alternative());
    }

    public RobustTest robustTest(NeighbourGraph graph, Inference inference) {
        var index = new RobustTest.Index(
                new double[][] {xy.own()},
                new double[][] {yx.own()},
                new double[][] {Vectors.scaled(xy.lag(), 1.0 / divisor)},
                new double[][] {loadings()});
        return RobustTest.of(sci(), index, SpaceTime.of(w), graph, inference);
    }

    public CrossSummary summary(GlobalTest shuffled, RobustTest robust) {
        return new CrossSummary(
                sci(),
                yx.global(),
                pearson(),
                pearson() - sci(),
                shuffled.z(),
                shuffled.pNormal(),
                shuffled.pPermutation(),
                fit(xy),
                fit(yx),
                robust.spectral().p(),
                robust.pPairs(),
                robust.p());
    }

    /** The regression of the other variable's lag on a variable. */
    private static CrossSummary.Fit fit(LocalAssociation direction) {
        double[] x = direction.own();
        int freedom = x.length - 1;
        double[] residuals = Vectors.of(x.length, i -> direction.lag()[i] - direction.global() * x[i]);
        double error = Math.sqrt(Vectors.dot(residuals, residuals) / freedom / Vectors.dot(x, x));
        double t = direction.global() / error;
        return new CrossSummary.Fit(Vectors.r2(x, direction.lag()), t * t, t, error, PValues.student(t, freedom));
    }
}
