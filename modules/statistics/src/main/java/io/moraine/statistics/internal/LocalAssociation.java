package io.moraine.statistics.internal;

/**
 * Each feature's own value against the values of its neighbours: the local Moran index when both are one variable, the
 * local cross-correlation index when they are two.
 *
 * @param lag the neighbours' values, scaled so that their slope on {@code own} is {@code global}
 * @param index ownᵢ·(W·other)ᵢ
 */
public record LocalAssociation(double[] own, double[] lag, double[] index, LocalTest test, double global) {
    /** {@code rawLag} is V times {@code other}, and {@code divisor} the sum of squares of either variable. */
    static LocalAssociation of(
            double[] own, double[] other, double[] rawLag, int divisor, WeightMatrix w, Inference inference) {
        double[] product = Vectors.times(w.scale(), rawLag);
        double[] index = Vectors.times(own, product);
        double[] direction = Vectors.of(own.length, i -> Math.abs(own[i]) <= Vectors.ZERO ? 0 : Math.signum(own[i]));
        LocalTest test = LocalTest.of(NeighbourSum.linear(other, rawLag, direction, w, false), w, inference);
        return new LocalAssociation(
                own, Vectors.scaled(product, divisor / w.s0()), index, test, Vectors.sum(index) / w.s0());
    }
}
