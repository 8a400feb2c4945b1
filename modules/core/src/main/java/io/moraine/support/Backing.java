package io.moraine.support;

/** Opens a {@link Backed} object. */
public final class Backing {
    private Backing() {}

    public static <T> T of(Backed<T> object) {
        return object.backing;
    }
}
