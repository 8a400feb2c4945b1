package io.moraine.statistics;

import io.moraine.statistics.internal.CentredValues;
import io.moraine.statistics.internal.NeighbourSum;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.weights.support.NormalizedMatrix;

/**
 * Each feature's own value against the values of its neighbours: the local Moran index if both are of one variable, and
 * the local cross-correlation index if they are of two. {@link #scores()} and {@link #lags()} are the axes of the
 * scatterplot.
 *
 * @see Moran#local()
 * @see CrossCorrelation#xy()
 */
public final class LocalAssociation {
    final double[] scores;
    private final double[] lags;
    private final double[] indices;
    private final double slope;
    private final Lazy<LocalTest> test;

    /** {@code rawLag} is the raw weights times the centred values of {@code other}. */
    LocalAssociation(
            double[] scores,
            CentredValues other,
            double[] rawLag,
            int divisor,
            NormalizedMatrix w,
            Inference inference) {
        double[] product = Vectors.times(w.scale(), other.scoreLags(rawLag, w, divisor));
        this.scores = scores;
        lags = Vectors.scaled(product, divisor / w.s0());
        indices = Vectors.times(scores, product);
        slope = Vectors.sum(indices) / w.s0();
        test = new Lazy<>(() -> new LocalTest(
                NeighbourSum.linear(other, rawLag, w),
                i -> Math.abs(scores[i]) <= Vectors.ZERO ? 0 : Math.signum(scores[i]),
                inference));
    }

    /** {@return each feature's own standard score} */
    public double[] scores() {
        return scores.clone();
    }

    /**
     * {@return the spatial lag of each feature, scaled so that the slope of the lags on the {@link #scores()} is the
     * global index} With z the standard scores of the neighbours' variable, it is (zᵀz / S0)·Wz, and 0 for an isolate.
     */
    public double[] lags() {
        return lags.clone();
    }

    /** {@return the local index of each feature: its own score times the weighted sum of its neighbours' scores} */
    public double[] indices() {
        return indices.clone();
    }

    /** {@return the global index, which is the sum of the local indices divided by S0} */
    public double slope() {
        return slope;
    }

    /**
     * {@return the test of whether each feature's neighbours are unusually high or low, which runs on the first call}
     * The feature's own score gives only the sign of z. Where that score is 0, z is NaN and p is 1.
     */
    public LocalTest test() {
        return test.get();
    }

    /** {@return the test of each feature, the same as {@link #test()}} */
    public LocalTest localTest() {
        return test();
    }

    @Override
    public String toString() {
        return "LocalAssociation[features=" + scores.length + ", slope=" + Formatting.number(slope) + "]";
    }
}
