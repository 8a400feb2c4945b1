package io.moraine.statistics;

/**
 * Which observations of a panel the space-time weights V link. W_S is the spatial weights, and W_T links periods within
 * the {@linkplain SpaceTime#lag lag} of each other.
 *
 * @see SpaceTime#dependence(Dependence)
 */
public enum Dependence {
    /** A unit is linked to its neighbours in the same and in nearby periods: (W_T + I) ⊗ W_S. This is the default. */
    BOTH,
    /** A unit is linked to its neighbours in the same period: I ⊗ W_S. */
    SPACE,
    /** A unit is linked to itself in the same and in nearby periods: (W_T + I) ⊗ I. */
    TIME,
    /** A unit is linked only to itself in the same period: I ⊗ I. */
    NONE;

    /** {@return whether a unit is linked to its neighbours rather than to itself} */
    public boolean isSpatial() {
        return this == BOTH || this == SPACE;
    }

    /** {@return whether different periods are linked} */
    public boolean isTemporal() {
        return this == BOTH || this == TIME;
    }
}
