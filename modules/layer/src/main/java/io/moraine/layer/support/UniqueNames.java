package io.moraine.layer.support;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Hands out field names that are unique whatever their case, and remembers which had to change. */
public final class UniqueNames {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> changed = new LinkedHashMap<>();
    /** Unlike {@link #changed}, it has each of several changes of one name. */
    private final List<String> changes = new ArrayList<>();

    private final Predicate<String> fits;

    public UniqueNames() {
        this(name -> true);
    }

    /** Names are cut until they fit. */
    public UniqueNames(Predicate<String> fits) {
        this.fits = fits;
    }

    /** Starts with the layer's names taken. */
    public UniqueNames(Layer layer) {
        this();
        layer.columns().forEach(column -> taken.add(column.name().toLowerCase(Locale.ROOT)));
    }

    public String claim(String wanted) {
        return claim(wanted, wanted);
    }

    /** {@code brief} takes the place of a name that does not fit. */
    public String claim(String wanted, String brief) {
        for (int attempt = 0; ; attempt++) {
            String suffix = attempt == 0 ? "" : "_" + attempt;
            String stem = fits.test(wanted) ? wanted : brief;
            while (!fits.test(stem + suffix)) {
                stem = stem.substring(0, stem.offsetByCodePoints(stem.length(), -1));
            }
            String name = stem + suffix;
            if (taken.add(name.toLowerCase(Locale.ROOT))) {
                if (!name.equals(wanted)) {
                    changed.put(wanted, name);
                    changes.add(wanted + " -> " + name);
                }
                return name;
            }
        }
    }

    /** Each wanted name that changed, with what it became. */
    public Map<String, String> changed() {
        return changed;
    }

    /** A warning that lists every change after the reason, if there was any. */
    public List<String> warnings(String reason) {
        return changes.isEmpty() ? List.of() : List.of(reason + ": " + String.join(", ", changes) + ".");
    }

    public static List<String> warnings(String reason, Map<String, String> changed) {
        return changed.isEmpty()
                ? List.of()
                : List.of(reason + ": "
                        + changed.entrySet().stream()
                                .map(e -> e.getKey() + " -> " + e.getValue())
                                .collect(Collectors.joining(", "))
                        + ".");
    }
}
