package io.moraine.analysis.support.view;

import io.moraine.layer.support.Column;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.text.Message;
import java.util.List;

/**
 * A variable as a map shows it, row for row with the features.
 *
 * @param breaks ascending, from the least value to the greatest or beyond. A value on a break is in the class above.
 *     Empty if the frames hold {@link Categories}, or if each is cut into its own fifths
 * @param centre from which the colours diverge; NaN if they do not
 * @param rate whether the values are so many for each one of a population
 */
public record Choropleth(Message name, List<Frame> frames, Lazy<double[]> breaks, double centre, boolean rate) {
    /**
     * One period.
     *
     * @param period empty if there are none
     * @param note such as the period's global index; may be empty
     */
    public record Frame(String period, Message note, Column values) {}

    /** A report of more features does not step through periods. */
    public static final int MOST_STEPPED = 2000;

    /** The power of ten that makes small rates readable, such as 3 for "per 1,000"; else 0. */
    public int power() {
        double greatest = rate ? Vectors.largestMagnitude(breaks.get()) : 0;
        return greatest == 0 || greatest >= 0.05 ? 0 : greatest >= 0.002 ? 3 : greatest >= 5e-5 ? 5 : 6;
    }

    public static Choropleth ofClasses(Message name, List<Frame> frames) {
        return new Choropleth(name, frames, new Lazy<>(() -> new double[0]), Double.NaN, false);
    }
}
