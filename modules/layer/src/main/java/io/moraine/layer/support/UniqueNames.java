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
    /** Every renaming, for the warning. {@link #changed} keeps only one for a name that was asked for several times. */
    private final List<String> changes = new ArrayList<>();

    private final Predicate<String> fits;

    public UniqueNames() {
        this(name -> true);
    }

    /** Makes names that are shortened until they pass {@code fits}. */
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

    /** Returns a unique name for {@code wanted}, starting from {@code shortName} if {@code wanted} is too long. */
    public String claim(String wanted, String shortName) {
        for (int attempt = 0; ; attempt++) {
            String suffix = attempt == 0 ? "" : "_" + attempt;
            String stem = fits.test(wanted) ? wanted : shortName;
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

    /** Returns one warning that gives the reason and lists every renaming, or none if nothing was renamed. */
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
