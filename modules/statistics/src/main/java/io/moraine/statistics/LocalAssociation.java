package io.moraine.statistics;

import io.moraine.statistics.internal.CentredValues;
import io.moraine.statistics.internal.NeighbourSum;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.weights.support.NormalizedMatrix;

/**
 * Each feature's own value against the values of its neighbours: the local Moran index when both are one variable, the
 * local cross-correlation index when they are two.
 */
public final class LocalAssociation {
    final double[] scores;
    private final double[] lags;
    private final double[] indices;
    private final double slope;
    private final Lazy<LocalTest> test;

    /** {@code rawLag} is V times the offsets of {@code other}. */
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

    /** The features' own standard scores. */
    public double[] scores() {
        return scores.clone();
    }

    /** The neighbours' standard scores, scaled so that their slope on {@link #scores} is the global index. */
    public double[] lags() {
        return lags.clone();
    }

    /** Each own score times the weighted sum of the neighbours' scores. */
    public double[] indices() {
        return indices.clone();
    }

    /** The global index. */
    public double slope() {
        return slope;
    }

    /** Whether the neighbours' values are unusual. The feature's own value gives only the sign of z. */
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
