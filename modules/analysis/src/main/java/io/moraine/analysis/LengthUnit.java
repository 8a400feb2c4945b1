package io.moraine.analysis;

/**
 * The unit of a length that an option takes, as in {@link MethodOption#step}. An analysis converts the length to the
 * unit in which it measures the layer. Later releases may add constants.
 */
public enum LengthUnit {
    /** Metres. */
    METRES("m"),
    /** Kilometres. */
    KILOMETRES("km"),
    /** International feet, of 0.3048 m. */
    FEET("ft"),
    /** International miles, of 1,609.344 m. */
    MILES("mi"),
    /** Nautical miles, of 1,852 m. */
    NAUTICAL_MILES("nmi"),
    /**
     * The unit of the data: that of the layer's coordinates, or that of the table given to {@link Options#distances}.
     * Degrees are not a length, so an analysis that measures on longitude and latitude refuses any such length but 0.
     */
    NATIVE("");

    private final String symbol;

    LengthUnit(String symbol) {
        this.symbol = symbol;
    }

    String spell(double length) {
        return length + symbol;
    }
}
