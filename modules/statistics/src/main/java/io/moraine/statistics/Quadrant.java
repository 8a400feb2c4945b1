package io.moraine.statistics;

import io.moraine.support.Vectors;
import java.util.Objects;
import java.util.Optional;

/** A quarter of Moran's scatterplot: a feature's own value, then its neighbours'. Exactly average is low. */
public enum Quadrant {
    HIGH_HIGH,
    LOW_HIGH,
    LOW_LOW,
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

    /** The type of a move from here. */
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
