package io.moraine.analysis.support;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** What one run has worked out and may need again, as when it analyses many periods. It serves one thread. */
public final class RunCache {

    private final Map<List<Object>, Object> known = new HashMap<>();

    public <T> T get(Class<T> type, Object key, Supplier<T> source) {
        Object value = known.get(List.of(type, key));
        if (value == null) {
            value = Objects.requireNonNull(source.get());
            known.put(List.of(type, key), value);
        }
        return type.cast(value);
    }
}
