package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * For each feature, where the two tails of its sum begin and how many draws fell in each. Safe to add to from any
 * thread.
 */
public final class TailCounts {
    /** Up to this many features, counting the draws that they share is cheaper than sorting them. */
    static final int FEW = 24;

    public final double[] upper;
    public final double[] lower;
    private final AtomicIntegerArray above;
    private final AtomicIntegerArray below;

    /** Creates counts for n features, each of which needs a call of {@link #setLimits} before any draw is counted. */
    public TailCounts(int n) {
        upper = new double[n];
        lower = new double[n];
        above = new AtomicIntegerArray(n);
        below = new AtomicIntegerArray(n);
    }

    /** The limits are divided by {@code unit}, so that sums can be compared without their weights. */
    public TailCounts(NeighbourSum sum, double[] roundingErrors, IntToDoubleFunction unit, boolean absolute) {
        this(roundingErrors.length);
        for (int i = 0; i < roundingErrors.length; i++) {
            var limits =
                    TailLimits.of(sum.observed(i), sum.expected(i), sum.resolution(i) + roundingErrors[i], absolute);
            upper[i] = limits.upper() / unit.applyAsDouble(i);
            lower[i] = limits.lower() / unit.applyAsDouble(i);
        }
    }

    public void setLimits(int i, TailLimits limits) {
        upper[i] = limits.upper();
        lower[i] = limits.lower();
    }

    public int isAbove(int i, double draw) {
        return draw >= upper[i] ? 1 : 0;
    }

    public int isBelow(int i, double draw) {
        return draw <= lower[i] ? 1 : 0;
    }

    public void add(int i, int moreAbove, int moreBelow) {
        if (moreAbove != 0) {
            above.addAndGet(i, moreAbove);
        }
        if (moreBelow != 0) {
            below.addAndGet(i, moreBelow);
        }
    }

    /**
     * Adds the draws to a feature's tails. It counts the sign bits of differences, because branches on random draws are
     * mispredicted. A limit of zero is given the sign that makes a tie count.
     */
    public void count(int i, double[] draws) {
        double from = upper[i] == 0 ? -0.0 : upper[i];
        double to = lower[i] + 0.0;
        long notAbove = 0;
        long notBelow = 0;
        for (double draw : draws) {
            notAbove += Double.doubleToRawLongBits(draw - from) >>> 63;
            notBelow += Double.doubleToRawLongBits(to - draw) >>> 63;
        }
        add(i, draws.length - (int) notAbove, draws.length - (int) notBelow);
    }

    public void countSorted(int i, double[] draws) {
        add(i, draws.length - Vectors.countBelow(draws, upper[i]), Vectors.countBelow(draws, Math.nextUp(lower[i])));
    }

    public void clear(int i) {
        above.set(i, 0);
        below.set(i, 0);
    }

    /** Returns the count in the upper tail of every feature. */
    public int[] above() {
        return IntStream.range(0, upper.length).map(above::get).toArray();
    }

    public int above(int i) {
        return above.get(i);
    }

    public int[] below() {
        return IntStream.range(0, upper.length).map(below::get).toArray();
    }

    public int below(int i) {
        return below.get(i);
    }
}
