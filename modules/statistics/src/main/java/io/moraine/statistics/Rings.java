package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.statistics.internal.RingSweep;

/**
 * The distances of a {@link Correlogram}, equally spaced. Ring k holds the pairs farther than radius k − 1 and no
 * farther than radius k. Immutable.
 */
public final class Rings {
    private final RingSweep sweep;
    private final boolean diagonal;
    private final boolean variableTotal;

    private Rings(RingSweep sweep, boolean diagonal, boolean variableTotal) {
        this.sweep = sweep;
        this.diagonal = diagonal;
        this.variableTotal = variableTotal;
    }

    public static Rings of(double first, double step, int count) {
        if (!(first >= 0 && step > 0 && count > 0 && Double.isFinite(first + step))) {
            throw new InputException("Rings need a first radius that is not negative, and a step and a count above 0.");
        }
        return new Rings(new RingSweep(first, step, count), false, false);
    }

    /** Whether each feature is paired with itself too. It is not by default. */
    public Rings diagonal(boolean included) {
        return new Rings(sweep, included, variableTotal);
    }

    /** Whether a function is divided by the pairs within each radius, rather than by all pairs as by default. */
    public Rings variableTotal(boolean variable) {
        return new Rings(sweep, diagonal, variable);
    }

    public double[] radii() {
        return sweep.radii();
    }

    RingSweep sweep() {
        return sweep;
    }

    boolean hasDiagonal() {
        return diagonal;
    }

    boolean hasVariableTotal() {
        return variableTotal;
    }

    @Override
    public String toString() {
        return "Rings[first=" + sweep.first() + ", step=" + sweep.step() + ", count=" + sweep.count() + ", diagonal="
                + diagonal + ", variableTotal=" + variableTotal + "]";
    }
}
