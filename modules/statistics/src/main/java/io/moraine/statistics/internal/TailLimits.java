package io.moraine.statistics.internal;

/** The values from which a draw counts towards each tail. A tie, to within a tolerance, counts in both. */
public record TailLimits(double upper, double lower) {
    /** With {@code absolute}, the far tail begins at the mirror image of the observed value about its expectation. */
    public static TailLimits of(double observed, double expected, double tolerance, boolean absolute) {
        return new TailLimits(
                upper(observed, expected, tolerance, absolute), -upper(-observed, -expected, tolerance, absolute));
    }

    private static double upper(double observed, double centre, double tolerance, boolean absolute) {
        boolean mirrored = absolute && observed < centre;
        return (mirrored ? 2 * centre - observed - CentredValues.rounding(1) * Math.abs(centre) : observed) - tolerance;
    }
}
