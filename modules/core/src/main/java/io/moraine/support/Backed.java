package io.moraine.support;

/**
 * A public object that other modules can look inside with {@link Backing#of}, so that none of its own methods need name
 * a type that users are not promised.
 */
public abstract class Backed<T> {
    final T backing;

    protected Backed(T backing) {
        this.backing = backing;
    }
}
