package io.moraine.statistics;

import io.moraine.support.Vectors;
import java.util.Objects;
import java.util.Optional;

/**
 * A quadrant of Moran's scatterplot, named for the feature's own value and then for its neighbours'. High means above
 * the mean, so a value exactly at the mean is low.
 *
 * @see Transitions#quadrant(int, int)
 */
public enum Quadrant {
    /** A high value among high neighbours. */
    HIGH_HIGH,
    /** A low value among high neighbours. */
    LOW_HIGH,
    /** A low value among low neighbours. */
    LOW_LOW,
    /** A high value among low neighbours. */
    HIGH_LOW;

    /** Empty if either is NaN. */
    static Optional<Quadrant> of(double own, double lag) {
        if (Double.isNaN(own + lag)) {
            return Optional.empty();
        }
        if (own > Vectors.ZERO) {
            return Optional.of(lag > Vectors.ZERO ? HIGH_HIGH : HIGH_LOW);
        }
        return Optional.of(lag > Vectors.ZERO ? LOW_HIGH : LOW_LOW);
    }

    private boolean isHigh() {
        return this == HIGH_HIGH || this == HIGH_LOW;
    }

    private boolean isAmongHigh() {
        return this == HIGH_HIGH || this == LOW_HIGH;
    }

    /**
     * Classifies a move from this quadrant.
     *
     * @param next the quadrant in which the move ends
     * @return the type of the move
     */
    public Move to(Quadrant next) {
        Objects.requireNonNull(next, "next");
        if (isAmongHigh() == next.isAmongHigh()) {
            return this == next ? Move.NONE : Move.FEATURE_ALONE;
        }
        if (isHigh() == next.isHigh()) {
            return Move.NEIGHBOURS_ALONE;
        }
        return isHigh() == isAmongHigh() ? Move.TOGETHER : Move.OPPOSED;
    }
}
