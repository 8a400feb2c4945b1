package io.moraine.plugin.internal;

import io.moraine.InputException;
import io.moraine.Progress;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Request;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.RowFilter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** The inputs of a process as a host hands them over. */
record ProcessInputs(Method<?> method, Map<String, Object> given) {
    private static final Pattern PREFIX = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
    private static final Pattern FIELD_OF_WEIGHTS = Pattern.compile("(?i)(?:economic|mass|gravity|block):([^:*+()]+)");

    /** A host passes a repeated input as a collection or an array. */
    static List<String> texts(@Nullable Object value) {
        return values(value).stream()
                .filter(Objects::nonNull)
                .map(one -> String.valueOf(Column.spell(one)))
                .toList();
    }

    private static List<@Nullable Object> values(@Nullable Object value) {
        return value instanceof Collection<?> many
                ? new ArrayList<>(many)
                : Arrays.asList(value instanceof Object[] array ? array : new @Nullable Object[] {value});
    }

    /**
     * GeoServer passes null for text that it cannot convert, such as 0,01. Taking the default then would be a silent
     * misread.
     */
    private List<String> checked(String name) {
        if (given.containsKey(name) && values(given.get(name)).contains(null)) {
            throw new InputException(
                    "The input '" + name
                            + "' is present, but the host could not read its value. Write a number with a point and no thousands separators, and a flag as true or false.");
        }
        return texts(given.get(name));
    }

    private <T> T get(Option<T> option) {
        return checked(option.name()).stream()
                .findFirst()
                .map(option::parse)
                .orElseGet(() -> Request.EMPTY.get(option));
    }

    boolean isSummaryOnly() {
        return get(ProcessParameters.SUMMARY_ONLY);
    }

    ProcessCall call(Request base, Progress progress) {
        Request request = base;
        Map<Option<?>, SimpleFeatureCollection> tables = new LinkedHashMap<>();
        for (Option<?> option : ProcessParameters.options(method)) {
            if (option.isTable() && given.get(option.name()) instanceof SimpleFeatureCollection table) {
                tables.put(option, table);
            } else if (option.isTable() && given.containsKey(option.name())) {
                throw new InputException("The input '" + option.name()
                        + "' must be a table of features. It cannot name a file or a URL.");
            } else if (!checked(option.name()).isEmpty()) {
                request = request.withText(option, checked(option.name()));
            }
        }
        if (texts(given.get("prefix")).stream()
                .anyMatch(prefix -> !prefix.isEmpty() && !PREFIX.matcher(prefix).matches())) {
            throw new InputException(
                    "The input 'prefix' must start with a letter, and hold only letters, digits and underscores, since it becomes part of names in GML.");
        }
        if (request.find(CommonOptions.WHERE)
                .map(RowFilter::parse)
                .filter(FeatureOrigin::hasFunction)
                .isPresent()) {
            throw new InputException(
                    "The input 'where' cannot call a function, whose value could change while the result is cached.");
        }
        if (!(given.get(ProcessParameters.FEATURES) instanceof SimpleFeatureCollection features)) {
            throw new InputException("The input 'features' is required, and must be a collection of simple features.");
        }
        return new ProcessCall(
                method, request, progress, features, tables, Duration.ofSeconds(get(ProcessParameters.MAX_AGE)));
    }

    /**
     * The attributes that a map is to read besides the geometry; empty for all. A name that the layer lacks would fail
     * the query, so the style must ask for this.
     */
    Optional<Set<String>> attributes() {
        List<String> listed = texts(given.get(ProcessParameters.READ.name())).stream()
                .flatMap(text -> Stream.of(text.split(",")))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        if (listed.isEmpty()) {
            return Optional.empty();
        }
        Set<String> names = new LinkedHashSet<>(listed);
        if (names.remove(ProcessParameters.INPUTS)) {
            method.options().stream()
                    .filter(option -> option.kind() == Option.Kind.FIELD)
                    .forEach(option -> names.addAll(texts(given.get(option.name()))));
            texts(given.get("coordinates"))
                    .forEach(text ->
                            Stream.of(text.split(",")).map(String::strip).forEach(names::add));
            texts(given.get("weights")).forEach(text -> FIELD_OF_WEIGHTS
                    .matcher(text)
                    .results()
                    .forEach(field -> names.add(field.group(1).strip())));
            texts(given.get(CommonOptions.WHERE.name()))
                    .forEach(text -> names.addAll(List.of(DataUtilities.attributeNames(RowFilter.parse(text)))));
        }
        return Optional.of(names);
    }
}
