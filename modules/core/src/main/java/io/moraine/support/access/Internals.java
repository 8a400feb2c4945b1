package io.moraine.support.access;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Lets one module reach the internal state of another's public object, although no public signature or base class may
 * name an internal type. The public class registers an accessor as it is loaded, like the JDK's SharedSecrets.
 */
public final class Internals {
    private static final Map<Class<?>, Function<Object, Object>> ACCESSORS = new ConcurrentHashMap<>();

    private Internals() {}

    /** Registers how to reach the state of a final class. Call it from that class's static initialiser. */
    public static <O> void register(Class<O> owner, Function<O, Object> accessor) {
        ACCESSORS.put(owner, object -> accessor.apply(owner.cast(object)));
    }

    /** Returns the state that the object's class has registered. */
    public static <T> T of(Object owner, Class<T> type) {
        Function<Object, Object> accessor = ACCESSORS.get(owner.getClass());
        if (accessor == null) {
            throw new IllegalArgumentException(owner.getClass().getName() + " was not made by Moraine.");
        }
        return type.cast(accessor.apply(owner));
    }
}
