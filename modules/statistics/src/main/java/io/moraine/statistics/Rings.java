package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.statistics.internal.RingSweep;

/**
 * The equally spaced radii of a {@link Correlogram}, and how it counts pairs. Ring k holds the pairs that are farther
 * apart than radius k − 1 and no farther than radius k; ring 0 holds all pairs within the first radius. An instance is
 * immutable.
 *
 * <pre>{@code
 * Rings rings = Rings.of(100, 50, 20).variableTotal(true); // 100, 150, ... 1050
 * }</pre>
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

    /**
     * Creates rings without the diagonal and with a fixed total.
     *
     * @param first the first radius, 0 or more
     * @param step the distance from each radius to the next, above 0
     * @param count the number of radii, at least 1
     * @return the rings
     * @throws InputException if an argument is outside its range or not finite
     */
    public static Rings of(double first, double step, int count) {
        if (!(first >= 0 && step > 0 && count > 0 && Double.isFinite(first + step))) {
            throw new InputException("Rings need a first radius that is not negative, and a step and a count above 0.");
        }
        return new Rings(new RingSweep(first, step, count), false, false);
    }

    /**
     * Sets whether each feature is also paired with itself. By default it is not.
     *
     * @param included true to count those n pairs within every radius
     * @return a copy with that choice
     */
    public Rings diagonal(boolean included) {
        return new Rings(sweep, included, variableTotal);
    }

    /**
     * Sets the total by which a correlogram's sums are divided. By default it is fixed at the number of all ordered
     * pairs: n(n − 1), or n² with the diagonal.
     *
     * @param variable true to divide instead by the number of pairs within each radius
     * @return a copy with that choice
     */
    public Rings variableTotal(boolean variable) {
        return new Rings(sweep, diagonal, variable);
    }

    /** {@return the radii, in ascending order} */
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
