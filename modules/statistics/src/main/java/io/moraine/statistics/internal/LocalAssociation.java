package io.moraine.statistics.internal;

import io.moraine.spi.Vectors;
import io.moraine.statistics.Deviation;

/**
 * Each feature's own value against the values of its neighbours: the local Moran index when both are one variable, the
 * local cross-correlation index when they are two.
 *
 * @param lag the neighbours' values, scaled so that their slope on {@code own} is {@code global}
 * @param index ownᵢ·(W·other)ᵢ
 */
public record LocalAssociation(double[] own, double[] lag, double[] index, LocalTest test, double global) {
    /** {@code own} is in standard scores, and {@code rawLag} is V times the offsets of {@code other}. */
    static LocalAssociation of(
            double[] own, Offsets other, double[] rawLag, Deviation deviation, WeightMatrix w, Inference inference) {
        double[] product = Vectors.times(w.scale(), other.scoreLags(rawLag, w, deviation));
        double[] index = Vectors.times(own, product);
        double[] direction = Vectors.of(own.length, i -> Math.abs(own[i]) <= Vectors.ZERO ? 0 : Math.signum(own[i]));
        LocalTest test = LocalTest.of(NeighbourSum.linear(other, rawLag, w), direction, inference);
        return new LocalAssociation(
                own,
                Vectors.scaled(product, deviation.divisor(own.length) / w.s0()),
                index,
                test,
                Vectors.sum(index) / w.s0());
    }
}
